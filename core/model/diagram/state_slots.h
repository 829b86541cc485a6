// Where a Diagram keeps its states and edges. The first ids may be those of a PackedAutomaton. Such a state is copied
// out when it is changed, so an edit costs no more than in any other diagram.
#pragma once

#include "core/model/diagram/packed_automaton.h"

#include <unordered_map>

namespace nerode {

class StateSlots
{
public:
    struct Editable : StateSlot
    {
        std::vector<StateId> sources;
    };

    StateSlots() = default;
    explicit StateSlots(std::shared_ptr<const PackedAutomaton> packed)
        : m_packed(std::move(packed))
        , m_packedCount(m_packed->stateCount())
    {}

    std::size_t size() const { return m_packedCount + m_own.size(); }

    /// Null unless that is all there is, with no change.
    const PackedAutomaton *allPacked() const { return m_changed.empty() && m_own.empty() ? m_packed.get() : nullptr; }

    /// Null unless it holds this state as it is now.
    const PackedAutomaton *packing(StateId id) const
    {
        return indexOf(id) < m_packedCount && (m_changed.empty() || !m_changed.contains(id)) ? m_packed.get() : nullptr;
    }

    const StateSlot &operator[](StateId id) const
    {
        return packing(id) != nullptr ? m_packed->slot(idAt<State>(indexOf(id))) : editable(id);
    }

    /// The states with an edge to this one.
    std::span<const StateId> sources(StateId id) const
    {
        return packing(id) != nullptr ? m_packed->sources(idAt<State>(indexOf(id))) : editable(id).sources;
    }

    /// Adds empty slots if the id is new.
    Editable &edit(StateId id)
    {
        if (indexOf(id) >= m_packedCount) {
            m_own.resize(std::max(m_own.size(), indexOf(id) - m_packedCount + 1));
            return m_own[indexOf(id) - m_packedCount];
        }
        if (packing(id) != nullptr) {
            const std::span<const StateId> entering = sources(id);
            m_changed.emplace(id, Editable{(*this)[id], {entering.begin(), entering.end()}});
        }
        return m_changed.at(id);
    }

private:
    const Editable &editable(StateId id) const
    {
        return indexOf(id) < m_packedCount ? m_changed.at(id) : m_own[indexOf(id) - m_packedCount];
    }

    std::shared_ptr<const PackedAutomaton> m_packed;
    std::size_t m_packedCount = 0;
    std::unordered_map<StateId, Editable> m_changed;
    /// From the id m_packedCount on.
    std::vector<Editable> m_own;
};

} // namespace nerode
