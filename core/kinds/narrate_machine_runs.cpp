#include "core/kinds/narrate_machine_runs.h"

#include "core/algorithms/transduce/output_run.h"
#include "core/algorithms/transduce/two_way.h"
#include "core/analysis/outputs.h"
#include "core/text/tr.h"

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

/// The diagram and a tape.
class RunStage
{
public:
    RunStage(Script &script, const std::shared_ptr<const Diagram> &diagram, const TextWord &word, const TextWord &cells)
        : m_script(&script)
        , m_diagram(diagram.get())
        , m_ids(diagram->stateIds())
        , m_graph(beginRun(script, diagram))
        , m_tape(script.addView(
              {.kind = ViewKind::Tape, .title = Tr::tr("Tape"), .hasZigzag = traitsOf(diagram->kind()).movesHead}))
    {
        script.setPseudocode(Tr::tr("The run on %1").arg(shortenedWord(word, script.notation())), {});
        for (std::size_t column = 0; column < cells.size(); ++column) {
            script.change(m_tape, change::SetCell{{0, static_cast<int>(column)}, {symbolText(cells[column])}});
        }
    }

    ViewId graph() const { return m_graph; }
    ViewId tape() const { return m_tape; }
    MachineKind kind() const { return m_diagram->kind(); }
    QString name(State state) const { return m_script->notation().name(m_diagram->name(m_ids[indexOf(state)])); }

    QString describe(const std::vector<State> &states) const
    {
        std::vector<std::string> texts;
        std::ranges::transform(states, std::back_inserter(texts),
                               [this](State state) { return m_diagram->name(m_ids[indexOf(state)]); });
        const QStringList names = m_script->notation().names(std::move(texts));
        return names.size() == 1 ? names.front() : setText(names);
    }

    void mark(State state) const
    {
        m_script->change(m_graph, change::MarkState{m_ids[indexOf(state)], Emphasis::Primary});
    }
    void mark(State from, State to) const
    {
        m_script->change(m_graph, change::MarkEdge{{m_ids[indexOf(from)], m_ids[indexOf(to)]}});
    }

    /// Puts the head on a cell, and the text into a row under it.
    void moveHead(std::size_t column, int row, const QString &text) const
    {
        m_script->change(m_tape, change::SetCell{{row, static_cast<int>(column)}, {text}});
        m_script->change(m_tape, change::MarkCell{{0, static_cast<int>(column)}, Emphasis::Primary});
    }

private:
    Script *m_script;
    const Diagram *m_diagram;
    std::vector<StateId> m_ids;
    ViewId m_graph;
    ViewId m_tape;
};

QString movementOf(const RunStage &stage, const OutputRun &run, const TextWord &word, std::size_t position)
{
    const std::vector<State> &active = run.moments[position].active;
    if (position == 0) {
        return active.empty() ? Tr::tr("No state is initial.") : Tr::tr("Start in %1.").arg(stage.describe(active));
    }
    return active.empty()
        ? Tr::tr("Read %1, in the middle of a label.").arg(symbolText(word[position - 1]))
        : Tr::tr("Read %1, and go to %2.").arg(symbolText(word[position - 1]), stage.describe(active));
}

QString endingOf(const RunStage &stage, const OutputRun &run, const TextWord &word, const Script &script)
{
    if (run.isAccepted) {
        return OutputList::of(run.outputs, OutputList::usualCount, script.budget()).describe(script.notation());
    }
    const std::vector<State> &active = run.moments.back().active;
    QString failure =
        traitsOf(stage.kind()).hasFinalStates ? Tr::tr("The word is rejected.") : Tr::tr("The machine is stuck.");
    if (active.empty()) {
        return failure;
    }
    if (run.moments.size() <= word.size()) {
        return Tr::tr("From %2 no transition reads %1.")
                   .arg(symbolText(word[run.moments.size() - 1]), stage.describe(active))
            + u' ' + failure;
    }
    return active.size() == 1 ? Tr::tr("%1 is not final, so the word is rejected.").arg(stage.name(active.front()))
                              : Tr::tr("None of these is final, so the word is rejected.");
}

