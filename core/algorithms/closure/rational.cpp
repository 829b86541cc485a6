#include "core/algorithms/closure/rational.h"

namespace nerode {
namespace {

Nfa sideBySide(const Nfa &first, const Nfa &second, bool isInSequence)
{
    const auto shifted = [&](State state) { return idAt<State>(first.stateCount() + indexOf(state)); };
    std::vector<Transition> transitions = first.transitions();
    for (const auto &[source, symbol, target] : second.transitions()) {
        transitions.push_back({shifted(source), symbol, shifted(target)});
    }
    StateFlags finals = isInSequence ? StateFlags(first.stateCount()) : first.finals();
    for (const State state : second.states()) {
        finals.append(second.isFinal(state));
    }
    std::vector<State> initials = first.initials();
    if (!isInSequence) {
        std::ranges::transform(second.initials(), std::back_inserter(initials), shifted);
        return {first.alphabet(), initials, std::move(finals), transitions};
    }
    // With several on both sides, one state in the middle saves joining each with each.
    const std::vector<State> exits = first.finalStates();
    const bool needsHub = exits.size() > 1 && second.initials().size() > 1;
    const std::vector<State> sources = needsHub ? std::vector{finals.append(false)} : exits;
    for (const State exit : needsHub ? exits : std::vector<State>()) {
        transitions.push_back({exit, epsilon, sources.front()});
    }
    for (const State source : sources) {
        for (const State entry : second.initials()) {
            transitions.push_back({source, epsilon, shifted(entry)});
        }
    }
    return {first.alphabet(), initials, std::move(finals), transitions};
}

} // namespace

Nfa juxtapose(const Nfa &first, const Nfa &second)
{
    return sideBySide(first, second, false);
}

Nfa concatenate(const Nfa &first, const Nfa &second)
{
    return sideBySide(first, second, true);
}

Nfa repeat(const Nfa &nfa, Repetition repetition)
{
    StateFlags finals = nfa.finals();
    const State hub = finals.append(repetition == Repetition::ZeroOrMore);
    std::vector<Transition> transitions = nfa.transitions();
    for (const State state : nfa.initials()) {
        transitions.push_back({hub, epsilon, state});
    }
    for (const State state : nfa.finalStates()) {
        transitions.push_back({state, epsilon, hub});
    }
    return {nfa.alphabet(), {hub}, std::move(finals), transitions};
}

} // namespace nerode
