#include "io/case/case.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "io/case/warnings.hpp"
#include "io/text.hpp"
#include "io/wall_fit.hpp"
#include "tests/io/refusal.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

const std::string kChannelCase = R"([flow]
viscosity = 8e-6
bulk_velocity = 1
[grid]
size = [6.4, 2, 2.4]
cells = [64, 32, 32]
)";

const std::string kLayerCase = R"([flow]
kind = "boundary-layer"
viscosity = 5.5556e-6
freestream_velocity = 1
[grid]
x_start = 4
size = [8, 1, 0.6]
cells = [640, 40, 48]
[inflow]
momentum_thickness = 0.010365
)";

void expect_bad_case(const std::string& text, const Words& overrides, const Words& parts) {
  EXPECT_TRUE(is_refused([&] { parse_case(text, "my.toml", overrides); }, parts)) << parts[0];
}

TEST(CaseFile, DefaultsScaleWithTheFlow) {
  const Settings s =
      parse_case(kChannelCase, "", {"grid.size=[0.64,0.2,0.24]", "flow.bulk_velocity=20"}).settings;
  EXPECT_DOUBLE_EQ(s.time.end, 800 * 0.1 / 20);
  EXPECT_DOUBLE_EQ(s.wall.averaging_time, 15 * 0.1 / 20);
}

TEST(CaseFile, EveryShippedCaseResolvesToItselfWithOnlyItsKnownWarnings) {
  for (const auto& entry : std::filesystem::directory_iterator(source_file("cases"))) {
    const Case first = read_case(entry.path());
    const Case second = parse_case(first.resolved, "");
    EXPECT_EQ(second.resolved, first.resolved) << entry.path();
    EXPECT_TRUE(list_changes(first, second).empty()) << entry.path();
    // Low Reynolds numbers are under the log layer. Bobke's layers are also thin at their inlets,
    // and so is the bump's.
    const std::string name = entry.path().stem();
    const bool is_bobkes = name.starts_with("apg_bobke"), modelled = first.settings.wall.modelled();
    const std::size_t warnings = name == "channel_180" || name == "zpg_heated" ? 1
                                 : is_bobkes && modelled                       ? 3
                                 : name == "bump_gaussian"                     ? 2
                                                                               : 0;
    EXPECT_EQ(list_warnings(first).size(), warnings) << name;
  }
}

TEST(CaseFile, RoundingIsNoChange) {
  const auto changes = [](const char* other) {
    return list_changes(parse_case(kChannelCase, "", {"wall.averaging_time=0.3"}),
                        parse_case(kChannelCase, "", {other}))
        .size();
  };
  EXPECT_EQ(changes("wall.averaging_time=0.300000000000002"), 0);
  EXPECT_EQ(changes("wall.averaging_time=0.30000001"), 1);
}

TEST(CaseFile, OverridesTakeTomlValuesAndBareWords) {
  const Settings s = parse_case(kChannelCase, "",
                                {"wall.model=Cabot", "grid.cells = [8.0, 6, 4]",
                                 "wall.extrapolate=true", "time.max_steps=1e3"})
                         .settings;
  EXPECT_EQ(s.wall.model, "cabot");
  EXPECT_EQ(s.grid.cells, (std::array{8, 6, 4}));
  EXPECT_TRUE(s.wall.options.extrapolate);
  EXPECT_EQ(s.time.max_steps, 1000);
}

TEST(CaseFile, UnknownKeysGetASuggestion) {
  expect_bad_case(kChannelCase + "cels = 3\n", {},
                  {"my.toml:7", "grid.cels", "Did you mean grid.cells?"});
  expect_bad_case(kChannelCase, {"walls.matching_height=0.1"},
                  {"Did you mean wall.matching_height?"});
  expect_bad_case(kChannelCase, {"wall.model=grifin-fu"},
                  {"wall.model", "Did you mean \"griffin-fu\"?"});
  expect_bad_case("viscosity = 1\n", {}, {"my.toml:1", "flow.viscosity"});
}

