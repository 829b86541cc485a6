// The states and edges of a diagram as a bare Nfa or Dfa. A state gets its name and its edges only when someone asks
// for them, so a result of a million states costs a tenth of the time and the memory. It never changes, and any thread
// may ask.
#pragma once

#include "core/model/automata/dfa.h"
#include "core/model/diagram/diagram_parts.h"

#include <functional>
#include <memory>
#include <mutex>
#include <variant>

namespace nerode {

/// The id that a state has in the diagram of its automaton.
constexpr StateId drawnId(State state)
{
    return idAt<StateId>(indexOf(state));
}

struct OutgoingEdge
{
    EdgeKey key{};
    Edge edge;

    bool operator==(const OutgoingEdge &) const = default;
};

/// What a diagram holds under one id.
struct StateSlot
{
    std::optional<DiagramState> state;
    /// Sorted by target.
    std::vector<OutgoingEdge> outgoing;
};

using AnyAutomaton = std::variant<std::shared_ptr<const Nfa>, std::shared_ptr<const Dfa>>;
using Namer = std::function<std::string(State)>;
using TransitionVisitor = std::function<void(EdgeKey, const Label &)>;

class PackedAutomaton
{
public:
    /// No two states may get the same name.
    PackedAutomaton(AnyAutomaton automaton, Namer namer);

    const Alphabet &alphabet() const;
    std::size_t stateCount() const;
    bool isInitial(State state) const;
    bool isFinal(State state) const;
    /// Sorted by symbol. They may be in `buffer`.
    std::span<const Arc> arcs(State state, FlatArray<Arc> &buffer) const;
    /// A Dfa is converted by the first call.
    const std::shared_ptr<const Nfa> &nfa() const;
    std::string name(State state) const { return m_namer(state); }
    DiagramState drawn(State state) const;
    /// By target, and then as the labels of an edge are sorted.
    void visitTransitions(State source, const TransitionVisitor &visit) const;

    /// Unpacks the state and its neighbours in number, for good.
    const StateSlot &slot(State state) const;
    /// The states with an edge to this one, each once. The first call reads all transitions.
    std::span<const StateId> sources(State state) const;

private:
    static constexpr std::size_t pageSize = 32;

    struct Page
    {
        std::once_flag once;
        std::vector<StateSlot> slots;
    };

    StateSlot unpacked(State state) const;

    /// Null if it was made of an Nfa.
    std::shared_ptr<const Dfa> m_dfa;
    mutable std::once_flag m_nfaOnce;
    mutable std::shared_ptr<const Nfa> m_nfa;
    Namer m_namer;
    /// ε, and then each symbol.
    std::vector<Label> m_labels;
    mutable std::vector<Page> m_pages;
    mutable std::once_flag m_sourcesOnce;
    mutable Rows<StateId> m_sources;
};

} // namespace nerode
