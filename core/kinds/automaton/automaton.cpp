#include "core/kinds/automaton/automaton.h"

#include "core/analysis/language_facts.h"
#include "core/kinds/automaton/automaton_run.h"
#include "core/kinds/run_script.h"
#include "core/text/tr.h"

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

class AutomatonRunner : public Runner
{
public:
    AutomatonRunner(std::shared_ptr<const Diagram> diagram, Budget &budget)
        : m_diagram(std::move(diagram))
        , m_compiled(*m_diagram, budget)
    {}

    RunResult decide(const TextWord &word, Budget &budget) const override
    {
        if (!m_words) {
            m_words.emplace(m_compiled.nfa());
        }
        return {acceptedIf(m_words->accepts(word, budget))};
    }

    std::unique_ptr<Run> start(Script &script, const TextWord &word) const override
    {
        return std::make_unique<AutomatonRun>(script, *m_diagram, m_compiled, beginRun(script, m_diagram), word);
    }

    std::vector<TextWord> shortestWords(std::size_t count, Budget &budget) const override
    {
        return firstTextWords(m_compiled.nfa(), count, budget);
    }

private:
    std::shared_ptr<const Diagram> m_diagram;
    CompiledDiagram m_compiled;
    /// Made by the first call of decide(), since it may build a large table.
    mutable std::optional<WordRunner> m_words;
};

} // namespace

KindDefinition automatonDefinition()
{
    return {.kind = automatonKind(),
            .title = Tr::tr("Finite automaton"),
            .pluralTitle = Tr::tr("finite automata"),
            .summary = Tr::tr("It accepts a word if that leads from an initial state to a final one."),
            .labelHint = Tr::tr("Type symbols, as in a, b · Enter alone makes an ε-move"),
            .cellHint = Tr::tr("Type states into a cell, with commas between them. A new name makes a new state."),
            .faultsOf = [](const Diagram &, const Notation &) { return std::vector<Finding>(); },
            .runnerOf = makeRunner<AutomatonRunner>,
            .jflap = JflapNames{u"fa"_s}};
}

} // namespace nerode