TEST(CaseFile, BadValuesNameTheKey) {
  for (const std::string bad :
       {"flow.viscosity=-1", "flow.viscosity=0", "flow.viscosity=nan", "flow.viscosity=inf",
        "flow.viscosity=thin", "grid.cells=[64,32]", "grid.cells=[64,32.5,32]",
        "grid.cells=[64,1,32]", "grid.cells=[64,32,99999999999]", "grid.size=[1,0,1]",
        "wall.matching_height=1.5", "time.end=0", "time.max_steps=-1", "time.cfl=1979-05-27",
        "solver.precision=half", "flow.pressure_gradient=0.1", "inflow.momentum_thickness=1",
        "wall.roughness=-0.1", "initial.field=taylor-green"}) {
    expect_bad_case(kChannelCase, {bad}, {bad.substr(0, bad.find('='))});
  }
  expect_bad_case(kChannelCase, {"time.end"}, {"section.key=value"});
  expect_bad_case(replace_all(kChannelCase, "8e-6", "8,0e-6"), {}, {"my.toml:2", "not valid TOML"});
  expect_bad_case(replace_all(kChannelCase, "bulk_velocity = 1", ""), {},
                  {"flow.bulk_velocity", "missing"});
  expect_bad_case("", {}, {"flow.viscosity", "missing"});
  expect_bad_case("[" + replace_all(std::string(100000, 'a'), "a", "a.") + "b]", {}, {"parts"});
  expect_bad_case(replace_all(std::string(100000, 'a'), "a", "'=' .") + "b=1", {}, {"parts"});
  expect_bad_case("'#'." + replace_all(std::string(100000, 'a'), "a", "a.") + "b=1", {}, {"parts"});
  expect_bad_case("a=" + std::string(100000, '['), {}, {"nested"});
}

TEST(CaseFile, FormsThatAreNotTomlGetTheirCause) {
  const auto with = [](const char* viscosity) {
    return replace_all(kChannelCase, "8e-6", viscosity);
  };
  expect_bad_case(with("8.0D-6 # Fortran"), {}, {"my.toml:2", "as 8e-06"});
  expect_bad_case(with("0,25"), {}, {"my.toml:2", "as 0.25"});
  expect_bad_case(with("8e\u22126"), {}, {"my.toml:2", "typographic"});
  expect_bad_case(with("\"8e-6\""), {}, {"my.toml:2", "without quotes"});
  expect_bad_case(kLayerCase + R"(profile = { file = "C:\Users\me.csv" })", {},
                  {"my.toml:11", "single quotes"});
}

TEST(CaseFile, BadBoundaryLayersAreRefused) {
  expect_bad_case(kLayerCase, {"top.edge_velocity=[[4,1],[9,0.9]]"},
                  {"top.edge_velocity", "covers x = 4 to 9"});
  expect_bad_case(kLayerCase, {"top.edge_velocity=[[4,1],[3,1],[12,1]]"}, {"must rise"});
  expect_bad_case(kLayerCase, {"top.edge_velocity=1-(x-4)/4"}, {"above 0"});
  expect_bad_case(kLayerCase, {"top.edge_velocity=2"}, {"flow.freestream_velocity"});
  expect_bad_case(kLayerCase, {"top.transpiration=0.1*exp(x"},
                  {"top.transpiration", "does not parse"});
  expect_bad_case(kLayerCase, {"top.transpiration=0,01*x"}, {"comma"});
  expect_bad_case(kLayerCase, {"top.transpiration=0.001*sqrt(8-x)"}, {"not finite"});
  expect_bad_case(kLayerCase, {"top.displacement_thickness=0.02"}, {"needs top.edge_velocity"});
  expect_bad_case(kLayerCase, {"top.edge_velocity=1", "top.displacement_thickness=x/10"},
                  {"between 0 and the height 1"});
  expect_bad_case(kLayerCase, {"top.transpiration=0.2"}, {"90%"});
  expect_bad_case(kLayerCase, {"top.transpiration=0", "top.edge_velocity=1"}, {"conflicts"});
  expect_bad_case(kLayerCase, {"inflow.momentum_thickness=0.2"},
                  {"inflow.momentum_thickness", "does not fit"});
  expect_bad_case(kLayerCase, {"inflow.recycle_distance=9"}, {"inflow.recycle_distance"});
  expect_bad_case(kLayerCase, {"grid.x_stretch=2", "solver.pressure=fftw"}, {"uniform"});
  expect_bad_case(kLayerCase, {"flow.bulk_velocity=1"}, {"does not apply"});
  expect_bad_case(kLayerCase, {"inflow.profile=[[0,0],[1,1],[2,2],[3,3],[4,4]]"}, {"free stream"});
}

