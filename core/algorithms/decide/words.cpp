#include "core/algorithms/decide/words.h"

#include "core/algorithms/construct/reverse.h"
#include "core/algorithms/graph/epsilon_closure.h"

#include <algorithm>
#include <deque>
#include <limits>
#include <map>
#include <utility>

namespace nerode {
namespace {

constexpr std::size_t never = std::numeric_limits<std::size_t>::max();

/// For each state, the length of the shortest word that takes it to a final one. ε-moves cost nothing.
IdVector<State, std::size_t> distancesToFinal(const Nfa &nfa, Budget &budget)
{
    const Nfa backwards = reverse(nfa, budget);
    IdVector<State, std::size_t> distances(nfa.stateCount(), never);
    std::deque<State> pending(backwards.initials().begin(), backwards.initials().end());
    for (const State state : pending) {
        distances[state] = 0;
    }
    while (!pending.empty()) {
        const State state = pending.front();
        pending.pop_front();
        for (const Arc &arc : backwards.arcs(state)) {
            budget.spend();
            const std::size_t distance = distances[state] + (arc.symbol == epsilon ? 0 : 1);
            if (distance < distances[arc.target]) {
                distances[arc.target] = distance;
                pending.insert(arc.symbol == epsilon ? pending.begin() : pending.end(), arc.target);
            }
        }
    }
    return distances;
}

class WordSearch
{
public:
    WordSearch(const Nfa &nfa, std::size_t count, Budget &budget)
        : m_nfa(&nfa)
        , m_budget(&budget)
        , m_closure(nfa)
        , m_distances(distancesToFinal(nfa, budget))
        , m_wantedCount(count)
    {}

    std::vector<Word> run()
    {
        std::vector<Word> words;
        offer({}, m_nfa->initials());
        while (!m_prefixes.empty()) {
            auto best = m_prefixes.extract(m_prefixes.begin());
            --m_wantedCount;
            words.push_back(complete(std::move(best.key().second), std::move(best.mapped())));
            m_wordBytes += words.back().size() * sizeof(Symbol);
            m_budget->requireMemory(m_wordBytes);
        }
        return words;
    }

private:
    std::size_t distanceOf(const std::vector<State> &states) const
    {
        std::size_t least = never;
        for (const State state : states) {
            least = std::min(least, m_distances[state]);
        }
        return least;
    }

    /// Each prefix kept yields a word, so no more are kept than words are wanted.
    void offer(const Word &prefix, std::vector<State> states)
    {
        const std::size_t distance = distanceOf(states);
        if (distance == never || m_wantedCount == 0) {
            return;
        }
        const std::size_t length = prefix.size() + distance;
        if (m_prefixes.size() == m_wantedCount && length > m_prefixes.rbegin()->first.first) {
            return;
        }
        m_budget->spend(prefix.size());
        m_prefixes.emplace(std::pair(length, prefix), std::move(states));
        if (m_prefixes.size() > m_wantedCount) {
            m_prefixes.erase(std::prev(m_prefixes.end()));
        }
    }

    std::map<Symbol, std::vector<State>> successors(std::vector<State> states)
    {
        m_closure.close(states);
        std::map<Symbol, std::vector<State>> targets;
        for (const State state : states) {
            m_budget->spend(m_nfa->arcs(state).size());
            for (const Arc &arc : m_nfa->arcs(state)) {
                targets[arc.symbol].push_back(arc.target);
            }
        }
        targets.erase(epsilon);
        return targets;
    }

    /// Extends a prefix to its first word, and offers each branch that it passes.
    Word complete(Word word, std::vector<State> states)
    {
        for (std::size_t distance = distanceOf(states);; --distance) {
            std::optional<Symbol> next;
            for (auto &[symbol, targets] : successors(std::exchange(states, {}))) {
                if (!next && distance > 0 && distanceOf(targets) == distance - 1) {
                    next = symbol;
                    states = std::move(targets);
                } else {
                    word.push_back(symbol);
                    offer(word, std::move(targets));
                    word.pop_back();
                }
            }
            if (!next) {
                return word;
            }
            word.push_back(*next);
        }
    }

    const Nfa *m_nfa;
    Budget *m_budget;
    EpsilonClosure m_closure;
    IdVector<State, std::size_t> m_distances;
    std::size_t m_wantedCount;
    std::size_t m_wordBytes = 0;
    /// By the length of its first word and then by itself, with the states that it leads to. No prefix starts another,
    /// so this is also the order of those words.
    std::map<std::pair<std::size_t, Word>, std::vector<State>> m_prefixes;
};

} // namespace

std::vector<Word> firstWords(const Nfa &nfa, std::size_t count, Budget &budget)
{
    return WordSearch(nfa, count, budget).run();
}

} // namespace nerode
