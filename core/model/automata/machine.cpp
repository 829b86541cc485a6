#include "core/model/automata/machine.h"

#include <set>

namespace nerode {

Machine Machine::of(const Diagram &diagram, Budget &budget)
{
    const MachineKind kind = diagram.kind();
    MachineBuilder builder(diagram.alphabet(), budget);
    IdVector<StateId, State> stateOf(indexOf(diagram.nextStateId()));
    diagram.visitStates([&](StateId id, const DiagramState &state) {
        stateOf[id] = builder.addState(state.isInitial, state.isFinal || !kind->hasFinalStates,
                                       kind->hasStateOutputs ? state.output : TextWord());
    });
    diagram.visitTransitions(
        [&](EdgeKey key, const Label &label) { builder.add(stateOf[key.from], label, stateOf[key.to]); });
    return std::move(builder).finish();
}

Alphabet Machine::outputAlphabet() const
{
    std::set<std::string> symbols;
    std::ranges::for_each(labels, [&](const Label &label) { collectFieldSymbols(label, symbols); });
    std::ranges::for_each(outputs, [&](const TextWord &word) { symbols.insert(word.begin(), word.end()); });
    return Alphabet({symbols.begin(), symbols.end()});
}

bool Machine::isDeterministic() const
{
    const auto readAlike = [this](const Arc &one, const Arc &other) {
        return labelOf(one).read == labelOf(other).read;
    };
    const auto hasChoice = [&](State state) {
        const std::span<const Arc> arcs = nfa.arcs(state);
        return std::ranges::adjacent_find(arcs, readAlike) != arcs.end();
    };
    return nfa.initials().size() == 1
        && std::ranges::all_of(labels, [](const Label &label) { return label.read.size() == 1; })
        && std::ranges::none_of(nfa.states(), hasChoice);
}

MachineBuilder::MachineBuilder(Alphabet inputs, Budget &budget)
    : m_inputs(std::move(inputs))
    , m_budget(&budget)
{}

State MachineBuilder::addState(bool isInitial, bool isFinal, TextWord output)
{
    m_budget->requireStates(m_finals.size() + 1);
    m_outputs.append(std::move(output));
    const State state = m_finals.append(isFinal);
    if (isInitial) {
        m_initials.push_back(state);
    }
    return state;
}

void MachineBuilder::addStatesOf(const Machine &machine)
{
    for (const State state : machine.nfa.states()) {
        addState(machine.nfa.isInitial(state), machine.nfa.isFinal(state), machine.outputs[state]);
    }
}

void MachineBuilder::add(State source, const Label &label, State target)
{
    auto found = m_symbols.find(label);
    if (found == m_symbols.end()) {
        found = m_symbols.emplace(Label{label.read, label.fields}, idAt<Symbol>(m_symbols.size())).first;
    }
    m_transitions.push_back({source, found->second, target});
    m_budget->spend(16);
    m_budget->requireMemory(Diagram::unpackedBytes(m_finals.size(), m_symbols.size()) + (2 * m_transitions.bytes()));
}

Machine MachineBuilder::finish() &&
{
    IdVector<Symbol, Label> labels;
    IdVector<Symbol, Symbol> sorted(m_symbols.size());
    std::vector<std::string> texts;
    for (const auto &[label, symbol] : m_symbols) {
        // Numbers of one length sort as texts do.
        texts.push_back(std::to_string(10'000'000'000 + labels.size()));
        sorted[symbol] = labels.append(label);
    }
    for (Transition &transition : m_transitions) {
        transition.symbol = sorted[transition.symbol];
    }
    return {Nfa(Alphabet(std::move(texts)), std::move(m_initials), std::move(m_finals), m_transitions),
            std::move(labels), std::move(m_outputs), std::move(m_inputs)};
}

} // namespace nerode
