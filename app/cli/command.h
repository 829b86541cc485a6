#pragma once

#include "app/cli/arguments.h"

namespace nerode {

enum class ExitStatus : std::uint8_t { Yes = 0, No = 1, BadInput = 2, LimitReached = 3 };

/// Reads the inputs, computes, and writes the result.
ExitStatus runCommand(const Arguments &arguments);

} // namespace nerode
