#pragma once

#include "core/steps/graph_script.h"

namespace nerode {

/// `result` starts empty.
void narrateCompletion(const GraphScript &input, const GraphScript &result);

} // namespace nerode
