#include "core/operations/transform/remove_epsilon_drill.h"

#include "core/operations/transform/narrate_remove_epsilon.h"
#include "core/steps/practice/set_question.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

/// The states that have ε-moves may be taken in any order.
class RemoveEpsilonDrill : public Drill
{
public:
    RemoveEpsilonDrill(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                       std::vector<EpsilonRemovalStep> steps)
        : m_narrator(script, input, result)
        , m_open(std::move(steps))
    {
        endIfNoneIsLeft();
    }

    bool isDone() const override { return m_open.empty(); }

    Question question() const override
    {
        std::vector<State> states;
        std::ranges::transform(m_open, std::back_inserter(states), &EpsilonRemovalStep::state);
        return {
            Tr::tr("Give the %1-closure of a state: all that it reaches without reading a symbol.")
                .arg(m_narrator.before().symbol(epsilon)),
            {{Blank::Kind::One, Tr::tr("State"), stateCandidates(m_narrator.after(), states), pickOf(states.front())},
             {Blank::Kind::Many, Tr::tr("reaches"), stateCandidates(m_narrator.before())}}};
    }

    std::optional<Remark> attempt(const Move &move) override
    {
        std::optional<Remark> refusal = setQuestion(move).refute(move.states(1));
        if (!refusal) {
            showMe(move);
        }
        return refusal;
    }

    Remark hint(const Move &draft) const override { return setQuestion(draft).hint(); }

    void showMe(const Move &draft) override
    {
        const auto step = chosenStep(draft);
        m_narrator.tell(*step);
        m_open.erase(step);
        endIfNoneIsLeft();
    }

private:
    std::vector<EpsilonRemovalStep>::const_iterator chosenStep(const Move &move) const
    {
        return std::ranges::find(m_open, move.one<State>(0), &EpsilonRemovalStep::state);
    }

    SetQuestion setQuestion(const Move &move) const
    {
        const EpsilonRemovalStep &step = *chosenStep(move);
        return {&m_narrator.before(), {&step.state, 1}, epsilon, step.closure};
    }

    void endIfNoneIsLeft() const
    {
        if (m_open.empty()) {
            m_narrator.end();
        }
    }

    EpsilonRemovalNarrator m_narrator;
    std::vector<EpsilonRemovalStep> m_open;
};

} // namespace

std::unique_ptr<Drill> removeEpsilonDrill(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                                          std::vector<EpsilonRemovalStep> steps)
{
    return std::make_unique<RemoveEpsilonDrill>(script, input, result, std::move(steps));
}

} // namespace nerode
