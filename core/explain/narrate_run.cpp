#include "core/explain/narrate_run.h"

#include "core/algorithms/decide/run.h"
#include "core/text/tr.h"

#include <algorithm>

namespace nerode {
namespace {

class RunNarrator
{
public:
    RunNarrator(Script &script, const Diagram &diagram, const CompiledDiagram &compiled, RunViews views)
        : m_script(&script)
        , m_diagram(&diagram)
        , m_compiled(&compiled)
        , m_views(views)
        , m_isDeterministic(compiled.nfa().isDeterministic())
    {}

    void tell(const TextWord &word, std::span<const RunStep> steps) const
    {
        for (std::size_t position = 0; position < word.size(); ++position) {
            m_script->change(m_views.tape,
                             change::SetCell{{0, static_cast<int>(position)}, {symbolText(word[position])}});
        }
        for (std::size_t position = 0; position < steps.size(); ++position) {
            const RunStep &step = steps[position];
            mark(step);
            if (position > 0) {
                moveHead(static_cast<int>(position) - 1, step);
            }
            m_script->say({position == 0 ? start(step) : reading(word[position - 1], steps[position - 1], step),
                           outlook(step, word.size() - position)});
        }
    }

private:
    std::string plainName(State state) const { return nameInRun(*m_diagram, *m_compiled, state); }

    QString name(State state) const { return m_script->notation().name(plainName(state)); }

    QString describe(const std::vector<State> &states) const
    {
        std::vector<std::string> texts;
        std::ranges::transform(states, std::back_inserter(texts), [this](State state) { return plainName(state); });
        const QStringList names = m_script->notation().names(std::move(texts));
        return m_isDeterministic && names.size() == 1 ? names.front() : setText(names);
    }

    void mark(const RunStep &step) const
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

    void moveHead(int column, const RunStep &step) const
    {
        m_script->change(
            m_views.tape,
            change::SetCell{{1, column}, {describe(step.active).replace(QStringLiteral(", "), QStringLiteral(","))}});
        m_script->change(m_views.tape, change::MarkCell{{0, column}, Emphasis::Primary});
    }

    QString start(const RunStep &step) const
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

    QString reading(const std::string &symbol, const RunStep &before, const RunStep &after) const
    {
        if (!m_compiled->nfa().alphabet().find(symbol)) {
            return Tr::tr("%1 is not in the alphabet.").arg(symbolText(symbol));
        }
        if (after.active.empty()) {
            return Tr::tr("From %2 no transition reads %1.").arg(symbolText(symbol), describe(before.active));
        }
        return Tr::tr("Read %1: from %2 to %3.")
            .arg(symbolText(symbol), describe(before.active), describe(after.active));
    }

    QString outlook(const RunStep &step, std::size_t symbolsLeft) const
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

    Script *m_script;
    const Diagram *m_diagram;
    const CompiledDiagram *m_compiled;
    RunViews m_views;
    bool m_isDeterministic;
};

} // namespace

std::string nameInRun(const Diagram &diagram, const CompiledDiagram &compiled, State state)
{
    if (compiled.isDrawn(state)) {
        return diagram.state(compiled.idOf(state)).name;
    }
    const EdgeKey edge = compiled.innerState(state).edge;
    return diagram.state(edge.from).name + "→" + diagram.state(edge.to).name;
}

RunViews narrateRun(Script &script, const CompiledDiagram &compiled, const Diagram &diagram, const TextWord &word)
{
    std::vector<RunStep> steps;
    const RunViews views{script.addView({.kind = ViewKind::Graph, .title = Tr::tr("Input")}),
                         script.addView({.kind = ViewKind::Tape, .title = Tr::tr("Tape")}),
                         accepts(compiled.nfa(), word, script.budget(), recordInto(steps, script.budget()))};
    RunNarrator(script, diagram, compiled, views).tell(word, steps);
    return views;
}

} // namespace nerode
