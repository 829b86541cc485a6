#include "core/algorithms/graph/reachability.h"

namespace nerode {
namespace {

/// Most automata are numbered so that one sweep through the rows in order reaches nearly all. The rest is found breadth
/// first, since a queue tells which rows will be needed soon.
template <class Item, class TargetOf>
StateFlags reachedFrom(std::span<const State> starts, const Rows<Item> &rows, TargetOf targetOf, Budget &budget)
{
    StateFlags isReached(rows.size());
    FlatArray<State> queue;
    std::size_t sweptCount = 0;
    const auto reach = [&](State state) {
        if (indexOf(state) < sweptCount && !isReached[state]) {
            queue.push_back(state);
        }
        isReached[state] = true;
    };
    const auto leave = [&](State state) {
        budget.spend(1 + rows[indexOf(state)].size());
        std::ranges::for_each(rows[indexOf(state)], reach, targetOf);
    };
    std::ranges::for_each(starts, reach);
    for (const State state : isReached.ids()) {
        ++sweptCount;
        if (isReached[state]) {
            leave(state);
        }
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        rows.expectAfter(std::span<const State>(queue), next);
        leave(queue[next]);
    }
    return isReached;
}

} // namespace

StateFlags reachableStates(const Nfa &nfa, Budget &budget)
{
    return reachedFrom(nfa.initials(), nfa.rows(), [](const Arc &arc) { return arc.target; }, budget);
}

StateFlags liveStates(const Nfa &nfa, Budget &budget)
{
    const auto sources = Rows<State>::grouped(nfa.stateCount(), [&](const auto &add) {
        for (const State state : nfa.states()) {
            budget.spend(1 + nfa.arcs(state).size());
            for (const Arc &arc : nfa.arcs(state)) {
                add(indexOf(arc.target), state);
            }
        }
    });
    return reachedFrom(nfa.finalStates(), sources, std::identity(), budget);
}

} // namespace nerode
