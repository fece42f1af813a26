#include "solver/mesh/fft.hpp"

#include <fftw3.h>

#include <stdexcept>

#include "solver/mesh/aligned_vector.hpp"

namespace wmles {
namespace {

template <class Real>
struct Fftw;

template <>
struct Fftw<double> {
  using Plan = fftw_plan;
  using Number = fftw_complex;
  static constexpr auto kPlan = fftw_plan_guru64_dft;
  static constexpr auto kExecute = fftw_execute_dft;
  static constexpr auto kDestroy = fftw_destroy_plan;
};

template <>
struct Fftw<float> {
  using Plan = fftwf_plan;
  using Number = fftwf_complex;
  static constexpr auto kPlan = fftwf_plan_guru64_dft;
  static constexpr auto kExecute = fftwf_execute_dft;
  static constexpr auto kDestroy = fftwf_destroy_plan;
};

template <class Real>
auto* numbers(std::complex<Real>* values) {
  return reinterpret_cast<typename Fftw<Real>::Number*>(values);
}

template <class Real>
std::shared_ptr<void> make_plan(int length, int count, FftLayout in, FftLayout out, int sign) {
  const fftw_iodim64 sequence{length, in.element_stride, out.element_stride};
  const fftw_iodim64 batch{count, in.sequence_stride, out.sequence_stride};
  // An estimating planner looks at the addresses of the arrays, and never at their contents.
  AlignedVector<std::complex<Real>> input(1);
  AlignedVector<std::complex<Real>> output(1);
  auto plan = Fftw<Real>::kPlan(1, &sequence, 1, &batch, numbers(input.data()),
                                numbers(output.data()), sign, FFTW_ESTIMATE | FFTW_DESTROY_INPUT);
  if (plan == nullptr) throw std::runtime_error("FFTW could not plan a transform");
  return {plan, Fftw<Real>::kDestroy};
}

template <class Real>
void execute(const std::shared_ptr<void>& plan, std::complex<Real>* in, std::complex<Real>* out) {
  Fftw<Real>::kExecute(static_cast<typename Fftw<Real>::Plan>(plan.get()), numbers(in),
                       numbers(out));
}

}  // namespace

// FFTW uses its widest vectors only on a batch that fills them, so what is left over goes apart.
template <class Real>
Fft<Real>::Fft(int length, int count, FftLayout signal, FftLayout spectrum) {
  const int whole = count - count % whole_lines<Complex>(1);
  for (const auto& [first, size] : {std::pair{0, whole}, {whole, count - whole}}) {
    if (size == 0) continue;
    batches_.push_back({make_plan<Real>(length, size, signal, spectrum, FFTW_FORWARD),
                        make_plan<Real>(length, size, spectrum, signal, FFTW_BACKWARD),
                        first * signal.sequence_stride, first * spectrum.sequence_stride});
  }
}

template <class Real>
void Fft<Real>::forward(Complex* signal, Complex* spectrum) const {
  for (const Batch& batch : batches_) {
    execute(batch.forward, signal + batch.signal_start, spectrum + batch.spectrum_start);
  }
}

template <class Real>
void Fft<Real>::backward(Complex* spectrum, Complex* signal) const {
  for (const Batch& batch : batches_) {
    execute(batch.backward, spectrum + batch.spectrum_start, signal + batch.signal_start);
  }
}

template class Fft<float>;
template class Fft<double>;

}  // namespace wmles
