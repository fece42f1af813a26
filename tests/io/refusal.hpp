#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "io/input_error.hpp"

namespace wmles::testing {

/// Succeeds if `action` throws an InputError whose message holds all of `parts`.
template <class Action>
::testing::AssertionResult is_refused(Action action,
                                      std::initializer_list<std::string_view> parts) {
  try {
    action();
  } catch (const InputError& error) {
    const std::string message = error.what();
    for (const std::string_view part : parts) {
      if (message.find(part) != std::string::npos) continue;
      return ::testing::AssertionFailure() << "'" << part << "' is not in: " << message;
    }
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "the input was accepted";
}

}  // namespace wmles::testing
