#pragma once

#include "core/algorithms/decide/run.h"
#include "core/model/automata/compiled_diagram.h"
#include "core/steps/script.h"

namespace nerode {

struct RunViews
{
    ViewId graph;
    ViewId tape;
    bool isAccepted;
    std::optional<ViewId> outputTape{};
    /// Whether it is a run of an NFA, which has a tree.
    bool branches = false;
};

/// Hides any run that was told before, and adds the diagram's view.
ViewId beginRun(Script &script, const std::shared_ptr<const Diagram> &diagram);

/// A state's name. In the middle of a word label, a run is on its way from one state to another.
std::string nameInRun(const Diagram &diagram, const CompiledDiagram &compiled, State state);

/// Runs a word: one step for the start, and one for each symbol until no state is left.
RunViews narrateRun(Script &script, const CompiledDiagram &compiled, const std::shared_ptr<const Diagram> &diagram,
                    const TextWord &word);

class RunNarrator
{
public:
    /// Runs the word, and puts it on a tape. `graph` shows `diagram`.
    RunNarrator(Script &script, const Diagram &diagram, const CompiledDiagram &compiled, ViewId graph, TextWord word);

    const RunViews &views() const { return m_views; }
    const TextWord &word() const { return m_word; }
    const std::vector<RunStep> &steps() const { return m_steps; }

    /// The step after so many symbols.
    void tell(std::size_t position) const;

private:
    std::string plainName(State state) const { return nameInRun(*m_diagram, *m_compiled, state); }

    QString name(State state) const { return m_script->notation().name(plainName(state)); }

    QString describe(const std::vector<State> &states) const;
    void mark(const RunStep &step) const;
    void moveHead(int column, const RunStep &step) const;
    QString start(const RunStep &step) const;
    QString reading(const std::string &symbol, const RunStep &before, const RunStep &after) const;
    QString outlook(const RunStep &step, std::size_t symbolsLeft) const;

    Script *m_script;
    const Diagram *m_diagram;
    const CompiledDiagram *m_compiled;
    TextWord m_word;
    std::vector<RunStep> m_steps;
    RunViews m_views;
    bool m_isDeterministic;
};

} // namespace nerode
