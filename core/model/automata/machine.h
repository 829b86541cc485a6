// What algorithms read of the other kinds: an Nfa whose symbols stand for whole labels, such as a/01. So trimming and
// refining partitions work on them as they are.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"
#include "core/model/diagram/diagram.h"

#include <map>

namespace nerode {

/// The label of a transducer or a Mealy machine, whose one field is the word that it writes.
inline Label labelWriting(TextWord read, TextWord written)
{
    Label label{std::move(read)};
    label.fields.emplace_back(std::move(written));
    return label;
}

/// What such a label writes.
inline const TextWord &outputOf(const Label &label)
{
    return label.word(0);
}

struct Machine
{

    /// In a kind without final states, all are final here.
    Nfa nfa;
    /// Sorted, so the arcs of a state are sorted by what they read.
    IdVector<Symbol, Label> labels;
    IdVector<State, TextWord> outputs;
    Alphabet inputs;

    /// The states are in the diagram's order.
    static Machine of(const Diagram &diagram, Budget &budget);

    const Label &labelOf(const Arc &arc) const { return labels[arc.symbol]; }
    /// The arc's own output, or for a label without fields that of the state which it enters.
    const TextWord &writtenBy(const Arc &arc) const
    {
        return labelOf(arc).fields.empty() ? outputs[arc.target] : outputOf(labelOf(arc));
    }
    Alphabet outputAlphabet() const;
    /// One initial state, each transition reads one symbol, and no two of a state read the same.
    bool isDeterministic() const;
};

class MachineBuilder
{
public:
    MachineBuilder(Alphabet inputs, Budget &budget);

    State addState(bool isInitial, bool isFinal, TextWord output = {});
    /// Copies all its states, with their flags and outputs.
    void addStatesOf(const Machine &machine);
    void add(State source, const Label &label, State target);
    Machine finish() &&;

private:
    Alphabet m_inputs;
    Budget *m_budget;
    std::vector<State> m_initials;
    StateFlags m_finals;
    IdVector<State, TextWord> m_outputs;
    /// The labels are numbered in the order in which they were first added.
    std::map<Label, Symbol, Label::Order> m_symbols;
    FlatArray<Transition> m_transitions;
};

} // namespace nerode
