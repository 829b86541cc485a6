#include "core/operations/decide/run_drill.h"

#include "core/kinds/automaton/automaton_run.h"
#include "core/steps/practice/set_question.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

class RunDrill : public Drill
{
public:
    RunDrill(const GraphScript &input, const TextWord &word)
        : m_input(input)
        , m_diagram(input.script().view(input.view()).diagram)
        , m_compiled(*m_diagram, input.script().budget())
        , m_run(input.script(), *m_diagram, m_compiled, input.view(), word)
    {
        advance();
    }

    bool isDone() const override { return m_run.isOver(); }

    Question question() const override
    {
        const SetQuestion asked = setQuestion();
        Script &script = m_input.script();
        m_input.mark(asked.sources, Emphasis::Secondary);
        script.change(m_run.tape(), change::MarkCell{{0, static_cast<int>(m_run.nextPosition())}, Emphasis::Primary});
        return {.prompt = Tr::tr("The run is in %1, and reads %2. Which states is it in then?")
                              .arg(m_input.set(asked.sources), m_input.symbol(asked.symbol)),
                .blanks = {{Blank::Kind::Many, Tr::tr("States"), stateCandidates(m_input)}},
                .marks = script.takeChanges()};
    }

    std::optional<Remark> attempt(const Move &move) override
    {
        std::optional<Remark> refusal = setQuestion().refute(move.states(0));
        if (!refusal) {
            advance();
        }
        return refusal;
    }

    Remark hint(const Move & /*draft*/) const override { return setQuestion().hint(); }
    void showMe(const Move & /*draft*/) override { advance(); }

private:
    std::optional<Symbol> nextSymbol() const { return m_input.nfa().alphabet().find(m_run.nextSymbol()); }

    SetQuestion setQuestion() const
    {
        return {&m_input, m_run.active(), nextSymbol().value_or(epsilon), m_run.nextActive()};
    }

    /// About a symbol outside the alphabet there is nothing to ask.
    void advance()
    {
        m_run.step();
        if (!m_run.isOver() && !nextSymbol()) {
            m_run.step();
        }
    }

    GraphScript m_input;
    std::shared_ptr<const Diagram> m_diagram;
    CompiledDiagram m_compiled;
    AutomatonRun m_run;
};

} // namespace

std::unique_ptr<Drill> runDrill(const GraphScript &input, const TextWord &word)
{
    return std::make_unique<RunDrill>(input, word);
}

} // namespace nerode
