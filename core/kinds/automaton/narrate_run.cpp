#include "core/kinds/automaton/narrate_run.h"

#include "core/algorithms/decide/run.h"
#include "core/text/tr.h"

#include <algorithm>

namespace nerode {

RunNarrator::RunNarrator(Script &script, const Diagram &diagram, const CompiledDiagram &compiled, ViewId graph,
                         TextWord word)
    : m_script(&script)
    , m_diagram(&diagram)
    , m_compiled(&compiled)
    , m_word(std::move(word))
    , m_views{graph, script.addView({.kind = ViewKind::Tape, .title = Tr::tr("Tape")}),
              accepts(compiled.nfa(), m_word, script.budget(), recordInto(m_steps, script.budget()))}
    , m_isDeterministic(compiled.nfa().isDeterministic())
{
    m_views.branches = !m_isDeterministic;
    script.setPseudocode(Tr::tr("The run on %1").arg(shortenedWord(m_word, script.notation())), {});
    for (std::size_t position = 0; position < m_word.size(); ++position) {
        script.change(m_views.tape, change::SetCell{{0, static_cast<int>(position)}, {symbolText(m_word[position])}});
    }
}

void RunNarrator::tell(std::size_t position) const
{
    const RunStep &step = m_steps[position];
    mark(step);
    if (position > 0) {
        moveHead(static_cast<int>(position) - 1, step);
    }
    m_script->say({position == 0 ? start(step) : reading(m_word[position - 1], m_steps[position - 1], step),
                   outlook(step, m_word.size() - position)});
}

QString RunNarrator::describe(const std::vector<State> &states) const
{
    std::vector<std::string> texts;
    std::ranges::transform(states, std::back_inserter(texts), [this](State state) { return plainName(state); });
    const QStringList names = m_script->notation().names(std::move(texts));
    return m_isDeterministic && names.size() == 1 ? names.front() : setText(names);
}

void RunNarrator::mark(const RunStep &step) const
{
    for (const State state : step.active) {
        if (m_compiled->isDrawn(state)) {
            m_script->change(m_views.graph, change::MarkState{m_compiled->idOf(state), Emphasis::Primary});
        }
    }
    for (const Transition &transition : step.taken) {
        m_script->change(m_views.graph, change::MarkEdge{m_compiled->edgeOf(transition)});
    }
}

void RunNarrator::moveHead(int column, const RunStep &step) const
{
    m_script->change(
        m_views.tape,
        change::SetCell{{1, column}, {describe(step.active).replace(QStringLiteral(", "), QStringLiteral(","))}});
    m_script->change(m_views.tape, change::MarkCell{{0, column}, Emphasis::Primary});
}

QString RunNarrator::start(const RunStep &step) const
{
    if (step.active.empty()) {
        return Tr::tr("No state is initial.");
    }
    if (step.active.size() > m_compiled->nfa().initials().size()) {
        return Tr::tr("Start in %1, with what %2-moves reach.")
            .arg(describe(step.active), m_script->notation().emptyWord);
    }
    return Tr::tr("Start in %1.").arg(describe(step.active));
}

QString RunNarrator::reading(const std::string &symbol, const RunStep &before, const RunStep &after) const
{
    if (!m_compiled->nfa().alphabet().find(symbol)) {
        return Tr::tr("%1 is not in the alphabet.").arg(symbolText(symbol));
    }
    if (after.active.empty()) {
        return Tr::tr("From %2 no transition reads %1.").arg(symbolText(symbol), describe(before.active));
    }
    return Tr::tr("Read %1: from %2 to %3.").arg(symbolText(symbol), describe(before.active), describe(after.active));
}

QString RunNarrator::outlook(const RunStep &step, std::size_t symbolsLeft) const
{
    if (step.active.empty()) {
        return Tr::tr("The word is rejected.");
    }
    if (symbolsLeft > 0) {
        return Tr::tr("%n symbol(s) left.", nullptr, plural(symbolsLeft));
    }
    const auto found =
        std::ranges::find_if(step.active, [this](State state) { return m_compiled->nfa().isFinal(state); });
    if (found != step.active.end()) {
        return Tr::tr("%1 is final, so the word is accepted.").arg(name(*found));
    }
    if (step.active.size() == 1) {
        return Tr::tr("%1 is not final, so the word is rejected.").arg(name(step.active.front()));
    }
    return Tr::tr("None of these is final, so the word is rejected.");
}

std::string nameInRun(const Diagram &diagram, const CompiledDiagram &compiled, State state)
{
    if (compiled.isDrawn(state)) {
        return diagram.state(compiled.idOf(state)).name;
    }
    const EdgeKey edge = compiled.innerState(state).edge;
    return diagram.state(edge.from).name + "→" + diagram.state(edge.to).name;
}

ViewId beginRun(Script &script, const std::shared_ptr<const Diagram> &diagram)
{
    constexpr std::size_t mostViewsOfARun = 3;
    const std::size_t viewCount = script.walkthrough().views.size();
    for (std::size_t earlier = viewCount - std::min(viewCount, mostViewsOfARun); earlier < viewCount; ++earlier) {
        script.change(idAt<ViewId>(earlier), change::Show{false});
    }
    return script.addView({.kind = ViewKind::Graph, .title = Tr::tr("Input"), .diagram = diagram});
}

RunViews narrateRun(Script &script, const CompiledDiagram &compiled, const std::shared_ptr<const Diagram> &diagram,
                    const TextWord &word)
{
    const ViewId graph = beginRun(script, diagram);
    const RunNarrator narrator(script, *diagram, compiled, graph, word);
    for (std::size_t position = 0; position < narrator.steps().size(); ++position) {
        narrator.tell(position);
    }
    return narrator.views();
}

} // namespace nerode
