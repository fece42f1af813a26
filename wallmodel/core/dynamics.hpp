// What a law provides whose stress is a vector of its own, or has a memory.
#pragma once

#include <cstddef>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// Faces are passed on in blocks of at most this many, so that scratch arrays fit the stack.
constexpr std::size_t kMostFaces = 256;

/// state(n)[i] is value n of face i.
template <class Real>
struct State {
  Real* values;
  std::size_t stride;

  Real* operator()(int n) const { return values + n * stride; }
  State from(int n) const { return {(*this)(n), stride}; }
};

/// The stress is `drag` times the velocity, plus the vector (x, z).
template <class Real>
struct Shear {
  Real *drag, *x, *z;
};

class Dynamics {
 public:
  virtual ~Dynamics() = default;

  virtual WallMemory memory() const = 0;
  /// An infinite time sets the steady state, whatever the values were.
  virtual void advance(const WallFlow<float>& faces, double elapsed, State<float> state) const = 0;
  virtual void advance(const WallFlow<double>& faces, double elapsed,
                       State<double> state) const = 0;
  virtual void shear(const WallFlow<float>& faces, State<const float> state,
                     Shear<float> out) const = 0;
  virtual void shear(const WallFlow<double>& faces, State<const double> state,
                     Shear<double> out) const = 0;
};

/// Lets one template of each function serve both precisions.
template <class Model>
class DynamicsOf final : public Dynamics {
 public:
  template <class... Arguments>
  explicit DynamicsOf(const Arguments&... arguments) : model_(arguments...) {}

  WallMemory memory() const override { return Model::kMemory; }
  void advance(const WallFlow<float>& faces, double elapsed, State<float> state) const override {
    model_.advance(faces, elapsed, state);
  }
  void advance(const WallFlow<double>& faces, double elapsed, State<double> state) const override {
    model_.advance(faces, elapsed, state);
  }
  void shear(const WallFlow<float>& faces, State<const float> state,
             Shear<float> out) const override {
    model_.shear(faces, state, out);
  }
  void shear(const WallFlow<double>& faces, State<const double> state,
             Shear<double> out) const override {
    model_.shear(faces, state, out);
  }

 private:
  Model model_;
};

}  // namespace wmles::wall
