#pragma once

#include "core/base/rows.h"
#include "core/model/automata/alphabet.h"

#include <compare>
#include <span>

namespace nerode {

/// A transition, seen from its source.
struct Arc
{
    Symbol symbol;
    State target;

    auto operator<=>(const Arc &) const = default;
};

struct Transition
{
    State source;
    Symbol symbol;
    State target;

    auto operator<=>(const Transition &) const = default;
};

/// An immutable nondeterministic automaton with ε-moves and any number of initial states.
class Nfa
{
public:
    /// The transitions may come in any order, and repeated. `finals` gives the number of states.
    Nfa(Alphabet alphabet, std::vector<State> initials, StateFlags finals, std::span<const Transition> transitions);

    /// Each row is sorted, and has no repeats.
    Nfa(Alphabet alphabet, std::vector<State> initials, StateFlags finals, Rows<Arc> rows);

    const Alphabet &alphabet() const { return m_alphabet; }
    std::size_t stateCount() const { return m_finals.size(); }
    std::size_t transitionCount() const { return m_arcs.itemCount(); }
    std::size_t bytes() const { return m_arcs.bytes(); }
    auto states() const { return m_finals.ids(); }

    /// Sorted.
    const std::vector<State> &initials() const { return m_initials; }
    bool isInitial(State state) const;
    const StateFlags &finals() const { return m_finals; }
    bool isFinal(State state) const { return m_finals[state]; }
    std::vector<State> finalStates() const;
    bool anyFinal(std::span<const State> states) const;

    /// Sorted by symbol and then by target, so ε-moves come last.
    std::span<const Arc> arcs(State state) const { return m_arcs[indexOf(state)]; }
    std::span<const Arc> arcs(State state, Symbol symbol) const;
    const Rows<Arc> &rows() const { return m_arcs; }
    /// Where the states go on the symbol, in no order and with repeats.
    std::vector<State> targets(std::span<const State> states, Symbol symbol) const;
    std::vector<Transition> transitions() const;

    bool hasEpsilonMoves() const { return m_hasEpsilonMoves; }
    /// One initial state, no ε-move, and at most one transition for each state and symbol.
    bool isDeterministic() const { return m_initials.size() == 1 && !m_hasEpsilonMoves && !m_hasChoices; }
    /// At least one transition for each state and symbol.
    bool isComplete() const;
    bool isCompleteAt(State state) const;

    /// The same automaton over an alphabet that includes this one's.
    Nfa over(const Alphabet &wider) const;

    bool operator==(const Nfa &) const = default;

private:
    Alphabet m_alphabet;
    std::vector<State> m_initials;
    StateFlags m_finals;
    Rows<Arc> m_arcs;
    bool m_hasEpsilonMoves = false;
    /// Whether a state has two transitions on one symbol.
    bool m_hasChoices = false;
};

/// The states whose flag is set, in order.
std::vector<State> statesIn(const StateFlags &flags);

/// Adds transitions that read the word, or one on ε. The states between them are new, and counted in `stateCount`.
void appendPath(std::vector<Transition> &transitions, State from, const Word &word, State to, std::size_t &stateCount);

} // namespace nerode
