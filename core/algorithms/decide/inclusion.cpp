#include "core/algorithms/decide/inclusion.h"

#include "core/algorithms/decide/equivalence.h"
#include "core/algorithms/decide/word_tree.h"
#include "core/algorithms/graph/epsilon_closure.h"
#include "core/algorithms/graph/reachability.h"
#include "core/base/sequence_table.h"

#include <cassert>
#include <deque>

namespace nerode {
namespace {

class AntichainSearch
{
public:
    AntichainSearch(const Nfa &small, const Nfa &big, Budget &budget)
        : m_small(&small)
        , m_big(&big)
        , m_budget(&budget)
        , m_smallClosure(small)
        , m_bigClosure(big)
        , m_isLive(liveStates(small, budget))
        , m_antichains(small.stateCount())
    {}

    std::optional<Word> run()
    {
        offer(m_small->initials(), m_big->initials());
        for (std::size_t node = 0; !m_queue.empty(); ++node) {
            const Node current = std::move(m_queue.front());
            m_queue.pop_front();
            const std::vector<State> set(m_sets[current.set].begin(), m_sets[current.set].end());
            if (m_small->anyFinal(current.states) && !m_big->anyFinal(set)) {
                return m_words.wordTo(node);
            }
            for (const Symbol symbol : m_small->alphabet().symbols()) {
                if (offer(moved(*m_small, current.states, symbol), moved(*m_big, set, symbol))) {
                    m_words.extend(node, symbol);
                }
            }
        }
        return std::nullopt;
    }

private:
    enum class SetId : std::uint32_t {};

    /// All the pairs that one word adds. They share their set.
    struct Node
    {
        std::vector<State> states;
        SetId set;
    };

    struct Member
    {
        /// A bit for each state modulo 64, which settles most comparisons.
        std::uint64_t summary;
        SetId set;
    };

    std::vector<State> moved(const Nfa &nfa, const std::vector<State> &states, Symbol symbol) const
    {
        std::vector<State> targets;
        for (const State state : states) {
            std::ranges::transform(nfa.arcs(state, symbol), std::back_inserter(targets), &Arc::target);
        }
        m_budget->spend(8 + states.size() + targets.size());
        return targets;
    }

    bool isWithin(const Member &inner, const Member &outer) const
    {
        return (inner.summary & ~outer.summary) == 0
            && (inner.set == outer.set || std::ranges::includes(m_sets[outer.set], m_sets[inner.set]));
    }

    /// Returns whether the pair is new, and then keeps it in place of those that it makes needless.
    bool admit(State state, const Member &candidate)
    {
        std::vector<Member> &antichain = m_antichains[state];
        m_budget->spend(antichain.size());
        if (!m_isLive[state]
            || std::ranges::any_of(antichain, [&](const Member &member) { return isWithin(member, candidate); })) {
            return false;
        }
        std::erase_if(antichain, [&](const Member &member) { return isWithin(candidate, member); });
        antichain.push_back(candidate);
        m_budget->requireStates(++m_pairCount);
        return true;
    }

    bool offer(std::vector<State> states, std::vector<State> set)
    {
        constexpr std::size_t bytesPerPair = 96;
        if (states.empty()) {
            return false;
        }
        m_smallClosure.close(states);
        m_bigClosure.close(set);
        Member candidate{0, m_sets.intern(set).id};
        for (const State state : set) {
            candidate.summary |= std::uint64_t{1} << (indexOf(state) % 64);
        }
        std::erase_if(states, [&](State state) { return !admit(state, candidate); });
        m_budget->requireMemory(m_sets.bytes() + (m_pairCount * bytesPerPair));
        if (states.empty()) {
            return false;
        }
        m_queue.push_back({std::move(states), candidate.set});
        return true;
    }

    const Nfa *m_small;
    const Nfa *m_big;
    Budget *m_budget;
    EpsilonClosure m_smallClosure;
    EpsilonClosure m_bigClosure;
    StateFlags m_isLive;
    SequenceTable<SetId, State> m_sets;
    IdVector<State, std::vector<Member>> m_antichains;
    std::deque<Node> m_queue;
    WordTree m_words;
    std::size_t m_pairCount = 0;
};

} // namespace

std::optional<Word> findWordOutside(const Nfa &small, const Nfa &big, Budget &budget)
{
    assert(small.alphabet() == big.alphabet());
    return AntichainSearch(small, big, budget).run();
}

std::optional<Word> findRejectedWord(const Nfa &nfa, Budget &budget)
{
    std::vector<Transition> loops;
    for (const Symbol symbol : nfa.alphabet().symbols()) {
        loops.push_back({State{0}, symbol, State{0}});
    }
    const Nfa everything(nfa.alphabet(), {State{0}}, StateFlags(1, true), loops);
    // A DFA's sets are single states, none within another, so comparing them would only take time.
    if (nfa.isDeterministic()) {
        const std::optional<Counterexample> found = findCounterexample(everything, nfa, budget);
        return found ? std::optional(found->word) : std::nullopt;
    }
    return findWordOutside(everything, nfa, budget);
}

} // namespace nerode
