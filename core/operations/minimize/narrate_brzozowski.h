#pragma once

#include "core/algorithms/construct/reverse.h"
#include "core/operations/named_results.h"
#include "core/steps/script.h"

namespace nerode {

/// A pass of the algorithm, with names for its states and with its steps.
struct NamedPass
{
    NamedAutomaton reversed;
    Determinized dfa;
    std::span<const ReverseStep> reverseSteps;
    std::span<const PowersetStep> powersetSteps;
};

void narrateBrzozowski(Script &script, const NamedAutomaton &input, const NamedPass &first, const NamedPass &second);

} // namespace nerode
