#include "io/table/vocabulary.hpp"

#include <algorithm>

#include "io/text.hpp"

namespace wmles {
namespace {

struct VocabularyEntry {
  Quantity quantity;
  std::string_view symbol;
  Dimension dimension;
  std::string_view names;  ///< the usual ones first
  std::string_view root_names = {};
};

constexpr VocabularyEntry kVocabulary[] = {
    {Quantity::kUnknown, "unknown", Dimension::kOther, ""},
    {Quantity::kEmpty, "empty", Dimension::kOther, ""},
    {Quantity::kX, "x", Dimension::kLength,
     "x xcoordinate xcoord coordinatex xposition xpos streamwisedistance streamwiseposition "
     "streamwisecoordinate s"},
    {Quantity::kY, "y", Dimension::kLength,
     "y height ycoordinate ycoord coordinatey yposition ypos walldistance wallnormaldistance "
     "distancefromwall distancefromthewall ywall yw r z"},
    {Quantity::kVelocity, "U", Dimension::kVelocity,
     "u umean ubar uavg umed um ux u1 meanvelocity streamwisevelocity axialvelocity xvelocity "
     "velocityx f'"},
    {Quantity::kEdgeVelocity, "Ue", Dimension::kVelocity,
     "ue edgevelocity uetilde uedge edgespeed ve uext externalvelocity uinf freestreamvelocity "
     "ufs vinf"},
    {Quantity::kNormalVelocity, "V", Dimension::kVelocity,
     "v vtop transpiration transpirationvelocity suction vmean wallnormalvelocity normalvelocity "
     "yvelocity velocityy uy"},
    {Quantity::kSpeed, "a velocity", Dimension::kVelocity, "velocity speed vel"},
    {Quantity::kSlope, "dU/dy", Dimension::kOther, "dudy dumeandy dumdy"},
    {Quantity::kUU, "uu", Dimension::kVelocitySquared,
     "uu u'u' uu' upup uu11 r11 ruu rxx u*u u'*u' u'2meanxx uvar varu u'2 u2",
     "urms u'rms u' uprms rmsu rmsu' ustd sigmau"},
    {Quantity::kVV, "vv", Dimension::kVelocitySquared,
     "vv v'v' vv' vpvp uu22 r22 rvv ryy v*v v'*v' u'2meanyy vvar varv v'2 v2",
     "vrms v'rms v' vprms rmsv rmsv' vstd sigmav"},
    {Quantity::kWW, "ww", Dimension::kVelocitySquared,
     "ww w'w' ww' wpwp uu33 r33 rww rzz w*w w'*w' u'2meanzz wvar varw w'2 w2",
     "wrms w'rms w' wprms rmsw rmsw' wstd sigmaw"},
    {Quantity::kUV, "uv", Dimension::kVelocitySquared,
     "uv u'v' uv' vu v'u' upvp uu12 r12 ruv rxy uvmean uvbar reynoldsshearstress reynoldsstress "
     "rss u*v u'*v' covuv covu,v uvcov u'2meanxy"},
    {Quantity::kPressureCoefficient, "Cp", Dimension::kNone,
     "cp cpwall cpw cpres pressurecoefficient"},
    {Quantity::kSkinFriction, "cf", Dimension::kNone,
     "cf cfx skinfriction skinfrictioncoefficient frictioncoefficient"},
    {Quantity::kLocalFriction, "cf_local", Dimension::kNone, "cflocal cfe cfedge localcf"},
    {Quantity::kFreestreamFriction, "cf_freestream", Dimension::kNone,
     "cffreestream cfinf cfinlet cfref"},
    {Quantity::kFrictionVelocity, "u_tau", Dimension::kVelocity, "utau frictionvelocity u* ustar"},
    {Quantity::kShapeFactor, "H", Dimension::kNone, "h h12 shapefactor"},
    {Quantity::kThickness, "delta", Dimension::kLength,
     "delta delta99 delta995 delta95 delta98 delta0.99 d99 d995 d95 thickness "
     "boundarylayerthickness"},
    {Quantity::kDisplacementThickness, "delta_star", Dimension::kLength,
     "deltastar delta* dstar displacementthickness delta1 d* delstar deltas displacement d1 del* "
     "dispthickness disp"},
    {Quantity::kMomentumThickness, "theta", Dimension::kLength,
     "theta momentumthickness delta2 momentum d2 thet tht th momthickness mom"},
    {Quantity::kReTheta, "Re_theta", Dimension::kNone, "retheta rtheta reth redelta2"},
    {Quantity::kRoughness, "ks", Dimension::kLength, "ks roughness sandgrainheight"},
    {Quantity::kWallHeight, "y_wall", Dimension::kLength, "ywall yw ysurface wallheight"},
    {Quantity::kTemperature, "T", Dimension::kNone, "tw twall walltemperature temperature tmean t"},
    {Quantity::kHeatFlux, "q", Dimension::kOther, "qw qwall wallflux heatflux q"},
    {Quantity::kStanton, "St", Dimension::kNone, "st stanton stantonnumber"},
};

const VocabularyEntry& entry_of(Quantity quantity) {
  return *std::ranges::find(kVocabulary, quantity, &VocabularyEntry::quantity);
}

std::optional<Scaling> scaling_by_length(std::string_view divisor, Quantity quantity) {
  if (is_among(divisor, "deltanu deltav lnu lv ltau l* nu/utau")) return Scaling::kWall;
  const bool is_delta = is_among(divisor, "delta delta99 delta995 d99 del");
  if (quantity == Quantity::kY) {
    if (is_delta || divisor == "r") return Scaling::kDelta;
    if (is_among(divisor, "h d")) return Scaling::kHeight;
    if (is_among(divisor, "2h 2delta 2r 2*h 2*delta ly")) return Scaling::kFullHeight;
  } else if (quantity != Quantity::kX && (is_delta || is_among(divisor, "x theta delta*"))) {
    return std::nullopt;  // the divisor varies along x
  }
  if (divisor == "nu" || divisor.find('/') != std::string_view::npos) return std::nullopt;
  return Scaling::kRatio;
}

}  // namespace

std::optional<Term> term_named(std::string_view word) {
  for (const VocabularyEntry& entry : kVocabulary) {
    if (const auto at = place_among(word, entry.names)) return Term{entry.quantity, 1, *at};
    if (const auto at = place_among(word, entry.root_names))
      return Term{entry.quantity, 0.5, 20 + *at};
  }
  return std::nullopt;
}

std::optional<Scaling> scaling_by(std::string_view divisor, Quantity quantity) {
  const Dimension dimension = dimension_of(quantity);
  if (dimension == Dimension::kLength) return scaling_by_length(divisor, quantity);
  if (dimension != Dimension::kVelocity && dimension != Dimension::kVelocitySquared)
    return std::nullopt;
  if (is_among(divisor, "utau ut u* ustar tauw uf vtau v*")) return Scaling::kWall;
  const bool is_velocity =
      divisor.find_first_of("uv") == 0 && divisor.find_first_of("/*'-") == std::string_view::npos;
  return is_velocity ? std::optional(Scaling::kRatio) : std::nullopt;
}

bool is_qualifier(std::string_view word) {
  return is_among(word,
                  "mean avg average averaged bar tilde exp experiment measured meas dns les rans "
                  "cfd sim fit data fluc fluct turb turbulent x lower");
}

std::string_view symbol_of(Quantity quantity) { return entry_of(quantity).symbol; }

Dimension dimension_of(Quantity quantity) { return entry_of(quantity).dimension; }

}  // namespace wmles
