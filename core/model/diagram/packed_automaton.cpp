#include "core/model/diagram/packed_automaton.h"

#include "core/base/overloaded.h"

namespace nerode {

PackedAutomaton::PackedAutomaton(AnyAutomaton automaton, Namer namer)
    : m_namer(std::move(namer))
    , m_labels(1)
{
    std::visit(Overloaded{[this](std::shared_ptr<const Nfa> &nfa) { m_nfa = std::move(nfa); },
                          [this](std::shared_ptr<const Dfa> &dfa) { m_dfa = std::move(dfa); }},
               automaton);
    m_pages = std::vector<Page>((stateCount() / pageSize) + 1);
    for (const Symbol symbol : alphabet().symbols()) {
        m_labels.push_back({alphabet().label(symbol)});
    }
}

const Alphabet &PackedAutomaton::alphabet() const
{
    return m_dfa ? m_dfa->alphabet() : m_nfa->alphabet();
}

std::size_t PackedAutomaton::stateCount() const
{
    return m_dfa ? m_dfa->stateCount() : m_nfa->stateCount();
}

bool PackedAutomaton::isInitial(State state) const
{
    return m_dfa ? state == m_dfa->initial() : m_nfa->isInitial(state);
}

bool PackedAutomaton::isFinal(State state) const
{
    return m_dfa ? m_dfa->isFinal(state) : m_nfa->isFinal(state);
}

std::span<const Arc> PackedAutomaton::arcs(State state, FlatArray<Arc> &buffer) const
{
    if (!m_dfa) {
        return m_nfa->arcs(state);
    }
    buffer.clear();
    for (const Symbol symbol : m_dfa->alphabet().symbols()) {
        if (const State target = m_dfa->next(state, symbol); target != noState) {
            buffer.push_back({symbol, target});
        }
    }
    return buffer;
}

const std::shared_ptr<const Nfa> &PackedAutomaton::nfa() const
{
    if (m_dfa) {
        std::call_once(m_nfaOnce, [this] { m_nfa = std::make_shared<Nfa>(m_dfa->toNfa()); });
    }
    return m_nfa;
}

DiagramState PackedAutomaton::drawn(State state) const
{
    return {name(state), isInitial(state), isFinal(state)};
}

void PackedAutomaton::visitTransitions(State source, const TransitionVisitor &visit) const
{
    const auto keyOf = [](const Arc &arc) {
        return std::pair(arc.target, arc.symbol == epsilon ? 0 : indexOf(arc.symbol) + 1);
    };
    FlatArray<Arc> sorted;
    const std::span<const Arc> row = arcs(source, sorted);
    if (sorted.empty()) {
        sorted.append(row);
    }
    std::ranges::sort(sorted, {}, keyOf);
    for (const Arc &arc : sorted) {
        visit({drawnId(source), drawnId(arc.target)}, m_labels[keyOf(arc).second]);
    }
}

const StateSlot &PackedAutomaton::slot(State state) const
{
    const std::size_t first = indexOf(state) / pageSize * pageSize;
    Page &page = m_pages[first / pageSize];
    std::call_once(page.once, [&] {
        std::vector<StateSlot> slots;
        for (std::size_t index = first; index < std::min(first + pageSize, stateCount()); ++index) {
            slots.push_back(unpacked(idAt<State>(index)));
        }
        page.slots = std::move(slots);
    });
    return page.slots[indexOf(state) - first];
}

std::span<const StateId> PackedAutomaton::sources(State state) const
{
    std::call_once(m_sourcesOnce, [this] {
        m_sources = Rows<StateId>::grouped(stateCount(), [this](const auto &add) {
            FlatArray<Arc> buffer;
            for (const State source : firstIds<State>(stateCount())) {
                for (const Arc &arc : arcs(source, buffer)) {
                    add(indexOf(arc.target), drawnId(source));
                }
            }
        });
        m_sources.makeSets();
    });
    return m_sources[indexOf(state)];
}

StateSlot PackedAutomaton::unpacked(State state) const
{
    StateSlot slot{drawn(state), {}};
    visitTransitions(state, [&](EdgeKey key, const Label &label) {
        if (slot.outgoing.empty() || slot.outgoing.back().key != key) {
            slot.outgoing.push_back({key, {}});
        }
        slot.outgoing.back().edge.labels.push_back(label);
    });
    return slot;
}

} // namespace nerode
