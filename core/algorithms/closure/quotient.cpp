#include "core/algorithms/closure/quotient.h"

#include "core/algorithms/construct/product.h"
#include "core/algorithms/construct/reverse.h"

#include <cassert>

namespace nerode {

Nfa leftQuotient(const Nfa &nfa, const Nfa &cut, Budget &budget)
{
    assert(nfa.alphabet() == cut.alphabet());
    StateFlags isStart(nfa.stateCount());
    for (const StatePair &pair : intersect(nfa, cut, budget).pairs) {
        if (cut.isFinal(pair[1])) {
            isStart[pair[0]] = true;
        }
    }
    return {nfa.alphabet(), statesIn(isStart), nfa.finals(), nfa.transitions()};
}

Nfa rightQuotient(const Nfa &nfa, const Nfa &cut, Budget &budget)
{
    assert(nfa.alphabet() == cut.alphabet());
    return reverse(leftQuotient(reverse(nfa, budget), reverse(cut, budget), budget), budget);
}

Nfa preLanguage(const Nfa &nfa, State state)
{
    StateFlags finals(nfa.stateCount());
    finals[state] = true;
    return {nfa.alphabet(), nfa.initials(), std::move(finals), nfa.transitions()};
}

Nfa postLanguage(const Nfa &nfa, State state)
{
    return {nfa.alphabet(), {state}, nfa.finals(), nfa.transitions()};
}

} // namespace nerode
