#include "io/case/spelling.hpp"

#include <algorithm>
#include <numeric>

#include "io/text.hpp"

namespace wmles {
namespace {

std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t n = 1; n <= b.size(); ++n) {
      const std::size_t replaced = diagonal + (letter == b[n - 1] ? 0 : 1);
      diagonal = row[n];
      row[n] = std::min({replaced, row[n] + 1, row[n - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string closest_name(const std::string& word, const std::vector<std::string>& names) {
  const std::string wanted = lower_case(word.substr(0, 80));
  std::string best;
  std::size_t least = 2 + wanted.size() / 3;
  for (const std::string& name : names) {
    const bool contains = wanted.size() > 3 && name.find(wanted) != std::string::npos;
    const std::size_t distance =
        std::min<std::size_t>(edit_distance(wanted, name), contains ? 2 : 99);
    if (distance < least) {
      least = distance;
      best = name;
    }
  }
  return best;
}

}  // namespace wmles
