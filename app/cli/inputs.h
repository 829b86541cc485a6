#pragma once

#include "app/cli/arguments.h"

namespace nerode {

/// Loads the inputs and words that the arguments name, and prints the readers' notices.
Request readRequest(const Arguments &arguments, Budget &budget);

} // namespace nerode
