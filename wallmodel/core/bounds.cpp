#include "wallmodel/core/bounds.hpp"

#include <sstream>
#include <stdexcept>

namespace wmles::wall {

void reject(std::string_view name, double value, double lowest, double highest) {
  std::ostringstream message;
  message << name << " is " << value << ", but must be ";
  if (lowest == kSmallest) message << "positive, ";
  message << "a number from " << lowest << " to " << highest;
  throw std::invalid_argument(message.str());
}

void require_between(std::string_view name, double value, double lowest, double highest) {
  if (!(value >= lowest && value <= highest)) reject(name, value, lowest, highest);
}

}  // namespace wmles::wall
