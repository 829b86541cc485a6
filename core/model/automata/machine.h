// What algorithms read of the other kinds: an Nfa whose symbols stand for whole labels, such as a/01. So trimming and
// refining partitions work on them as they are.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"
#include "core/model/diagram/diagram.h"

#include <map>

namespace nerode {

struct Machine
{
    MachineKind kind{};
    /// In a kind without final states, all are final here.
    Nfa nfa;
    /// Sorted, so the arcs of a state are sorted by what they read.
    IdVector<Symbol, Label> labels;
    IdVector<State, TextWord> outputs;
    Alphabet inputs;

    /// The states are in the diagram's order.
    static Machine of(const Diagram &diagram, Budget &budget);

    const Label &labelOf(const Arc &arc) const { return labels[arc.symbol]; }
    /// On the edge, or else in the state that it enters.
    const TextWord &writtenBy(const Arc &arc) const
    {
        return kind == MachineKind::Moore ? outputs[arc.target] : labelOf(arc).write;
    }
    Alphabet outputAlphabet() const;
    /// One initial state, each transition reads one symbol, and no two of a state read the same.
    bool isDeterministic() const;
};

class MachineBuilder
{
public:
    MachineBuilder(MachineKind kind, Alphabet inputs, Budget &budget);

    State addState(bool isInitial, bool isFinal, TextWord output = {});
    /// With their flags, and with their outputs if this kind has any.
    void addStatesOf(const Machine &machine);
    void add(State source, const Label &label, State target);
    Machine finish() &&;

private:
    MachineKind m_kind;
    Alphabet m_inputs;
    Budget *m_budget;
    std::vector<State> m_initials;
    StateFlags m_finals;
    IdVector<State, TextWord> m_outputs;
    /// Numbered as first seen.
    std::map<Label, Symbol, Label::Order> m_symbols;
    FlatArray<Transition> m_transitions;
};

} // namespace nerode
