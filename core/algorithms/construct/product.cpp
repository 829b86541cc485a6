#include "core/algorithms/construct/product.h"

#include <cassert>

namespace nerode {
namespace {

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
    assert(first.alphabet() == second.alphabet());
    first.requireComplete();
    second.requireComplete();
    Dfa result(first.alphabet());
    PairTable pairs(first.stateCount(), second.stateCount(), budget);
    const auto intern = [&](StatePair pair) {
        const Interned<State> entry = pairs.intern(pair);
        if (entry.isNew) {
            budget.requireStates(pairs.size());
            result.addState(combine(connective, first.isFinal(pair[0]), second.isFinal(pair[1])));
        }
        return entry;
    };
    const auto after = [&](StatePair pair, Symbol symbol) {
        return StatePair{first.next(pair[0], symbol), second.next(pair[1], symbol)};
    };
    intern({first.initial(), second.initial()});
    for (std::size_t next = 0; next < pairs.size(); ++next) {
        const auto source = idAt<State>(next);
        const StatePair pair = pairs[source];
        const StatePair dueSoon = pairs[idAt<State>(std::min(next + 8, pairs.size() - 1))];
        budget.spend(result.alphabet().size());
        budget.requireMemory(pairs.bytes() + result.bytes());
        for (const Symbol symbol : result.alphabet().symbols()) {
            pairs.expect(after(dueSoon, symbol));
            const auto [target, isNew] = intern(after(pair, symbol));
            result.setNext(source, symbol, target);
            if (observer) {
                observer({{source, symbol, target}, isNew});
            }
        }
    }
    return {std::move(result), std::move(pairs).takePairs()};
}

PairAutomaton<Nfa> intersect(const Nfa &first, const Nfa &second, Budget &budget, const Observer<ProductStep> &observer)
{
    assert(first.alphabet() == second.alphabet());
    PairTable pairs(first.stateCount(), second.stateCount(), budget);
    StateFlags finals;
    Rows<Arc> rows;
    const auto intern = [&](StatePair pair) {
        const Interned<State> entry = pairs.intern(pair);
        if (entry.isNew) {
            finals.append(first.isFinal(pair[0]) && second.isFinal(pair[1]));
        }
        budget.spend();
        budget.requireStates(pairs.size());
        budget.requireMemory(pairs.bytes() + rows.bytes());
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
        forEachJointMove(first, second, pairs[source], [&](Symbol symbol, StatePair pair) {
            const auto [target, isNew] = intern(pair);
            rows.add({symbol, target});
            if (observer) {
                observer({{source, symbol, target}, isNew});
            }
        });
        rows.endRow();
    }
    rows.makeSets();
    return {Nfa(first.alphabet(), std::move(initials), std::move(finals), std::move(rows)),
            std::move(pairs).takePairs()};
}

} // namespace nerode
