#include "io/case/case.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/case/formats.hpp"
#include "io/case/keys.hpp"
#include "io/case/model_defaults.hpp"
#include "io/case/rules.hpp"
#include "io/case/spelling.hpp"
#include "io/input_error.hpp"
#include "io/text.hpp"
#include "solver/flows/scales.hpp"
#include "solver/model_names.hpp"

namespace wmles {
namespace {

std::string section_of(const std::string& name) { return name.substr(0, name.find('.')); }
std::string leaf_of(const std::string& name) { return name.substr(name.rfind('.') + 1); }

/// The same key in another section, or else the nearest spelling, or else where to look.
std::string suggest_key(const std::string& name, const std::vector<Key>& keys) {
  std::vector<std::string> names, leaves_here;
  for (const Key& key : keys) {
    names.push_back(key.name);
    if (section_of(key.name) == section_of(name)) leaves_here.push_back(leaf_of(key.name));
  }
  std::vector<std::string> same_leaf;
  std::copy_if(names.begin(), names.end(), std::back_inserter(same_leaf),
               [&](const std::string& other) { return leaf_of(other) == leaf_of(name); });
  std::string guess = closest_name(leaf_of(name), leaves_here);
  if (!guess.empty()) guess = section_of(name) + "." + guess;
  if (same_leaf.size() == 1) guess = same_leaf.front();
  if (guess.empty()) guess = closest_name(name, names);
  return guess.empty() ? "`wmles keys` lists them all." : "Did you mean " + guess + "?";
}

void refuse_unknown_keys(const CaseDocument& document, const std::vector<Key>& keys) {
  for (const auto& item : document) {
    const std::string& name = item.first;
    if (std::none_of(keys.begin(), keys.end(), [&](const Key& key) { return key.name == name; })) {
      throw InputError(fmt::format("{}: unknown key {}. {}", item.second.origin, excerpt(name),
                                   suggest_key(name, keys)));
    }
  }
}

void read_key(const Key& key, const CaseEntry& entry, const Settings& settings) {
  if (!key.applies_to(settings)) {
    throw InputError(fmt::format("{}: {} does not apply to a {}. Remove it, or change flow.kind.",
                                 entry.origin, key.name,
                                 settings.is_channel() ? "channel" : "boundary layer"));
  }
  try {
    key.slot.read(entry.value);
  } catch (const BadValue& error) {
    throw InputError(
        std::string(trim(fmt::format("{}: {} = {} must be {}. {}", entry.origin, key.name,
                                     excerpt(entry.text), key.slot.expected, error.what()))));
  }
}

std::string write_resolved(const std::vector<Key>& keys, const CaseDocument& document,
                           const Settings& settings) {
  std::string toml, section;
  for (const Key& key : keys) {
    if (!key.applies_to(settings)) continue;
    if (key.fallback.kind == Fallback::kUnset && !document.contains(key.name)) continue;
    if (section != section_of(key.name)) {
      section = section_of(key.name);
      toml += fmt::format("{}[{}]\n", toml.empty() ? "" : "\n", section);
    }
    toml += fmt::format("{} = {}\n", leaf_of(key.name), key.slot.write());
  }
  return toml;
}

OnRestart effect_of(const Key& key, const std::string& before, const std::string& after) {
  if (key.on_restart != OnRestart::kVoidsIfRaised) return key.on_restart;
  return std::atof(after.c_str()) > std::atof(before.c_str()) ? OnRestart::kVoidsStatistics
                                                              : OnRestart::kKeepsStatistics;
}

const char* describe(OnRestart effect) {
  constexpr std::array kWords = {"keeps", "voids", "voids if raised", "ignored"};
  return kWords.at(static_cast<std::size_t>(effect));
}

}  // namespace

Case read_case(const std::filesystem::path& file, const std::vector<std::string>& overrides,
               const Admission& admit) {
  return parse_case(read_text(file, kMaxCaseBytes), file, overrides, admit);
}

Case parse_stored_case(const std::string& text, const std::filesystem::path& file) {
  return parse_case(text, file, keys_implied_by_format(parse_document(text, file)));
}

Case parse_case(const std::string& text, const std::filesystem::path& file,
                const std::vector<std::string>& overrides, const Admission& admit) {
  CaseDocument document = parse_document(text, file);
  for (const std::string& assignment : overrides) apply_override(document, assignment, file);

  Case result;
  result.reading.notes = migrate_case(document);
  const std::vector<Key> keys = declare_keys(result);
  refuse_unknown_keys(document, keys);
  for (const Key& key : keys) {
    if (document.contains(key.name)) {
      read_key(key, document.at(key.name), result.settings);
      result.given.insert(key.name);
    } else if (key.applies_to(result.settings) && key.fallback.kind == Fallback::kRequired) {
      throw InputError(fmt::format("{}: {} is missing. Add it as {}.", file.string(), key.name,
                                   key.slot.expected));
    }
  }
  const Given given(document, file);
  result.settings.wall.law = steady_law_of(result.settings.wall.model);
  if (admit) admit(result.settings);
  if (result.settings.wall.shape) settle_shape(result.settings, given);
  enforce_flow_rules(result, given);
  if (result.settings.wall.rough()) settle_roughness(result.settings, given);
  result.settings.scales = estimate_scales(result.settings);
  choose_models(result, given);
  if (double& height = result.settings.grid.layer_height; height < 0)
    height = estimate_layer_height(result.settings);
  for (const Key& key : keys) {
    if (!document.contains(key.name) && key.applies_to(result.settings) && key.fallback.derive) {
      key.fallback.derive();
    }
  }
  if (result.settings.wall.shape) mesh_shape(result.settings, given);
  enforce_run_rules(result.settings, given);
  result.resolved = write_resolved(keys, document, result.settings);
  return result;
}

std::vector<CaseChange> list_changes(Case before, Case after) {
  const std::vector<Key> old_keys = declare_keys(before), new_keys = declare_keys(after);
  const auto value = [](const Key& key, const Case& owner) {
    return key.applies_to(owner.settings) ? key.slot.write() : "unset";
  };
  std::vector<CaseChange> changes;
  for (std::size_t n = 0; n < old_keys.size(); ++n) {
    const Key& key = old_keys[n];
    const std::string from = value(key, before), to = value(new_keys[n], after);
    if (!same_value(from, to)) changes.push_back({key.name, from, to, effect_of(key, from, to)});
  }
  return changes;
}

std::string key_reference() {
  Case defaults;
  std::string page, section;
  for (const Key& key : declare_keys(defaults)) {
    if (section != section_of(key.name)) {
      section = section_of(key.name);
      page += fmt::format(
          "{}### [{}]\n\n| Key | Value | Default | Restart | Meaning |\n|---|---|---|---|---|\n",
          page.empty() ? "" : "\n", section);
    }
    const bool fixed = key.fallback.kind == Fallback::kFixed;
    const char* scope = !key.only_for                         ? ""
                        : *key.only_for == FlowKind::kChannel ? "Channels only. "
                                                              : "Boundary layers only. ";
    page += fmt::format("| `{}` | {} | {} | {} | {}{} |\n", leaf_of(key.name), key.slot.expected,
                        fixed ? "`" + key.slot.write() + "`" : key.fallback.description,
                        describe(key.on_restart), scope, key.help);
  }
  return page;
}

}  // namespace wmles
