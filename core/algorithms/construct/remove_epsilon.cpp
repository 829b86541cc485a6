#include "core/algorithms/construct/remove_epsilon.h"

#include "core/algorithms/graph/components.h"
#include "core/algorithms/graph/epsilon_closure.h"

#include <algorithm>

namespace nerode {
namespace {

/// States on a cycle of ε-moves have one closure.
Partition epsilonComponents(const Nfa &nfa, Budget &budget)
{
    Rows<State> successors;
    for (const State state : nfa.states()) {
        for (const Arc &arc : nfa.arcs(state, epsilon)) {
            successors.add(arc.target);
        }
        successors.endRow();
    }
    return strongComponents(successors, budget);
}

/// What the closure of each block has to offer. A block takes that from those behind it, so a long chain of ε-moves
/// is walked once, and not once for each state.
struct Inheritance
{
    Inheritance(const Nfa &nfa, const Partition &components, Budget &budget)
    {
        const Rows<State> members = components.members();
        std::vector<Arc> gathered;
        for (const Block block : firstIds<Block>(components.blockCount)) {
            gathered.clear();
            isFinal.append(nfa.anyFinal(members[indexOf(block)]));
            for (const State member : members[indexOf(block)]) {
                for (const Arc &arc : nfa.arcs(member)) {
                    gather(arc, components.blockOf[arc.target], gathered);
                }
                budget.spend(nfa.arcs(member).size() + 1);
                budget.requireMemory(arcs.bytes() + (gathered.size() * sizeof(Arc)));
            }
            budget.spend(8 * gathered.size());
            std::ranges::sort(gathered);
            arcs.append({gathered.begin(), std::ranges::unique(gathered).begin()});
        }
    }

    void gather(const Arc &arc, Block behind, std::vector<Arc> &gathered)
    {
        if (arc.symbol != epsilon) {
            gathered.push_back(arc);
        } else if (indexOf(behind) < arcs.size()) {
            std::ranges::copy(arcs[indexOf(behind)], std::back_inserter(gathered));
            isFinal[idAt<Block>(arcs.size())] = isFinal[idAt<Block>(arcs.size())] || isFinal[behind];
        }
    }

    Rows<Arc> arcs;
    IdVector<Block, bool> isFinal;
};

EpsilonRemovalStep removalStepOf(const Nfa &nfa, State state, EpsilonClosure &closure)
{
    EpsilonRemovalStep step{state, {state}, {}, false};
    closure.close(step.closure);
    step.becomesFinal = nfa.anyFinal(step.closure) && !nfa.isFinal(state);
    for (const State member : step.closure) {
        for (const Arc &arc : nfa.arcs(member)) {
            if (arc.symbol != epsilon && member != state) {
                step.borrowed.push_back({member, arc.symbol, arc.target});
            }
        }
    }
    return step;
}

} // namespace

Nfa removeEpsilon(const Nfa &nfa, Budget &budget, const Observer<EpsilonRemovalStep> &observer)
{
    const Partition components = epsilonComponents(nfa, budget);
    const Inheritance inherited(nfa, components, budget);
    EpsilonClosure closure(nfa);
    StateFlags finals;
    Rows<Arc> rows;
    std::size_t reportedBytes = 0;
    for (const State state : nfa.states()) {
        const Block block = components.blockOf[state];
        finals.append(inherited.isFinal[block]);
        rows.append(inherited.arcs[indexOf(block)]);
        budget.spend(rows[indexOf(state)].size() + 1);
        budget.requireMemory(inherited.arcs.bytes() + rows.bytes() + reportedBytes);
        if (observer && !nfa.arcs(state, epsilon).empty()) {
            EpsilonRemovalStep step = removalStepOf(nfa, state, closure);
            budget.spend(step.closure.size() + step.borrowed.size());
            reportedBytes += (step.closure.size() * sizeof(State)) + (step.borrowed.size() * sizeof(Transition));
            observer(std::move(step));
        }
    }
    return {nfa.alphabet(), nfa.initials(), std::move(finals), std::move(rows)};
}

} // namespace nerode
