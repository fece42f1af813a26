#include "solver/pressure/tridiagonal.hpp"

#include <algorithm>
#include <limits>

namespace wmles {
namespace {

// Row j of the symmetric system is
//   -a(j-1) p(j-1) + (a(j-1) + a(j) + eigenvalue dy(j)) p(j) - a(j) p(j+1) = -scale dy(j) f(j).
double coupling(const Axis& y, int j) { return j < 0 || j >= y.cells() - 1 ? 0 : 1 / y.spacing(j); }

}  // namespace

template <class Real>
Tridiagonal<Real>::Tridiagonal(const Block<Real>& block, std::span<const double> eigenvalues,
                               double scale)
    : ranks_(block.ranks.along_y),
      planes_(block.ny),
      modes_(std::ssize(eigenvalues)),
      share_(whole_lines<Real>((modes_ + ranks_.size() - 1) / ranks_.size())),
      stride_(share_ * ranks_.size()),
      coupling_(block.ranks.y, [&](int j) { return coupling(block.grid.y, j); }),
      source_weight_(block.ranks.y, [&](int j) { return -scale * block.grid.y.width(j); }),
      per_pivot_(stride_ * planes_),
      spike_(stride_ * planes_),
      work_(2 * stride_ * (planes_ + 1)),
      interface_per_pivot_(stride_),
      interface_coupling_(stride_),
      sent_(4 * stride_),
      received_(4 * stride_) {
  factorise_interfaces(factorise_block(block.grid.y, block.ranks.y, eigenvalues));
}

// Returns, for each mode: the pivot of the last plane, its coupling to the rank below, and what the
// elimination takes off that rank's pivot.
template <class Real>
std::vector<double> Tridiagonal<Real>::factorise_block(const Axis& y, Range planes,
                                                       std::span<const double> eigenvalues) {
  // A spike this small changes nothing, and would go on to decay into slow subnormal numbers.
  constexpr double kNegligible = 1e-4 * std::numeric_limits<Real>::epsilon();
  std::vector<double> interface(3 * stride_);
  for (std::ptrdiff_t m = 0; m < stride_; ++m) {
    const double eigenvalue = m < modes_ ? eigenvalues[m] : 1 / (y.length() * y.length());
    const auto diagonal = [&](int j) {
      const bool pinned = eigenvalue == 0 && j == y.cells() - 1;
      return coupling(y, j - 1) + (pinned ? 1 / y.width(j) : coupling(y, j)) +
             eigenvalue * y.width(j);
    };
    double pivot = diagonal(planes.begin);
    double spike = coupling(y, planes.begin - 1);
    double taken = 0;
    for (int j = 0; j < planes_ - 1; ++j) {
      per_pivot_[j * stride_ + m] = static_cast<Real>(1 / pivot);
      spike_[j * stride_ + m] = static_cast<Real>(spike);
      const double a = coupling(y, planes.begin + j);
      taken += spike * spike / pivot;
      spike = spike < kNegligible * pivot ? 0 : spike * a / pivot;
      pivot = diagonal(planes.begin + j + 1) - a * a / pivot;
    }
    per_pivot_[(planes_ - 1) * stride_ + m] = 1;
    interface[3 * m] = pivot;
    interface[3 * m + 1] = spike;
    interface[3 * m + 2] = taken;
  }
  return interface;
}

template <class Real>
void Tridiagonal<Real>::factorise_interfaces(const std::vector<double>& own) {
  std::vector<double> all(own.size());
  ranks_.all_to_all(own.data(), all.data(), 3 * share_);
  for (std::ptrdiff_t n = 0; n < stride_; ++n) {
    const double a = all[3 * n + 1];
    double pivot = all[3 * n];
    if (n + share_ < stride_) pivot -= all[3 * (n + share_) + 2];
    if (n >= share_) pivot -= a * a * interface_per_pivot_[n - share_];
    interface_coupling_[n] = a;
    interface_per_pivot_[n] = 1 / pivot;
  }
}

template <class Real>
void Tridiagonal<Real>::eliminate(int j, const Complex* f) {
  const Real* source = reinterpret_cast<const Real*>(f);
  const Real* per_pivot = per_pivot_.data() + j * stride_;
  const Real* spike = spike_.data() + j * stride_;
  Real* for_below = work(-1);
  Real* here = work(j);
  if (j == 0) std::fill_n(for_below, 2 * stride_, Real{0});
  const Real* below = work(j - 1);
  const Real weight = source_weight_[j];
  const Real a = coupling_[j - 1];
#pragma omp simd
  for (std::ptrdiff_t m = 0; m < modes_; ++m) {
    const Real re = (weight * source[2 * m] + a * below[2 * m]) * per_pivot[m];
    const Real im = (weight * source[2 * m + 1] + a * below[2 * m + 1]) * per_pivot[m];
    const Real s = spike[m];
    here[2 * m] = re;
    here[2 * m + 1] = im;
    for_below[2 * m] += s * re;
    for_below[2 * m + 1] += s * im;
  }
}

template <class Real>
template <class Visit>
void Tridiagonal<Real>::for_each_share(Real* first, Real* second, Visit visit) {
  for (std::ptrdiff_t rank = 0; rank < ranks_.size(); ++rank) {
    visit(first + 2 * rank * share_, 4 * rank * share_);
    visit(second + 2 * rank * share_, (4 * rank + 2) * share_);
  }
}

template <class Real>
void Tridiagonal<Real>::solve_interfaces() {
  const std::ptrdiff_t length = 2 * share_;
  for_each_share(work(-1), work(planes_ - 1), [&](Real* values, std::ptrdiff_t offset) {
    std::copy_n(values, length, sent_.data() + offset);
  });
  ranks_.all_to_all(sent_.data(), received_.data(), 2 * length);

  // From rank q come a part of the source of interface q - 1, then a part of that of interface q.
  const auto lower = [&](int q) { return received_.data() + 2 * q * length; };
  const auto own = [&](int q) { return lower(q) + length; };
  const int last = ranks_.size() - 1;
  for (int q = 0; q <= last; ++q) {
    const double* a = interface_coupling_.data() + q * share_;
    const double* per_pivot = interface_per_pivot_.data() + q * share_;
    const Real* below = own(std::max(q - 1, 0));
    const Real* from_above = lower(std::min(q + 1, last));
    const Real has_above = q < last ? 1 : 0;
    Real* here = own(q);
    for (std::ptrdiff_t m = 0; m < share_; ++m) {
      for (std::ptrdiff_t n = 2 * m; n < 2 * m + 2; ++n) {
        here[n] = (here[n] + has_above * from_above[n] + a[m] * below[n]) * per_pivot[m];
      }
    }
  }
  for (int q = last - 1; q >= 0; --q) {
    const double* a = interface_coupling_.data() + (q + 1) * share_;
    const double* per_pivot = interface_per_pivot_.data() + q * share_;
    const Real* above = own(q + 1);
    Real* here = own(q);
    for (std::ptrdiff_t m = 0; m < share_; ++m) {
      for (std::ptrdiff_t n = 2 * m; n < 2 * m + 2; ++n) here[n] += a[m] * per_pivot[m] * above[n];
    }
    std::copy_n(here, length, lower(q + 1));
  }

  ranks_.all_to_all(received_.data(), sent_.data(), 2 * length);
  for_each_share(work(-1), work(planes_ - 1), [&](Real* values, std::ptrdiff_t offset) {
    std::copy_n(sent_.data() + offset, length, values);
  });
}

template <class Real>
void Tridiagonal<Real>::substitute(int j, Complex* p) {
  Real* result = reinterpret_cast<Real*>(p);
  Real* above = sent_.data();  // idle by now, it carries the solution down from plane to plane
  if (j == planes_ - 1) {
    std::copy_n(work(j), 2 * modes_, above);
    std::copy_n(above, 2 * modes_, result);
    return;
  }
  const Real* per_pivot = per_pivot_.data() + j * stride_;
  const Real* spike = spike_.data() + j * stride_;
  const Real* from_below = work(-1);
  const Real* here = work(j);
  const Real a = coupling_[j];
#pragma omp simd
  for (std::ptrdiff_t m = 0; m < modes_; ++m) {
    const Real re = here[2 * m] + per_pivot[m] * (a * above[2 * m] + spike[m] * from_below[2 * m]);
    const Real im =
        here[2 * m + 1] + per_pivot[m] * (a * above[2 * m + 1] + spike[m] * from_below[2 * m + 1]);
    above[2 * m] = result[2 * m] = re;
    above[2 * m + 1] = result[2 * m + 1] = im;
  }
}

template class Tridiagonal<float>;
template class Tridiagonal<double>;

}  // namespace wmles
