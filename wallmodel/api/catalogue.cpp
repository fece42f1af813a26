#include "wallmodel/api/catalogue.hpp"

#include "wallmodel/api/arguments.hpp"
#include "wallmodel/core/named.hpp"
#include "wallmodel/options.hpp"
#include "wallmodel/surface/surface_law.hpp"

namespace wmles::wall {

// Each is defined in laws/.
using Maker = LawPointer(const WallModelOptions&);
Maker griffin_fu, griffin_fu_extended, griffin_fu_alpha, griffin_fu_beta, cabot, van_driest,
    balaras, linear_stress, galbraith, granville, log_law, spalding, reichardt, werner_wengle,
    custom, griffin_fu_dynamic, duprat, relaxation;

std::span<const CatalogueEntry> catalogue() {
  static constexpr CatalogueEntry kLaws[] = {
      {"griffin-fu", griffin_fu},
      {"griffin-fu-extended", griffin_fu_extended},
      {"griffin-fu-alpha", griffin_fu_alpha},
      {"griffin-fu-beta", griffin_fu_beta},
      {"cabot", cabot},
      {"van-driest", van_driest},
      {"balaras", balaras},
      {"linear-stress", linear_stress},
      {"galbraith", galbraith},
      {"granville", granville},
      {"log-law", log_law},
      {"spalding", spalding},
      {"reichardt", reichardt},
      {"werner-wengle", werner_wengle},
      {"custom", custom},
      {"griffin-fu-dynamic", griffin_fu_dynamic},
      {"duprat", duprat},
      {"relaxation", relaxation},
  };
  return kLaws;
}

LawPointer make_law(std::string_view name, const WallModelOptions& options) {
  const CatalogueEntry& entry = find_named(catalogue(), name, "wall model");
  check_options(name, options);
  LawPointer law = entry.make(options);
  if (law->dynamics() != nullptr) return law;  // it alone knows which part is the equilibrium
  const bool has_kappa = std::ranges::count(options_ignored_by(name), "kappa") == 0;
  return over_any_surface(std::move(law), options.roughness,
                          has_kappa ? options.kappa : kUsualKappa);
}

}  // namespace wmles::wall
