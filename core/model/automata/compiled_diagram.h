#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"
#include "core/model/diagram/diagram.h"

namespace nerode {

/// A Diagram as an Nfa, with the way back. The diagram's states come first, in their order. A label that is a word
/// becomes a chain of inner states.
class CompiledDiagram
{
public:
    struct InnerState
    {
        EdgeKey edge;
        /// How many symbols of the label have been read.
        std::size_t position;
    };

    CompiledDiagram(const Diagram &diagram, Budget &budget);

    const Nfa &nfa() const { return *m_nfa; }
    bool isDrawn(State state) const { return indexOf(state) < m_drawnStates.size(); }
    /// The state must be one that is drawn.
    StateId idOf(State state) const { return m_drawnStates[indexOf(state)]; }
    /// The state must lie inside a word label.
    const InnerState &innerState(State state) const { return m_innerStates[indexOf(state) - m_drawnStates.size()]; }
    /// The diagram must contain the state.
    State stateOf(StateId id) const { return m_stateOfId[id]; }
    EdgeKey edgeOf(const Transition &transition) const;

private:
    Nfa compile(const Diagram &diagram, Budget &budget);

    std::vector<StateId> m_drawnStates;
    IdVector<StateId, State> m_stateOfId;
    std::vector<InnerState> m_innerStates;
    std::shared_ptr<const Nfa> m_nfa;
};

} // namespace nerode
