// The powerset construction: a state of the DFA is the set of NFA states that some word leads to. Only reachable
// sets are built, breadth first.
#pragma once

#include "core/algorithms/epsilon_closure.h"
#include "core/model/dfa.h"
#include "core/model/sequence_table.h"
#include "core/model/step.h"

namespace nerode {

/// Whether a result has the state from which nothing is accepted, or lacks the transitions into it.
enum class Trap : std::uint8_t { Keep, LeaveOut };

/// The transition of one subset on one symbol has been worked out.
struct PowersetStep
{
    /// Its target is `noState` if that is the empty set, and left out.
    Transition transition;
    /// Where the symbol leads, before ε-moves.
    std::vector<State> moved;
    bool isNew;
};

struct SubsetAutomaton
{
    Dfa dfa;
    /// For each state of the DFA, its sorted set.
    Rows<State> subsets;
};

/// The construction, one state at a time, for searches that may stop before it is complete.
class Powerset
{
public:
    Powerset(const Nfa &nfa, Trap trap, Budget &budget, Observer<PowersetStep> observer = {});

    /// The part built so far.
    const Dfa &dfa() const { return m_dfa; }
    /// Works out the transitions of every state up to this one.
    void expandThrough(State state);
    SubsetAutomaton finish() &&;

private:
    void expand(State source);
    State intern(const std::vector<State> &subset);

    const Nfa *m_nfa;
    Trap m_trap;
    Budget *m_budget;
    Observer<PowersetStep> m_observer;
    EpsilonClosure m_closure;
    SequenceTable<State, State> m_subsets;
    IdVector<Symbol, std::vector<State>> m_targetsBySymbol;
    Dfa m_dfa;
    std::size_t m_expandedCount = 0;
};

/// The empty set stays in any case if it is the initial state.
SubsetAutomaton determinize(const Nfa &nfa, Trap trap, Budget &budget, const Observer<PowersetStep> &observer = {});

} // namespace nerode
