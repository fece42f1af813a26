#include "io/reference/plain/stated_scales.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace wmles {

std::optional<Statement> surest_statement(const NamedTable& table, ColumnNames names,
                                          std::string_view hint) {
  std::vector<Statement> found = statements_of(table.table(), names);
  std::erase_if(found, [](const Statement& one) { return one.standing == Statement::kBound; });
  if (found.empty()) return std::nullopt;
  const Statement best = std::ranges::min(found, {}, &Statement::standing);
  for (const Statement& other : found) {
    if (other.standing != best.standing || std::abs(other.value / best.value - 1) < 1e-3) continue;
    table.refuse(fmt::format("line {} says {} = {:g}, but line {} says {:g}. Choose with {}.",
                             best.line, *names.begin(), best.value, other.line, other.value,
                             table.hints().option(hint)));
  }
  return best;
}

std::optional<Statement> use_statement(NamedTable& table, ColumnNames names,
                                       std::string_view hint) {
  std::optional<Statement> best = surest_statement(table, names, hint);
  if (!best) return best;
  const std::string source =
      fmt::format("{} = {:g} from line {}", *names.begin(), best->value, best->line);
  table.remark(source);
  if (best->standing == Statement::kCitation) {
    table.warn(
        fmt::format("{} stands in a title or a citation, and may be nominal or about other data. "
                    "If so, give {}.",
                    source, table.hints().option(hint)));
  }
  return best;
}

}  // namespace wmles
