#include "core/algorithms/construct/product.h"

#include "core/model/sequence_table.h"

namespace nerode {
namespace {

using PairTable = SequenceTable<State, State>;

bool combine(Connective connective, bool first, bool second)
{
    switch (connective) {
    case Connective::Intersection:
        return first && second;
    case Connective::Union:
        return first || second;
    case Connective::Difference:
        return first && !second;
    case Connective::Xor:
        return first != second;
    }
    return false;
}

/// Calls `move(symbol, targetPair)` for each transition of the intersection that leaves `pair`.
template <class Move>
void forEachJointMove(const Nfa &first, const Nfa &second, StatePair pair, const Move &move)
{
    for (const Arc &arc : first.arcs(pair[0])) {
        if (arc.symbol == epsilon) {
            move(epsilon, {arc.target, pair[1]});
            continue;
        }
        for (const Arc &other : second.arcs(pair[1], arc.symbol)) {
            move(arc.symbol, {arc.target, other.target});
        }
    }
    for (const Arc &other : second.arcs(pair[1], epsilon)) {
        move(epsilon, {pair[0], other.target});
    }
}

} // namespace

PairAutomaton<Dfa> product(const Dfa &first, const Dfa &second, Connective connective, Budget &budget,
                           const Observer<ProductStep> &observer)
{
    first.requireComplete();
    second.requireComplete();
    Dfa result(first.alphabet());
    PairTable pairs;
    const auto intern = [&](StatePair pair) {
        const PairTable::Entry entry = pairs.intern(pair);
        if (entry.isNew) {
            budget.requireStates(pairs.size());
            budget.requireMemory(pairs.bytes() + result.bytes());
            result.addState(combine(connective, first.isFinal(pair[0]), second.isFinal(pair[1])));
        }
        return entry;
    };

    intern({first.initial(), second.initial()});
    for (std::size_t next = 0; next < pairs.size(); ++next) {
        const auto source = idAt<State>(next);
        const StatePair pair{pairs[source][0], pairs[source][1]};
        budget.spend(result.alphabet().size());
        for (const Symbol symbol : result.alphabet().symbols()) {
            const auto [target, isNew] = intern({first.next(pair[0], symbol), second.next(pair[1], symbol)});
            result.setNext(source, symbol, target);
            if (observer) {
                observer({{source, symbol, target}, isNew});
            }
        }
    }
    return {std::move(result), std::move(pairs).takeRows()};
}

PairAutomaton<Nfa> intersect(const Nfa &first, const Nfa &second, Budget &budget, const Observer<ProductStep> &observer)
{
    PairTable pairs;
    StateFlags finals;
    std::vector<Transition> transitions;
    const auto intern = [&](StatePair pair) {
        const PairTable::Entry entry = pairs.intern(pair);
        if (entry.isNew) {
            finals.append(first.isFinal(pair[0]) && second.isFinal(pair[1]));
        }
        budget.spend();
        budget.requireStates(pairs.size());
        budget.requireMemory(pairs.bytes() + (transitions.capacity() * sizeof(Transition)));
        return entry;
    };

    std::vector<State> initials;
    for (const State one : first.initials()) {
        for (const State other : second.initials()) {
            initials.push_back(intern({one, other}).id);
        }
    }
    for (std::size_t next = 0; next < pairs.size(); ++next) {
        const auto source = idAt<State>(next);
        forEachJointMove(first, second, {pairs[source][0], pairs[source][1]}, [&](Symbol symbol, StatePair pair) {
            const auto [target, isNew] = intern(pair);
            transitions.push_back({source, symbol, target});
            if (observer) {
                observer({transitions.back(), isNew});
            }
        });
    }
    return {Nfa(first.alphabet(), std::move(initials), std::move(finals), transitions), std::move(pairs).takeRows()};
}

} // namespace nerode
