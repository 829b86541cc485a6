#include "core/model/diagram.h"

#include <algorithm>
#include <stdexcept>

namespace nerode {

std::vector<StateId> Diagram::stateIds() const
{
    std::vector<StateId> ids;
    ids.reserve(m_stateCount);
    for (const StateId id : m_slots.ids()) {
        if (m_slots[id].state) {
            ids.push_back(id);
        }
    }
    return ids;
}

bool Diagram::contains(StateId id) const
{
    return m_slots.contains(id) && m_slots[id].state;
}

const DiagramState &Diagram::state(StateId id) const
{
    if (m_slots.contains(id)) {
        if (const std::optional<DiagramState> &found = m_slots[id].state) {
            return *found;
        }
    }
    throw std::out_of_range("the diagram has no such state");
}

std::optional<StateId> Diagram::findState(std::string_view name) const
{
    for (const StateId id : m_slots.ids()) {
        if (contains(id) && state(id).name == name) {
            return id;
        }
    }
    return std::nullopt;
}

const Edge *Diagram::findEdge(EdgeKey key) const
{
    if (!contains(key.from)) {
        return nullptr;
    }
    const auto outgoing = edgesFrom(key.from);
    const auto found = std::ranges::lower_bound(outgoing, key, {}, &OutgoingEdge::key);
    return found != outgoing.end() && found->key == key ? &found->edge : nullptr;
}

std::vector<EdgeKey> Diagram::edgesAt(StateId id) const
{
    std::vector<EdgeKey> keys;
    for (const OutgoingEdge &outgoing : edgesFrom(id)) {
        keys.push_back(outgoing.key);
    }
    for (const StateId source : m_slots[id].sources) {
        if (source != id) {
            keys.push_back({source, id});
        }
    }
    return keys;
}

NoteId Diagram::nextNoteId() const
{
    return idAt<NoteId>(m_notes.empty() ? 0 : indexOf(m_notes.rbegin()->first) + 1);
}

Alphabet Diagram::alphabet() const
{
    std::vector<std::string> symbols = m_properties.declaredAlphabet.texts();
    for (const auto &[symbol, uses] : m_symbolUses) {
        symbols.push_back(symbol);
    }
    return Alphabet(std::move(symbols));
}

bool Diagram::hasAllPositions() const
{
    return std::ranges::all_of(m_slots, [](const Slot &slot) { return !slot.state || slot.state->position; });
}

void Diagram::exchange(Edit &edit)
{
    std::visit([this](auto &part) { exchangePart(part); }, edit);
}

void Diagram::applyAll(Edits edits)
{
    for (Edit &edit : edits) {
        exchange(edit);
    }
}

StateId Diagram::addState(DiagramState state)
{
    ++m_stateCount;
    return m_slots.append({std::move(state), {}, {}});
}

void Diagram::addTransition(EdgeKey key, Label label)
{
    Edge &edge = findOrInsertEdge(key);
    if (!edge.reads(label.read)) {
        countLabel(label);
        edge.add(std::move(label));
    }
}

void Diagram::removeTransition(EdgeKey key, const TextWord &word)
{
    if (const Edge *found = findEdge(key)) {
        Edge edge = *found;
        edge.remove(word);
        apply(EdgeEdit{key, std::move(edge)});
    }
}

bool Diagram::operator==(const Diagram &other) const
{
    const std::vector<StateId> ids = stateIds();
    const auto isSameState = [&](StateId id) {
        return state(id) == other.state(id) && m_slots[id].outgoing == other.m_slots[id].outgoing;
    };
    return m_properties == other.m_properties && m_notes == other.m_notes && ids == other.stateIds()
        && std::ranges::all_of(ids, isSameState);
}

void Diagram::exchangePart(StateEdit &edit)
{
    m_slots.resize(std::max(m_slots.size(), indexOf(edit.id) + 1));
    Slot &slot = m_slots[edit.id];
    if (!edit.state && !(slot.outgoing.empty() && slot.sources.empty())) {
        throw std::invalid_argument("a state was removed before its edges");
    }
    std::swap(slot.state, edit.state);
    m_stateCount += slot.state ? 1U : 0U;
    m_stateCount -= edit.state ? 1U : 0U;
}

void Diagram::exchangePart(EdgeEdit &edit)
{
    Edge incoming = std::move(edit.edge).value_or(Edge());
    Edge &stored = findOrInsertEdge(edit.key);
    std::swap(stored, incoming);
    for (const Label &label : stored.labels) {
        countLabel(label);
    }
    for (const Label &label : incoming.labels) {
        discountLabel(label);
    }
    if (stored.labels.empty()) {
        eraseEdge(edit.key);
    }
    edit.edge = incoming.labels.empty() ? std::nullopt : std::optional(std::move(incoming));
}

void Diagram::exchangePart(NoteEdit &edit)
{
    auto old = m_notes.extract(edit.id);
    if (edit.note) {
        m_notes.emplace(edit.id, std::move(*edit.note));
    }
    edit.note = old ? std::optional(std::move(old.mapped())) : std::nullopt;
}

void Diagram::exchangePart(Properties &properties)
{
    std::swap(m_properties, properties);
}

Edge &Diagram::findOrInsertEdge(EdgeKey key)
{
    if (!contains(key.from) || !contains(key.to)) {
        throw std::invalid_argument("an edge was added before its states");
    }
    std::vector<OutgoingEdge> &outgoing = m_slots[key.from].outgoing;
    auto place = std::ranges::lower_bound(outgoing, key, {}, &OutgoingEdge::key);
    if (place == outgoing.end() || place->key != key) {
        place = outgoing.insert(place, {key, {}});
        m_slots[key.to].sources.push_back(key.from);
        ++m_edgeCount;
    }
    return place->edge;
}

void Diagram::eraseEdge(EdgeKey key)
{
    std::erase_if(m_slots[key.from].outgoing, [&](const OutgoingEdge &outgoing) { return outgoing.key == key; });
    std::erase(m_slots[key.to].sources, key.from);
    --m_edgeCount;
}

void Diagram::countLabel(const Label &label)
{
    ++m_transitionCount;
    m_wordLabelCount += label.read.size() > 1 ? 1U : 0U;
    for (const std::string &symbol : label.read) {
        ++m_symbolUses[symbol];
    }
}

void Diagram::discountLabel(const Label &label)
{
    --m_transitionCount;
    m_wordLabelCount -= label.read.size() > 1 ? 1U : 0U;
    for (const std::string &symbol : label.read) {
        if (--m_symbolUses[symbol] == 0) {
            m_symbolUses.erase(symbol);
        }
    }
}

} // namespace nerode
