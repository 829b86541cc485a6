#pragma once

#include "core/algorithms/construct/powerset.h"
#include "core/explain/graph_script.h"

namespace nerode {

QStringList powersetPseudocode();

/// Grows `result` and its table beside `input`. Returns the table's view.
ViewId narratePowerset(const GraphScript &input, const GraphScript &result, const Rows<State> &subsets,
                       std::span<const PowersetStep> steps);

} // namespace nerode
