#include "core/model/automata/nfa.h"

#include <algorithm>

namespace nerode {
namespace {

Rows<Arc> rowsOf(std::size_t stateCount, std::span<const Transition> transitions)
{
    auto rows = Rows<Arc>::grouped(stateCount, [&](const auto &add) {
        for (const Transition &transition : transitions) {
            add(indexOf(transition.source), Arc{transition.symbol, transition.target});
        }
    });
    rows.makeSets();
    return rows;
}

} // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): moving `finals` would race with reading its size.
Nfa::Nfa(Alphabet alphabet, std::vector<State> initials, StateFlags finals, std::span<const Transition> transitions)
    : Nfa(std::move(alphabet), std::move(initials), finals, rowsOf(finals.size(), transitions))
{}

Nfa::Nfa(Alphabet alphabet, std::vector<State> initials, StateFlags finals, Rows<Arc> rows)
    : m_alphabet(std::move(alphabet))
    , m_initials(std::move(initials))
    , m_finals(std::move(finals))
    , m_arcs(std::move(rows))
{
    std::ranges::sort(m_initials);
    m_initials.erase(std::ranges::unique(m_initials).begin(), m_initials.end());
    for (const State state : states()) {
        const std::span<const Arc> row = arcs(state);
        m_hasEpsilonMoves = m_hasEpsilonMoves || (!row.empty() && row.back().symbol == epsilon);
        m_hasChoices = m_hasChoices || std::ranges::adjacent_find(row, {}, &Arc::symbol) != row.end();
    }
}

bool Nfa::isInitial(State state) const
{
    return std::ranges::binary_search(m_initials, state);
}

std::vector<State> statesIn(const StateFlags &flags)
{
    std::vector<State> states;
    std::ranges::copy_if(flags.ids(), std::back_inserter(states), [&](State state) { return flags[state]; });
    return states;
}

void appendPath(std::vector<Transition> &transitions, State from, const Word &word, State to, std::size_t &stateCount)
{
    for (std::size_t place = 0; place + 1 < word.size(); ++place) {
        transitions.push_back({from, word[place], idAt<State>(stateCount++)});
        from = transitions.back().target;
    }
    transitions.push_back({from, word.empty() ? epsilon : word.back(), to});
}

std::vector<State> Nfa::finalStates() const
{
    return statesIn(m_finals);
}

bool Nfa::anyFinal(std::span<const State> states) const
{
    return std::ranges::any_of(states, [this](State state) { return isFinal(state); });
}

std::span<const Arc> Nfa::arcs(State state, Symbol symbol) const
{
    const auto found = std::ranges::equal_range(arcs(state), symbol, {}, &Arc::symbol);
    return {found.begin(), found.end()};
}

std::vector<Transition> Nfa::transitions() const
{
    std::vector<Transition> all;
    all.reserve(transitionCount());
    for (const State state : states()) {
        for (const Arc &arc : arcs(state)) {
            all.push_back({state, arc.symbol, arc.target});
        }
    }
    return all;
}

std::vector<State> Nfa::targets(std::span<const State> states, Symbol symbol) const
{
    std::vector<State> found;
    for (const State state : states) {
        std::ranges::transform(arcs(state, symbol), std::back_inserter(found), &Arc::target);
    }
    return found;
}

bool Nfa::isComplete() const
{
    if (!m_hasChoices && !m_hasEpsilonMoves) {
        return transitionCount() == stateCount() * m_alphabet.size();
    }
    return std::ranges::all_of(states(), [this](State state) { return isCompleteAt(state); });
}

bool Nfa::isCompleteAt(State state) const
{
    std::size_t nextWanted = 0;
    for (const Arc &arc : arcs(state)) {
        if (indexOf(arc.symbol) == nextWanted) {
            ++nextWanted;
        }
    }
    return nextWanted == m_alphabet.size();
}

Nfa Nfa::over(const Alphabet &wider) const
{
    IdVector<Symbol, Symbol> renumbered;
    for (const Symbol symbol : wider.symbols()) {
        if (m_alphabet.find(wider.text(symbol))) {
            renumbered.append(symbol);
        }
    }
    // Both alphabets are sorted, so the rows stay so.
    Rows<Arc> rows;
    for (const State state : states()) {
        for (const auto &[symbol, target] : arcs(state)) {
            rows.add({symbol == epsilon ? epsilon : renumbered[symbol], target});
        }
        rows.endRow();
    }
    return {wider, m_initials, m_finals, std::move(rows)};
}

} // namespace nerode
