#include "core/operations/transform/subset_drill.h"

#include "core/operations/transform/narrate_powerset.h"
#include "core/steps/practice/set_question.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

/// Any open cell of the table may be filled next.
class SubsetDrill : public Drill
{
public:
    SubsetDrill(GraphScript input, GraphScript result, Rows<State> subsets, std::vector<PowersetStep> steps)
        : m_input(std::move(input))
        , m_result(std::move(result))
        , m_subsets(std::move(subsets))
        , m_open(std::move(steps))
        , m_narrator(m_input, m_result, m_subsets)
    {
        m_narrator.start();
        endIfFull();
    }

    bool isDone() const override { return m_open.empty(); }

    Question question() const override
    {
        Question question{Tr::tr("Fill an open cell of the table: which states of the input does the symbol lead to?"),
                          {}};
        std::set<State> sources;
        for (const PowersetStep &step : m_open) {
            const auto [source, symbol, target] = step.transition;
            if (m_narrator.isFound(source)) {
                sources.insert(source);
                question.cells.push_back({m_narrator.table(),
                                          m_narrator.cellOf(source, symbol),
                                          {{sourceBlank, {pickOf(source)}}, {symbolBlank, {pickOf(symbol)}}}});
            }
        }
        const Transition &next = m_open.front().transition;
        question.blanks = {{Blank::Kind::One, Tr::tr("From"),
                            stateCandidates(m_result, std::vector(sources.begin(), sources.end())),
                            pickOf(next.source)},
                           {Blank::Kind::One, Tr::tr("on"), symbolCandidates(m_input), pickOf(next.symbol)},
                           {Blank::Kind::Many, Tr::tr("to the set of"), stateCandidates(m_input)}};
        return question;
    }

    std::optional<Remark> attempt(const Move &move) override
    {
        const auto step = chosenStep(move);
        if (step->transition.symbol != move.one<Symbol>(symbolBlank)) {
            return Remark{
                Tr::tr("The cell of %1 and %2 is filled already.")
                    .arg(m_result.name(step->transition.source), m_input.symbol(move.one<Symbol>(symbolBlank)))};
        }
        std::optional<Remark> refusal = setQuestion(*step).refute(move.states(targetBlank));
        if (!refusal) {
            showMe(move);
        }
        return refusal;
    }

    Remark hint(const Move &draft) const override { return setQuestion(*chosenStep(draft)).hint(); }

    void showMe(const Move &draft) override
    {
        const auto step = chosenStep(draft);
        m_narrator.follow(*step);
        m_open.erase(step);
        endIfFull();
    }

private:
    static constexpr std::size_t sourceBlank = 0;
    static constexpr std::size_t symbolBlank = 1;
    static constexpr std::size_t targetBlank = 2;

    /// If that cell is filled, another of its row.
    std::vector<PowersetStep>::const_iterator chosenStep(const Move &move) const
    {
        return std::ranges::min_element(m_open, {}, [&](const PowersetStep &step) {
            return std::pair(step.transition.source != move.one<State>(sourceBlank),
                             step.transition.symbol != move.one<Symbol>(symbolBlank));
        });
    }

    SetQuestion setQuestion(const PowersetStep &step) const
    {
        const auto [source, symbol, target] = step.transition;
        return {&m_input, m_subsets[indexOf(source)], symbol,
                target == noState ? std::span<const State>() : m_subsets[indexOf(target)]};
    }

    void endIfFull() const
    {
        if (m_open.empty()) {
            m_narrator.end();
        }
    }

    GraphScript m_input;
    GraphScript m_result;
    Rows<State> m_subsets;
    std::vector<PowersetStep> m_open;
    PowersetNarrator m_narrator;
};

} // namespace

std::unique_ptr<Drill> subsetDrill(const GraphScript &input, const GraphScript &result, Rows<State> subsets,
                                   std::vector<PowersetStep> steps)
{
    return std::make_unique<SubsetDrill>(input, result, std::move(subsets), std::move(steps));
}

} // namespace nerode
