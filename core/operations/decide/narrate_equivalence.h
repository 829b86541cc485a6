#pragma once

#include "core/algorithms/decide/equivalence.h"
#include "core/steps/graph_script.h"

namespace nerode {

/// The graphs are complete DFAs.
void narrateEquivalence(const GraphScript &first, const GraphScript &second, std::span<const PairStep> steps);

} // namespace nerode
