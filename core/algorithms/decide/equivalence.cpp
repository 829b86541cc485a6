#include "core/algorithms/decide/equivalence.h"

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/construct/product.h"

namespace nerode {
namespace {

/// `arrivals` holds, for each pair, the symbol by which it was first reached and the pair from which.
Word pathTo(State pair, const IdVector<State, Arc> &arrivals)
{
    Word word;
    for (; pair != State{0}; pair = arrivals[pair].target) {
        word.push_back(arrivals[pair].symbol);
    }
    std::ranges::reverse(word);
    return word;
}

} // namespace

std::optional<Counterexample> findCounterexample(const Nfa &first, const Nfa &second, Budget &budget)
{
    Powerset left(first, Trap::Keep, budget);
    Powerset right(second, Trap::Keep, budget);
    SequenceTable<State, State> pairs;
    IdVector<State, Arc> arrivals;
    pairs.intern(StatePair{left.dfa().initial(), right.dfa().initial()});
    arrivals.append({epsilon, noState});

    for (std::size_t next = 0; next < pairs.size(); ++next) {
        const auto source = idAt<State>(next);
        const State one = pairs[source][0];
        const State other = pairs[source][1];
        if (left.dfa().isFinal(one) != right.dfa().isFinal(other)) {
            return Counterexample{pathTo(source, arrivals), left.dfa().isFinal(one)};
        }

        left.expandThrough(one);
        right.expandThrough(other);
        for (const Symbol symbol : first.alphabet().symbols()) {
            if (pairs.intern(StatePair{left.dfa().next(one, symbol), right.dfa().next(other, symbol)}).isNew) {
                arrivals.append({symbol, source});
            }
        }
        budget.spend(first.alphabet().size());
        budget.requireStates(pairs.size());
        budget.requireMemory(pairs.bytes());
    }
    return std::nullopt;
}

} // namespace nerode
