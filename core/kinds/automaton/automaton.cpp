#include "core/kinds/kind_rules.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

class AutomatonRunner : public Runner
{
public:
    AutomatonRunner(std::shared_ptr<const Diagram> diagram, Budget &budget)
        : m_diagram(std::move(diagram))
        , m_compiled(*m_diagram, budget)
    {}

    RunResult run(const TextWord &word, Budget &budget) const override
    {
        if (!m_words) {
            m_words.emplace(m_compiled.nfa());
        }
        return {m_words->accepts(word, budget)};
    }

    RunViews narrate(Script &script, const TextWord &word) const override
    {
        return narrateRun(script, m_compiled, m_diagram, word);
    }

    Nfa language(Budget & /*budget*/) const override { return m_compiled.nfa(); }

private:
    std::shared_ptr<const Diagram> m_diagram;
    CompiledDiagram m_compiled;
    /// Its table is not worth making for a walkthrough.
    mutable std::optional<WordRunner> m_words;
};

} // namespace

KindRules automatonRules()
{
    return {Tr::tr("Type symbols, as in a, b · Enter alone makes an ε-move"),
            Tr::tr("It accepts a word if that leads from an initial state to a final one."),
            Tr::tr("Type states into a cell, with commas between them. A new name makes a new state."),
            [](const Diagram &, const Notation &) { return std::vector<Finding>(); },
            [](const std::shared_ptr<const Diagram> &diagram, Budget &budget) -> std::unique_ptr<Runner> {
                return std::make_unique<AutomatonRunner>(diagram, budget);
            }};
}

} // namespace nerode
