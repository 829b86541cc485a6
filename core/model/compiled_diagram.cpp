#include "core/model/compiled_diagram.h"

namespace nerode {

CompiledDiagram::CompiledDiagram(const Diagram &diagram, Budget &budget)
    : m_drawnStates(diagram.stateIds())
    , m_stateOfId(indexOf(diagram.nextStateId()), noState)
    , m_nfa(compile(diagram, budget))
{}

EdgeKey CompiledDiagram::edgeOf(const Transition &transition) const
{
    if (!isDrawn(transition.source)) {
        return innerState(transition.source).edge;
    }
    if (!isDrawn(transition.target)) {
        return innerState(transition.target).edge;
    }
    return {idOf(transition.source), idOf(transition.target)};
}

Nfa CompiledDiagram::compile(const Diagram &diagram, Budget &budget)
{
    StateFlags finals;
    std::vector<State> initials;
    for (const StateId id : m_drawnStates) {
        m_stateOfId[id] = finals.append(diagram.state(id).isFinal);
        if (diagram.state(id).isInitial) {
            initials.push_back(m_stateOfId[id]);
        }
    }

    const Alphabet alphabet = diagram.alphabet();
    const auto symbolAt = [&](const TextWord &word, std::size_t position) {
        return word.empty() ? epsilon : alphabet.find(word[position]).value_or(epsilon);
    };
    std::vector<Transition> transitions;
    transitions.reserve(diagram.transitionCount());
    for (const auto &[key, edge] : diagram.edges()) {
        budget.spend(edge.labels.size());
        for (const Label &label : edge.labels) {
            State source = stateOf(key.from);
            std::size_t position = 0;
            for (; position + 1 < label.read.size(); ++position) {
                const State inner = finals.append(false);
                m_innerStates.push_back({key, position + 1});
                transitions.push_back({source, symbolAt(label.read, position), inner});
                source = inner;
            }
            transitions.push_back({source, symbolAt(label.read, position), stateOf(key.to)});
        }
    }
    return {alphabet, std::move(initials), std::move(finals), transitions};
}

} // namespace nerode
