#include "core/steps/graph_script.h"

#include "core/text/syntax/machine_syntax.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

EdgeKey drawnEdge(const Transition &transition)
{
    return {drawnId(transition.source), drawnId(transition.target)};
}

} // namespace

GraphScript::GraphScript(Script &script, const NamedAutomaton &automaton, const QString &title, Start start)
    : m_script(&script)
    , m_automaton(automaton)
    , m_nfa(automaton.nfa())
    , m_diagram(share(automaton.toDiagram(script.budget())))
    , m_view(script.addView(
          {.kind = ViewKind::Graph, .title = title, .diagram = m_diagram, .grows = start == Start::Empty}))
{}

QString GraphScript::name(State state) const
{
    return m_script->notation().name(m_diagram->state(drawnId(state)).name);
}

QString GraphScript::set(std::span<const State> states) const
{
    return setText(names(states));
}

QString GraphScript::list(std::span<const State> states) const
{
    return listText(names(states));
}

QString GraphScript::labelText(const Label &label) const
{
    return MachineSyntax(m_diagram->kind()).drawn({label}, m_script->notation());
}

QString GraphScript::symbol(Symbol symbol) const
{
    if (m_automaton.machine()) {
        return labelText(label(symbol));
    }
    return m_script->notation().word(m_nfa->alphabet().label(symbol));
}

QString GraphScript::word(const Word &word) const
{
    return m_script->notation().word(m_nfa->alphabet().spell(word));
}

QString GraphScript::rowTitle(State state) const
{
    return (m_nfa->isInitial(state) ? u"→ "_s : QString()) + (m_nfa->isFinal(state) ? u"* "_s : QString())
        + name(state);
}

QStringList GraphScript::symbolColumns(const QString &firstTitle) const
{
    QStringList titles{firstTitle};
    for (const Symbol each : m_nfa->alphabet().symbols()) {
        titles.append(symbol(each));
    }
    return titles;
}

void GraphScript::show() const
{
    m_script->change(m_view, change::Show{true});
}

void GraphScript::hide() const
{
    m_script->change(m_view, change::Show{false});
}

void GraphScript::addAll() const
{
    for (const State state : m_nfa->states()) {
        add(state);
    }
    for (const Transition &transition : m_nfa->transitions()) {
        add(transition);
    }
}

void GraphScript::addCopyOf(const Nfa &part) const
{
    std::ranges::for_each(part.states(), [this](State state) { add(state); });
    std::ranges::for_each(part.transitions(), [this](const Transition &transition) { add(transition); });
}

void GraphScript::add(State state) const
{
    m_script->change(m_view, change::AddState{drawnId(state)});
}

void GraphScript::add(const Transition &transition) const
{
    add(transition.source, label(transition.symbol), transition.target);
}

void GraphScript::add(State source, Label label, State target) const
{
    m_script->change(m_view, change::AddTransition{{drawnId(source), drawnId(target)}, std::move(label)});
}

void GraphScript::mark(State state, Emphasis emphasis) const
{
    m_script->change(m_view, change::MarkState{drawnId(state), emphasis});
}

void GraphScript::mark(std::span<const State> states, Emphasis emphasis) const
{
    for (const State state : states) {
        mark(state, emphasis);
    }
}

void GraphScript::mark(const Transition &transition) const
{
    m_script->change(m_view, change::MarkEdge{drawnEdge(transition)});
}

void GraphScript::markTransitions(std::span<const State> sources, Symbol symbol) const
{
    for (const State source : sources) {
        for (const Arc &arc : m_nfa->arcs(source, symbol)) {
            mark({source, symbol, arc.target});
        }
    }
}

void GraphScript::setOrigins(State state, const GraphScript &input, std::span<const State> origins) const
{
    for (const State origin : origins) {
        m_script->view(m_view).origins.emplace(drawnId(state), StateRef{input.m_view, drawnId(origin)});
    }
}

void GraphScript::mirror(const GraphScript &input) const
{
    m_script->view(m_view).placedLike = input.m_view;
    for (const State state : m_nfa->states()) {
        setOrigins(state, input, {&state, 1});
    }
}

QStringList GraphScript::names(std::span<const State> states) const
{
    std::vector<std::string> texts;
    for (const State state : states) {
        texts.push_back(m_diagram->state(drawnId(state)).name);
    }
    return m_script->notation().names(std::move(texts));
}

} // namespace nerode
