// The mirror image: every transition turns round, and initial and final states trade roles.
#pragma once

#include "core/base/observer.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// The transitions that leave `source` have been turned round.
struct ReverseStep
{
    State source;
    std::vector<Transition> turned;
};

/// Keeps the states and their numbers.
Nfa reverse(const Nfa &nfa, Budget &budget, const Observer<ReverseStep> &observer = {});

} // namespace nerode
