#pragma once

#include "core/algorithms/construct/remove_epsilon.h"
#include "core/explain/graph_script.h"

namespace nerode {

void narrateEpsilonRemoval(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                           std::span<const EpsilonRemovalStep> steps);

} // namespace nerode
