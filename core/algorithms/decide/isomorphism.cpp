#include "core/algorithms/decide/isomorphism.h"

#include "core/base/hash_index.h"

#include <algorithm>
#include <cassert>

namespace nerode {
namespace {

/// A number that twins share: it depends on finality, and on the symbols that leave and enter the state.
IdVector<State, std::uint64_t> looksOf(const Dfa &dfa)
{
    constexpr std::uint64_t odd = 0x9E3779B97F4A7C15;
    IdVector<State, std::uint64_t> looks(dfa.stateCount());
    for (const State state : dfa.states()) {
        looks[state] += dfa.isFinal(state) ? 1U : 0U;
        for (const Symbol symbol : dfa.alphabet().symbols()) {
            if (const State target = dfa.next(state, symbol); target != noState) {
                const std::uint64_t mark = (indexOf(symbol) + 1) * odd;
                looks[state] += (mark ^ (mark >> 29U)) * (target == state ? 4 : 2);
                looks[target] += mark * mark * 2;
            }
        }
    }
    return looks;
}

/// The same in any order of the states. Where it differs, no search is needed.
std::uint64_t digestOf(const IdVector<State, std::uint64_t> &looks)
{
    return std::transform_reduce(looks.begin(), looks.end(), std::uint64_t{0}, std::plus(),
                                 [](std::uint64_t look) { return mixed(look, 0); });
}

class Matcher
{
public:
    Matcher(const Dfa &first, const Dfa &second, Budget &budget)
        : m_first(&first)
        , m_second(&second)
        , m_budget(&budget)
        , m_firstLooks(looksOf(first))
        , m_secondLooks(looksOf(second))
        , m_twins(first.stateCount(), noState)
        , m_isTaken(second.stateCount())
    {}

    std::optional<IdVector<State, State>> run()
    {
        const bool looksAlike =
            m_firstLooks.size() == m_secondLooks.size() && digestOf(m_firstLooks) == digestOf(m_secondLooks);
        const bool isFound = looksAlike && match(m_first->initial(), m_second->initial()) && matchTheRest();
        return isFound ? std::optional(m_twins) : std::nullopt;
    }

private:
    struct Choice
    {
        std::size_t state;
        std::size_t nextCandidate;
        std::size_t matchedCount;
    };

    bool pair(State one, State other)
    {
        m_budget->spend();
        if (one == noState || other == noState) {
            return one == other;
        }
        if (m_twins[one] != noState) {
            return m_twins[one] == other;
        }
        if (m_isTaken[other] || m_firstLooks[one] != m_secondLooks[other]
            || m_first->isFinal(one) != m_second->isFinal(other)) {
            return false;
        }
        m_twins[one] = other;
        m_isTaken[other] = true;
        m_matched.push_back(one);
        return true;
    }

    /// With all that follows from it.
    bool match(State one, State other)
    {
        std::size_t next = m_matched.size();
        bool isSound = pair(one, other);
        for (; isSound && next < m_matched.size(); ++next) {
            const State state = m_matched[next];
            isSound = std::ranges::all_of(m_first->alphabet().symbols(), [&](Symbol symbol) {
                return pair(m_first->next(state, symbol), m_second->next(m_twins[state], symbol));
            });
        }
        return isSound;
    }

    void takeBackTo(std::size_t count)
    {
        for (; m_matched.size() > count; m_matched.pop_back()) {
            m_isTaken[m_twins[m_matched.back()]] = false;
            m_twins[m_matched.back()] = noState;
        }
    }

    Choice choiceFrom(std::size_t state) const
    {
        while (state < m_twins.size() && m_twins[idAt<State>(state)] != noState) {
            ++state;
        }
        return {state, 0, m_matched.size()};
    }

    bool matchTheRest()
    {
        std::vector choices{choiceFrom(0)};
        while (!choices.empty() && choices.back().state < m_twins.size()) {
            const Choice choice = choices.back();
            ++choices.back().nextCandidate;
            takeBackTo(choice.matchedCount);
            if (choice.nextCandidate == m_twins.size()) {
                choices.pop_back();
            } else if (match(idAt<State>(choice.state), idAt<State>(choice.nextCandidate))) {
                choices.push_back(choiceFrom(choice.state));
            }
        }
        return !choices.empty();
    }

    const Dfa *m_first;
    const Dfa *m_second;
    Budget *m_budget;
    IdVector<State, std::uint64_t> m_firstLooks;
    IdVector<State, std::uint64_t> m_secondLooks;
    IdVector<State, State> m_twins;
    StateFlags m_isTaken;
    std::vector<State> m_matched;
};

} // namespace

std::optional<IdVector<State, State>> findIsomorphism(const Dfa &first, const Dfa &second, Budget &budget)
{
    assert(first.alphabet() == second.alphabet());
    return Matcher(first, second, budget).run();
}

} // namespace nerode