QString endingOf(const TwoWayRun &run, const QString &state, const QString &symbol)
{
    const QString rejection = run.hasChoices ? Tr::tr("No other choice accepts either, so the word is rejected.")
                                             : Tr::tr("The word is rejected.");
    switch (run.end) {
    case TwoWayRun::End::Accepted:
        return Tr::tr("%1 is final and the head is on ◁, so the word is accepted.").arg(state);
    case TwoWayRun::End::Loop:
        return Tr::tr("It has been on this cell in %1 before, so it would loop for ever.").arg(state) + u' '
            + rejection;
    case TwoWayRun::End::FellOff:
        return Tr::tr("From %1 the head would leave the tape.").arg(state) + u' ' + rejection;
    default:
        return Tr::tr("From %2 no transition reads %1.").arg(symbol, state) + u' ' + rejection;
    }
}

} // namespace

RunViews narrateOutputRun(Script &script, const Machine &machine, const std::shared_ptr<const Diagram> &diagram,
                          const TextWord &word)
{
    const OutputRun run = transduce(machine, word, script.budget());
    const RunStage stage(script, diagram, word, word);
    const ViewId output = script.addView(
        {.kind = ViewKind::Tape, .title = run.isOnlyRun ? Tr::tr("Output") : Tr::tr("Output of one run")});
    int length = 0;
    for (std::size_t position = 0; position < run.moments.size(); ++position) {
        const auto &[active, taken, written] = run.moments[position];
        std::ranges::for_each(active, [&](State state) { stage.mark(state); });
        std::ranges::for_each(taken, [&](const Transition &each) { stage.mark(each.source, each.target); });
        if (position > 0) {
            stage.moveHead(position - 1, 1, active.empty() ? QString() : stage.describe(active));
        }
        for (const std::string &symbol : written) {
            script.fillCell(output, {0, length++}, {symbolText(symbol)});
        }
        const QString writing = run.isOnlyRun ? Tr::tr("Write %1.") : Tr::tr("One run writes %1.");
        script.say({movementOf(stage, run, word, position),
                    written.empty() ? QString() : writing.arg(shortenedWord(written, script.notation())),
                    position + 1 == run.moments.size() ? endingOf(stage, run, word, script) : QString()});
    }
    return {stage.graph(), stage.tape(), run.isAccepted, output};
}

RunViews narrateTwoWayRun(Script &script, const Machine &machine, const std::shared_ptr<const Diagram> &diagram,
                          const TextWord &word)
{
    const TwoWayRun run = runTwoWay(machine, word, script.budget());
    TextWord cells{std::string(leftMarker)};
    cells.insert(cells.end(), word.begin(), word.end());
    cells.emplace_back(rightMarker);
    const RunStage stage(script, diagram, word, cells);
    if (run.path.empty()) {
        script.say({Tr::tr("No state is initial."), Tr::tr("The word is rejected.")});
    }
    int sweep = 1;
    for (std::size_t index = 0; index < run.path.size(); ++index) {
        const auto [state, cell] = run.path[index];
        QString sentence = Tr::tr("Start in %1, with the head on ▷.").arg(stage.name(state));
        if (index > 0) {
            const auto [source, sourceCell] = run.path[index - 1];
            const bool goesRight = cell > sourceCell;
            sweep += goesRight == (sweep % 2 == 1) ? 0 : 1;
            stage.mark(source, state);
            sentence =
                (goesRight ? Tr::tr("Read %1 in %2: go right, into %3.") : Tr::tr("Read %1 in %2: go left, into %3."))
                    .arg(symbolText(cells[sourceCell]), stage.name(source), stage.name(state));
        }
        stage.mark(state);
        stage.moveHead(cell, sweep, stage.name(state));
        script.say(
            {sentence,
             index + 1 == run.path.size() ? endingOf(run, stage.name(state), symbolText(cells[cell])) : QString()});
    }
    return {stage.graph(), stage.tape(), run.end == TwoWayRun::End::Accepted};
}

} // namespace nerode
