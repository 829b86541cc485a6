#include "core/algorithms/closure/tuples.h"

namespace nerode {

TupleAutomaton exploreTuples(const Alphabet &alphabet, const TupleRules &rules, Budget &budget,
                             const Observer<ProductStep> &observer)
{
    SequenceTable<State, State> tuples;
    std::vector<State> initials;
    for (const Tuple &tuple : rules.initials) {
        budget.spend(8 + tuple.size());
        initials.push_back(tuples.intern(tuple).id);
    }
    std::vector<Transition> transitions;
    StateFlags finals;
    Tuple current;
    while (finals.size() < tuples.size()) {
        const auto source = idAt<State>(finals.size());
        current.assign(tuples[source].begin(), tuples[source].end());
        finals.append(rules.isFinal(current));
        rules.successors(current, [&](Symbol symbol, const Tuple &tuple) {
            const auto [target, isNew] = tuples.intern(tuple);
            transitions.push_back({source, symbol, target});
            budget.spend(8 + tuple.size());
            budget.requireStates(tuples.size());
            budget.requireMemory(tuples.bytes() + (3 * transitions.size() * sizeof(Transition)));
            if (observer) {
                observer({transitions.back(), isNew});
            }
        });
    }
    return {{alphabet, initials, std::move(finals), transitions}, std::move(tuples).takeRows()};
}

} // namespace nerode
