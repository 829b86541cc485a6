#pragma once

#include "core/steps/graph_script.h"

namespace nerode {

/// `result` starts empty.
void narrateComplement(const GraphScript &input, const GraphScript &result);

} // namespace nerode
