#pragma once

#include "core/algorithms/construct/product.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> productDrill(const GraphScript &first, const GraphScript &second, const GraphScript &result,
                                    Connective connective, StatePairs pairs, std::span<const ProductStep> steps);

} // namespace nerode
