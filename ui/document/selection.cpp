#include "ui/document/selection.h"

#include <algorithm>

namespace nerode {
namespace {

template <class Key>
void toggle(std::set<Key> &set, const std::set<Key> &keys)
{
    for (const Key key : keys) {
        if (set.erase(key) == 0) {
            set.insert(key);
        }
    }
}

} // namespace

Parts Parts::allOf(const Diagram &diagram)
{
    Parts all;
    for (const StateId id : diagram.stateIds()) {
        all.states.insert(all.states.end(), id);
    }
    for (const auto &[key, edge] : diagram.edges()) {
        all.edges.insert(all.edges.end(), key);
    }
    for (const auto &[id, note] : diagram.notes()) {
        all.notes.insert(id);
    }
    return all;
}

bool Parts::includes(const Parts &other) const
{
    return std::ranges::includes(states, other.states) && std::ranges::includes(edges, other.edges)
        && std::ranges::includes(notes, other.notes);
}

Parts Parts::united(const Parts &other) const
{
    Parts all = *this;
    all.states.insert(other.states.begin(), other.states.end());
    all.edges.insert(other.edges.begin(), other.edges.end());
    all.notes.insert(other.notes.begin(), other.notes.end());
    return all;
}

Parts Parts::toggled(const Parts &other) const
{
    Parts result = *this;
    toggle(result.states, other.states);
    toggle(result.edges, other.edges);
    toggle(result.notes, other.notes);
    return result;
}

void Selection::set(Parts parts)
{
    if (parts != m_parts) {
        m_parts = std::move(parts);
        Q_EMIT changed();
    }
}

bool Selection::dropMissing(const Diagram &diagram)
{
    const std::size_t countBefore = m_parts.count();
    std::erase_if(m_parts.states, [&](StateId id) { return !diagram.contains(id); });
    std::erase_if(m_parts.edges, [&](EdgeKey key) { return diagram.findEdge(key) == nullptr; });
    std::erase_if(m_parts.notes, [&](NoteId id) { return !diagram.notes().contains(id); });
    return m_parts.count() < countBefore;
}

} // namespace nerode
