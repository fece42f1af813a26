// Tables of models that a case picks by name.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

namespace wmles {

/// Builds one kind of `Base` from a `Place` and `Arguments`, in either precision.
template <template <class> class Base, template <class> class Place, class... Arguments>
class Maker {
 public:
  template <template <class> class Model>
  static Maker of() {
    return Maker({build<Model, float>, build<Model, double>});
  }

  template <class Real>
  std::unique_ptr<Base<Real>> operator()(const Place<Real>& place,
                                         const Arguments&... arguments) const {
    return std::get<Build<Real>>(builds_)(place, arguments...);
  }

 private:
  template <class Real>
  using Build = std::unique_ptr<Base<Real>> (*)(const Place<Real>&, const Arguments&...);
  using Builds = std::tuple<Build<float>, Build<double>>;

  explicit Maker(Builds builds) : builds_(builds) {}

  template <template <class> class Model, class Real>
  static std::unique_ptr<Base<Real>> build(const Place<Real>& place,
                                           const Arguments&... arguments) {
    return std::make_unique<Model<Real>>(place, arguments...);
  }

  Builds builds_;
};

template <class Entry>
std::vector<std::string> names_in(const std::vector<Entry>& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const Entry& entry : table) names.push_back(entry.name);
  return names;
}

template <class Entry>
const Entry& find_model(const std::vector<Entry>& table, const std::string& name) {
  for (const Entry& entry : table) {
    if (entry.name == name) return entry;
  }
  throw std::invalid_argument("there is no model named " + name);
}

}  // namespace wmles
