#include "core/algorithms/algebra/matrices.h"

namespace nerode {

BooleanMatrix matrixOf(const Nfa &nfa, Symbol symbol)
{
    BooleanMatrix matrix(nfa.stateCount(), Bits(nfa.stateCount()));
    for (const State state : nfa.states()) {
        for (const Arc &arc : nfa.arcs(state, symbol)) {
            matrix[indexOf(state)].set(indexOf(arc.target));
        }
    }
    return matrix;
}

BooleanMatrix matrixOf(const Nfa &nfa, const Word &word, Budget &budget, const Observer<BooleanMatrix> &observer)
{
    const std::size_t size = nfa.stateCount();
    budget.requireMemory((observer ? word.size() + 3 : 3) * size * (size + 400) / 8);
    BooleanMatrix product(size, Bits(size));
    for (std::size_t state = 0; state < size; ++state) {
        product[state].set(state);
    }
    for (std::size_t place = 0;; ++place) {
        if (observer) {
            observer(product);
        }
        if (place == word.size()) {
            return product;
        }
        const BooleanMatrix factor = matrixOf(nfa, word[place]);
        for (Bits &row : product) {
            for (const std::size_t middle : membersOf(std::exchange(row, Bits(size)))) {
                row |= factor[middle];
                budget.spend(row.num_blocks());
            }
        }
    }
}

std::optional<std::pair<State, State>> acceptingEntry(const Nfa &nfa, const BooleanMatrix &matrix)
{
    for (const State initial : nfa.initials()) {
        for (const std::size_t target : membersOf(matrix[indexOf(initial)])) {
            if (nfa.isFinal(idAt<State>(target))) {
                return std::pair(initial, idAt<State>(target));
            }
        }
    }
    return std::nullopt;
}

} // namespace nerode
