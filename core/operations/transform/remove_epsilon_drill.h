#pragma once

#include "core/algorithms/construct/remove_epsilon.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> removeEpsilonDrill(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                                          std::vector<EpsilonRemovalStep> steps);

} // namespace nerode
