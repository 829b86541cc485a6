#pragma once

#include "core/algorithms/construct/reverse.h"
#include "core/steps/graph_script.h"

namespace nerode {

QStringList reversePseudocode();

/// Grows `result` beside `input`.
void narrateReverse(const GraphScript &input, const GraphScript &result, std::span<const ReverseStep> steps);

} // namespace nerode
