#include "core/algorithms/closure/rational.h"

#include <cassert>

namespace nerode {
namespace {

State shiftedBy(std::size_t offset, State state)
{
    return idAt<State>(offset + indexOf(state));
}

std::vector<State> initialsShiftedBy(std::size_t offset, const Nfa &nfa)
{
    std::vector<State> initials;
    for (const State state : nfa.initials()) {
        initials.push_back(shiftedBy(offset, state));
    }
    return initials;
}

void addEpsilonMoves(std::span<const State> targets, Rows<Arc> &rows)
{
    for (const State target : targets) {
        rows.add({epsilon, target});
    }
}

/// Appends the automaton's states. The final ones get ε-moves to `exits`, which must come after all of them.
void appendStates(const Nfa &nfa, std::span<const State> exits, Rows<Arc> &rows)
{
    const std::size_t offset = rows.size();
    for (const State state : nfa.states()) {
        for (const Arc &arc : nfa.arcs(state)) {
            rows.add({arc.symbol, shiftedBy(offset, arc.target)});
        }
        if (nfa.isFinal(state)) {
            addEpsilonMoves(exits, rows);
        }
        rows.endRow();
    }
}

StateFlags followedBy(StateFlags flags, const StateFlags &more)
{
    for (const bool flag : more) {
        flags.append(flag);
    }
    return flags;
}

} // namespace

Nfa juxtapose(const Nfa &first, const Nfa &second)
{
    assert(first.alphabet() == second.alphabet());
    Rows<Arc> rows;
    appendStates(first, {}, rows);
    appendStates(second, {}, rows);
    std::vector<State> initials = initialsShiftedBy(first.stateCount(), second);
    initials.insert(initials.begin(), first.initials().begin(), first.initials().end());
    return {first.alphabet(), initials, followedBy(first.finals(), second.finals()), std::move(rows)};
}

Nfa concatenate(const Nfa &first, const Nfa &second)
{
    assert(first.alphabet() == second.alphabet());
    StateFlags finals = followedBy(StateFlags(first.stateCount()), second.finals());
    const std::vector<State> entries = initialsShiftedBy(first.stateCount(), second);
    // With several on both sides, one state in the middle saves joining each with each.
    const bool needsHub = entries.size() > 1 && first.finalStates().size() > 1;
    Rows<Arc> rows;
    appendStates(first, needsHub ? std::vector{finals.append(false)} : entries, rows);
    appendStates(second, {}, rows);
    if (needsHub) {
        addEpsilonMoves(entries, rows);
        rows.endRow();
    }
    return {first.alphabet(), first.initials(), std::move(finals), std::move(rows)};
}

Nfa repeat(const Nfa &nfa, Repetition repetition)
{
    StateFlags finals = nfa.finals();
    const State hub = finals.append(repetition == Repetition::ZeroOrMore);
    Rows<Arc> rows;
    appendStates(nfa, {&hub, 1}, rows);
    addEpsilonMoves(nfa.initials(), rows);
    rows.endRow();
    return {nfa.alphabet(), {hub}, std::move(finals), std::move(rows)};
}

} // namespace nerode
