#include "core/algorithms/closure/subwords.h"

#include "core/algorithms/construct/product.h"
#include "core/algorithms/construct/trim.h"
#include "core/algorithms/graph/reachability.h"
#include "core/algorithms/minimize/minimal_dfa.h"

namespace nerode {
namespace {

/// The accepted words with exactly one symbol put in: two copies, and any symbol leads from the first to the second.
Nfa withOneInsertion(const Dfa &dfa)
{
    const auto after = [&](State state) { return idAt<State>(dfa.stateCount() + indexOf(state)); };
    StateFlags finals(2 * dfa.stateCount());
    std::vector<Transition> transitions;
    for (const State state : dfa.states()) {
        finals[after(state)] = dfa.isFinal(state);
        for (const Symbol symbol : dfa.alphabet().symbols()) {
            transitions.push_back({state, symbol, dfa.next(state, symbol)});
            transitions.push_back({state, symbol, after(state)});
            transitions.push_back({after(state), symbol, after(dfa.next(state, symbol))});
        }
    }
    return {dfa.alphabet(), {dfa.initial()}, std::move(finals), transitions};
}

} // namespace

Nfa prefixes(const Nfa &nfa, Budget &budget)
{
    return {nfa.alphabet(), nfa.initials(), liveStates(nfa, budget), nfa.transitions()};
}

Nfa suffixes(const Nfa &nfa, Budget &budget)
{
    return {nfa.alphabet(), statesIn(reachableStates(nfa, budget)), nfa.finals(), nfa.transitions()};
}

Nfa factors(const Nfa &nfa, Budget &budget)
{
    return suffixes(prefixes(nfa, budget), budget);
}

Nfa subsequences(const Nfa &nfa, Budget &budget)
{
    std::vector<Transition> transitions = nfa.transitions();
    for (const auto &[source, symbol, target] : nfa.transitions()) {
        budget.spend();
        if (source != target) {
            transitions.push_back({source, epsilon, target});
        }
    }
    return {nfa.alphabet(), nfa.initials(), nfa.finals(), transitions};
}

Nfa supersequences(const Nfa &nfa, Budget &budget)
{
    budget.requireMemory(3 * nfa.stateCount() * nfa.alphabet().size() * sizeof(Transition));
    std::vector<Transition> transitions = nfa.transitions();
    for (const State state : nfa.states()) {
        budget.spend(nfa.alphabet().size());
        for (const Symbol symbol : nfa.alphabet().symbols()) {
            transitions.push_back({state, symbol, state});
        }
    }
    return {nfa.alphabet(), nfa.initials(), nfa.finals(), transitions};
}

Nfa minimalWords(const Nfa &nfa, Budget &budget)
{
    const Dfa above = minimalDfa(supersequences(nfa, budget), budget);
    const Dfa strictlyAbove = minimalDfa(withOneInsertion(above), budget);
    const Dfa minimal = product(above, strictlyAbove, Connective::Difference, budget).automaton;
    return trim(minimalDfa(minimal.toNfa(), budget).toNfa(), budget).nfa;
}

} // namespace nerode
