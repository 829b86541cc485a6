#pragma once

#include "core/algorithms/construct/product.h"
#include "core/explain/graph_script.h"

namespace nerode {

/// Grows `result` beside both operands.
void narrateProduct(const GraphScript &first, const GraphScript &second, const GraphScript &result,
                    Connective connective, const StatePairs &pairs, std::span<const ProductStep> steps);

} // namespace nerode
