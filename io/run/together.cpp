#include "io/run/together.hpp"

#include "io/input_error.hpp"

namespace wmles {

void together(const Communicator& ranks, const std::function<void()>& work) {
  std::string report;  // the kind of error in one letter, then its message
  try {
    work();
  } catch (const InputError& error) {
    report = std::string("I") + error.what();
  } catch (const std::exception& error) {
    report = std::string("F") + error.what();
  }
  report = ranks.any_text(report);
  if (report.empty()) return;
  if (report.front() == 'I') throw InputError(report.substr(1));
  throw SharedFailure(report.substr(1));
}

}  // namespace wmles
