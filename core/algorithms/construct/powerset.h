// The powerset construction: a state of the DFA is the set of NFA states that some word leads to. Only reachable
// sets are built, breadth first.
#pragma once

#include "core/algorithms/construct/subsets/subset_table.h"
#include "core/base/observer.h"
#include "core/model/automata/dfa.h"

namespace nerode {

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
    /// For each state of the DFA, its set.
    std::shared_ptr<const SubsetTable> subsets;
};

/// The construction, a few states at a time, for searches that may stop before it is complete.
class Powerset
{
public:
    Powerset(const Nfa &nfa, Trap trap, Budget &budget, Observer<PowersetStep> observer = {},
             SubsetStorage storage = SubsetStorage::WhicheverFits);

    /// The part built so far.
    const Dfa &dfa() const { return m_dfa; }
    /// Works out the transitions of every state up to this one.
    void expandThrough(State state);
    SubsetAutomaton finish() &&;

private:
    void expand(std::size_t count);
    void addNextState();
    void report(const Transition &transition, bool isNew) const;

    const Nfa *m_nfa;
    Budget *m_budget;
    Observer<PowersetStep> m_observer;
    std::unique_ptr<SubsetTable> m_subsets;
    Dfa m_dfa;
    std::size_t m_expandedCount = 0;
    std::vector<State> m_targets;
};

/// The empty set stays in any case if it is the initial state.
SubsetAutomaton determinize(const Nfa &nfa, Trap trap, Budget &budget, const Observer<PowersetStep> &observer = {});

} // namespace nerode
