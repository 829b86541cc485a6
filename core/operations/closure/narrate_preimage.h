#pragma once

#include "core/algorithms/closure/morphism.h"
#include "core/steps/graph_script.h"

namespace nerode {

/// `result` starts empty.
void narratePreimage(const GraphScript &input, const GraphScript &result, const Morphism &morphism,
                     std::span<const PreimageStep> steps);

} // namespace nerode
