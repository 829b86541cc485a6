#pragma once

#include "core/algorithms/construct/powerset.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> subsetDrill(const GraphScript &input, const GraphScript &result, Rows<State> subsets,
                                   std::vector<PowersetStep> steps);

} // namespace nerode
