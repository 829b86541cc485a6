#pragma once

#include "core/kinds/runner.h"

namespace nerode {

std::unique_ptr<Runner> twoWayRunnerOf(const std::shared_ptr<const Diagram> &diagram, Budget &budget);

} // namespace nerode
