#include "core/algorithms/decide/equivalence.h"

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/decide/word_tree.h"

#include <cassert>

namespace nerode {
namespace {

/// Over the states of both automata: the first's at even places, and the second's at odd ones.
class UnionFind
{
public:
    /// Returns whether they were apart.
    bool unite(State first, State second)
    {
        const std::size_t one = find(2 * indexOf(first));
        const std::size_t other = find((2 * indexOf(second)) + 1);
        m_parents[std::max(one, other)] = std::min(one, other);
        return one != other;
    }

private:
    std::size_t find(std::size_t place)
    {
        while (m_parents.size() <= place) {
            m_parents.push_back(m_parents.size());
        }
        while (m_parents[place] != place) {
            place = m_parents[place] = m_parents[m_parents[place]];
        }
        return place;
    }

    std::vector<std::size_t> m_parents;
};

/// `expand(one, other)` makes sure that the two states have their transitions.
template <class Expand>
std::optional<Counterexample> hopcroftKarp(const Dfa &first, const Dfa &second, const Expand &expand, Budget &budget,
                                           const Observer<PairStep> &observer)
{
    constexpr std::size_t bytesPerPair = 48;
    UnionFind classes;
    WordTree words;
    std::vector<std::pair<State, State>> pairs{{first.initial(), second.initial()}};
    for (std::size_t next = 0; next < pairs.size(); ++next) {
        const auto [one, other] = pairs[next];
        const bool differs = first.isFinal(one) != second.isFinal(other);
        const bool isNew = !differs && classes.unite(one, other);
        if (observer) {
            const PairStep::Outcome ifAlike = isNew ? PairStep::Outcome::United : PairStep::Outcome::Known;
            observer({one, other, words.wordTo(next), differs ? PairStep::Outcome::Differs : ifAlike});
        }
        if (differs) {
            return Counterexample{words.wordTo(next), first.isFinal(one)};
        }
        if (isNew) {
            expand(one, other);
            for (const Symbol symbol : first.alphabet().symbols()) {
                pairs.emplace_back(first.next(one, symbol), second.next(other, symbol));
                words.extend(next, symbol);
            }
            budget.spend(first.alphabet().size());
            budget.requireMemory(pairs.size() * bytesPerPair);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Counterexample> findCounterexample(const Nfa &first, const Nfa &second, Budget &budget)
{
    assert(first.alphabet() == second.alphabet());
    Powerset left(first, Trap::Keep, budget);
    Powerset right(second, Trap::Keep, budget);
    const auto expand = [&](State one, State other) {
        left.expandThrough(one);
        right.expandThrough(other);
    };
    return hopcroftKarp(left.dfa(), right.dfa(), expand, budget, {});
}

std::optional<Counterexample> findCounterexample(const Dfa &first, const Dfa &second, Budget &budget,
                                                 const Observer<PairStep> &observer)
{
    assert(first.alphabet() == second.alphabet());
    first.requireComplete();
    second.requireComplete();
    return hopcroftKarp(first, second, [](State, State) {}, budget, observer);
}

} // namespace nerode
