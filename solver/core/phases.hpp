// Where a rank's time goes, and what it sends.
#pragma once

#include <array>
#include <cstdint>

namespace wmles {

enum class Phase {
  kMomentum,
  kSubgrid,
  kWallModel,
  kProjection,  ///< the divergence, and the gradient that removes it
  kTransforms,
  kTridiagonal,  ///< along y; or the sparse systems of PETSc and of a curved grid
  kHeat,
  kCommunication,
  kStatistics,
  kOther,  ///< boundaries, the length of the step, and files
};
inline constexpr int kPhaseCount = static_cast<int>(Phase::kOther) + 1;

/// The name that users see.
const char* phase_name(int phase);

/// Totals for this process. The difference of two readings describes the work between them.
struct Effort {
  std::array<double, kPhaseCount> seconds{};
  std::int64_t messages = 0;       ///< sent to other ranks, apart from those of reductions
  std::int64_t bytes = 0;          ///< in those messages
  std::int64_t reductions = 0;     ///< and gathers
  std::int64_t reduced_bytes = 0;  ///< in their results

  static Effort so_far();
  Effort operator+(const Effort& more) const { return plus(1, more); }
  Effort operator-(const Effort& earlier) const { return plus(-1, earlier); }
  Effort plus(int times, const Effort& other) const;
};

void count_message(std::int64_t bytes);
void count_reduction(std::int64_t bytes);

/// Charges its lifetime to a phase, except for the lifetimes of others inside it.
class During {
 public:
  explicit During(Phase phase);
  ~During();
  During(const During&) = delete;
  During& operator=(const During&) = delete;

 private:
  Phase outer_;
};

}  // namespace wmles