TEST(CaseFile, OutputMustLieInTheBoxAndReadsBack) {
  expect_bad_case(kLayerCase, {"output.slices_x=[5,3]"}, {"output.slices_x", "x = 3", "4 to 12"});
  expect_bad_case(kLayerCase, {"output.probes=[[5,0.5,0.7]]"}, {"output.probes", "z = 0.7"});
  expect_bad_case(kLayerCase, {"output.probes=[5,0.5,0.1]"}, {"list of up to 10000 points"});
  expect_bad_case(kLayerCase, {"output.spectra_x=5"}, {"needs output.spectra"});
  expect_bad_case(kLayerCase, {"output.probes_every_steps=5"}, {"needs output.probes"});
  expect_bad_case(kChannelCase, {"output.spectra=true", "output.spectra_x=1"}, {"does not apply"});
  const Case first =
      parse_case(kLayerCase, "", {"output.slices_x=12", "output.probes=[[4,0,0.6]]"});
  const Settings::Output output = parse_case(first.resolved, "").settings.output;
  EXPECT_EQ(output.slices[0], std::vector{12.0});
  EXPECT_EQ(output.probes.at(0), (std::array{4.0, 0.0, 0.6}));
}

TEST(CaseFile, FormulasFollowTheUsualRules) {
  const auto at_two = [](const std::string& formula) {
    return parse_case(kLayerCase, "", {"top.transpiration=\"1e-4*(" + formula + ")\""})
               .settings.top.transpiration(2) *
           1e4;
  };
  EXPECT_NEAR(at_two("-x^2"), -4, 1e-12);
  EXPECT_NEAR(at_two("5 \u2212 x"), 3, 1e-12);
  EXPECT_NEAR(at_two("sin (x) * exp  ( -x ) + 2 * (x)"), std::sin(2) * std::exp(-2) + 4, 1e-12);
  EXPECT_NEAR(at_two("x**2 + log(x) + erf(x) + cos(pi)"), 3 + std::log(2) + std::erf(2), 1e-12);
}

TEST(CaseFile, TablesComeFromFilesBesideTheCaseAndAreInlined) {
  const ScratchFolder folder;
  const auto file =
      folder.write("a case.toml", kLayerCase + "[top]\nedge_velocity = { file = \"my ue.csv\" }\n");
  for (const char* table :
       {"4 1\n12 0.8\n", "U_e;x\r\n1,0;4,0\r\n0,8;12,0\r\n", "n,x,Ue\n1,4,1\n2,12,8.0D-1\n"}) {
    folder.write("my ue.csv", table);
    const Case inlined = parse_case(read_case(file).resolved, "elsewhere/case.toml");
    EXPECT_DOUBLE_EQ(inlined.settings.top.edge_velocity(6), 0.95) << table;
  }
  folder.write("my ue.csv", "4 7 1\n12 7 0.8\n");
  EXPECT_THROW(read_case(file), InputError);
}

TEST(CaseFile, SavedFitIsUsedAndInlined) {
  const ScratchFolder folder;
  WallModelOptions fit;
  fit.damping_length = 21.5;
  fit.damping_terms = {{WallModel::predictors().back(), 0.25}};
  folder.write("fit.json", wall_fit_text(fit));
  const Case first = read_case(folder.write(
      "case.toml", kChannelCase + "[wall]\nmodel = \"custom\"\nfit = { file = \"fit.json\" }\n"));
  const WallModelOptions options = parse_case(first.resolved, "").settings.wall.options;
  EXPECT_EQ(options.damping_length, 21.5);
  EXPECT_EQ(options.damping_terms.at(0).coefficient, 0.25);
}

