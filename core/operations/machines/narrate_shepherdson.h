#pragma once

#include "core/algorithms/construct/product.h"
#include "core/steps/graph_script.h"

namespace nerode {

void narrateShepherdson(const GraphScript &input, const GraphScript &dfa, const Rows<State> &tables,
                        std::span<const ProductStep> steps);

} // namespace nerode
