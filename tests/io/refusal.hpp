#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "io/input_error.hpp"
#include "tests/support/words.hpp"

namespace wmles::testing {

/// Succeeds if `action` throws an InputError whose message holds all of `parts`.
template <class Action>
::testing::AssertionResult is_refused(Action action, const Words& parts) {
  try {
    action();
  } catch (const InputError& error) {
    const std::string message = error.what();
    for (const std::string& part : parts) {
      if (contains(message, part)) continue;
      return ::testing::AssertionFailure() << "'" << part << "' is not in: " << message;
    }
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "the input was accepted";
}

}  // namespace wmles::testing