TEST(CaseFile, WindowsEncodingsGiveTheSameCase) {
  const ScratchFolder folder;
  const std::string text = replace_all("# caf\xe9\n" + kChannelCase, "\n", "\r\n");
  for (const std::string& bytes : {text, "\xef\xbb\xbf" + kChannelCase}) {
    EXPECT_EQ(read_case(folder.write("case.toml", bytes)).resolved,
              parse_case(kChannelCase, "").resolved);
  }
}

TEST(CaseFile, DamagedTextIsReadOrRefusedButNeverCrashes) {
  std::mt19937 random(5);
  const std::string letters = "0123456789.-e[],=\"{}\n x";
  int refused = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::string text = trial % 4 == 0 ? kLayerCase : kChannelCase;
    text[random() % text.size()] = letters[random() % letters.size()];
    try {
      const Case accepted = parse_case(text, "");
      EXPECT_EQ(parse_case(accepted.resolved, "").resolved, accepted.resolved);
    } catch (const InputError&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 200);
}

TEST(CaseFile, PoorPracticeGetsAWarning) {
  for (const auto& [change, word] : {std::pair{"grid.cells=[16,32,32]", "too coarse"},
                                     {"wall.matching_height=0.04", "first two cells"},
                                     {"wall.model=no-slip", "too far"},
                                     {"statistics.start=900", "nothing will be averaged"}}) {
    const Warnings warnings = list_warnings(parse_case(kChannelCase, "", {change}));
    ASSERT_EQ(warnings.size(), 1) << change;
    EXPECT_PRED2(contains, warnings[0].message, word);
  }
}

TEST(CaseFile, AKeyWithNoEffectGetsAWarning) {
  const auto ignored = [](const std::string& text, const Words& overrides) {
    std::string messages;
    for (const auto& [code, message] : list_warnings(parse_case(text, "", overrides)))
      messages += code == "ignored_key" ? message : "";
    return messages;
  };
  for (const Words& words : {Words{"wall.model=cabot", "wall.extrapolate=true"},
                             {"wall.model=no-slip", "wall.matching_height=0.15"},
                             {"wall.model=log-law", "wall.shape_factor=local"},
                             {"subgrid.model=amd", "subgrid.vreman_constant=0.05"},
                             {"time.step=0.01", "time.cfl=0.5"}}) {
    const std::string key = words[1].substr(0, words[1].find('='));
    EXPECT_PRED2(contains, ignored(kChannelCase, words), key);
    EXPECT_EQ(ignored(kChannelCase, {words[1], "subgrid.model=vreman"}), "");
    // A resolved case names the key, with its default.
    EXPECT_EQ(ignored(parse_case(kChannelCase, "", {words[0]}).resolved, {}), "");
  }
  EXPECT_PRED2(contains, ignored(kLayerCase, {"inflow.state=laminar", "inflow.recycle_distance=1"}),
               "inflow.recycle_distance");
  EXPECT_PRED2(contains, ignored(kLayerCase, {"output.spectra=false", "output.spectra_x=5"}),
               "output.spectra_x");
}

// Colebrook's formula for a pipe of the same hydraulic diameter, 4 δ, gives f = 0.0409 = 4 c_f.
TEST(CaseFile, TheEstimatesAllowForRoughnessAndARefusalNamesIt) {
  const Words rough = {"wall.model=log-law", "wall.roughness=0.05"};
  EXPECT_NEAR(
      parse_case(kChannelCase, "", rough).settings.scales.friction_velocity / std::sqrt(0.0409 / 8),
      1, 0.06);
  expect_bad_case(kChannelCase, rough + Words{"wall.roughness=0.2"},
                  {"wall.roughness", "wall.matching_height"});
}

TEST(CaseFile, ManualListsEveryKeyAsTheCodeDeclaresIt) {
  EXPECT_TRUE(contains(read_bytes(source_file("docs/case-keys.md")), key_reference()))
      << "Replace the tables in docs/case-keys.md by the output of `wmles keys`.";
}

}  // namespace
}  // namespace wmles::testing
