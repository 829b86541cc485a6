#include "core/algorithms/expressions/kleene.h"

#include "core/algorithms/expressions/simplifier.h"

namespace nerode {
namespace {

std::vector<Term> directPaths(const ExpressionGraph &graph, const std::vector<State> &states, Simplifier &simplifier)
{
    std::vector<Term> table;
    for (const State from : states) {
        for (const State to : states) {
            const Term edge = graph[from].contains(to) ? graph[from].at(to) : ExpressionPool::emptySet;
            table.push_back(from == to ? simplifier.unite(edge, ExpressionPool::emptyWord) : edge);
        }
    }
    return table;
}

/// A path that starts or ends in the new state needs no second term: the star holds it.
std::vector<Term> pathsThrough(const std::vector<Term> &table, std::size_t count, std::size_t through,
                               Simplifier &simplifier)
{
    const Term loop = simplifier.star(table[(through * count) + through]);
    std::vector<Term> next;
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t column = 0; column < count; ++column) {
            const Term in = row == through ? ExpressionPool::emptyWord : table[(row * count) + through];
            const Term out = column == through ? ExpressionPool::emptyWord : table[(through * count) + column];
            const Term detour = simplifier.concatenate({in, loop, out});
            next.push_back(
                row == through || column == through ? detour : simplifier.unite(table[(row * count) + column], detour));
        }
    }
    return next;
}

} // namespace

std::vector<State> kleeneOrder(const ExpressionGraph &graph, std::span<const State> order, ExpressionPool &pool,
                               Budget &budget)
{
    std::vector<State> states;
    eliminateStates(graph, order, pool, budget, [&](const EliminationStep &step) { states.push_back(step.state); });
    return states;
}

Term kleene(const ExpressionGraph &graph, const std::vector<State> &states, ExpressionPool &pool, Budget &budget,
            const Observer<KleeneRound> &observer)
{
    const std::size_t count = states.size();
    budget.requireMemory(2 * count * count * sizeof(Term));
    Simplifier simplifier(pool, budget);
    KleeneRound round{noState, directPaths(graph, states, simplifier)};
    for (std::size_t done = 0; done <= count; ++done) {
        if (observer) {
            observer(round);
        }
        if (done < count) {
            budget.spend(count * count);
            round = {states[done], pathsThrough(round.table, count, done, simplifier)};
        }
    }
    const auto start = idAt<State>(graph.size() - 2);
    const auto end = idAt<State>(graph.size() - 1);
    Term all = ExpressionPool::emptySet;
    for (std::size_t cell = 0; cell < round.table.size(); ++cell) {
        if (graph[start].contains(states[cell / count]) && graph[states[cell % count]].contains(end)) {
            all = simplifier.unite(all, round.table[cell]);
        }
    }
    return all;
}

} // namespace nerode
