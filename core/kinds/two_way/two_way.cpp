#include "core/algorithms/transduce/two_way.h"

#include "core/kinds/faults.h"
#include "core/kinds/kind_rules.h"
#include "core/kinds/narrate_machine_runs.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

class HeadRunner : public Runner
{
public:
    HeadRunner(const std::shared_ptr<const Diagram> &diagram, Budget &budget)
        : m_diagram(diagram)
        , m_machine(Machine::of(*diagram, budget))
    {}

    RunResult run(const TextWord &word, Budget &budget) const override
    {
        const TwoWayRun found = runTwoWay(m_machine, word, budget);
        const bool loops = found.end == TwoWayRun::End::Loop;
        return {
            found.end == TwoWayRun::End::Accepted, {}, loops ? Tr::tr("The head goes round in a loop.") : QString()};
    }

    RunViews narrate(Script &script, const TextWord &word) const override
    {
        return narrateTwoWayRun(script, m_machine, m_diagram, word);
    }

    Nfa language(Budget &budget) const override { return oneWay(m_machine, budget).nfa; }

private:
    std::shared_ptr<const Diagram> m_diagram;
    Machine m_machine;
};

std::vector<Finding> faultsOfTwoWay(const Diagram &diagram, const Notation &notation)
{
    const auto leavesTape = [](const Label &label) {
        return label.read == TextWord{std::string(label.move == HeadMove::Left ? leftMarker : rightMarker)};
    };
    std::vector<Finding> faults =
        Faults(diagram, notation)
            .requireInitial()
            .requireOneSymbolALabel()
            .forbid(leavesTape, Tr::tr("%1 has the transition %2, which takes the head off the tape."))
            .take();
    const auto canStart = [&](const OutgoingEdge &each) {
        return diagram.isInitial(each.key.from) && each.edge.reads({std::string(leftMarker)});
    };
    if (faults.empty() && std::ranges::none_of(diagram.edges(), canStart)) {
        faults.push_back({Finding::Topic::Gaps,
                          Tr::tr("No initial state reads ▷, so the head never moves. Give one a transition >/R.")});
    }
    return faults;
}

} // namespace

KindRules twoWayRules()
{
    return {Tr::tr("Type a symbol and a direction, as in a/R, b/L · > is ▷, and < is ◁"),
            Tr::tr("A label such as a/L reads a and moves the head left. The head starts on ▷, and a final state on ◁ "
                   "accepts."),
            Tr::tr("Type states with their directions into a cell, as in q1/R."), faultsOfTwoWay,
            [](const std::shared_ptr<const Diagram> &diagram, Budget &budget) -> std::unique_ptr<Runner> {
                return std::make_unique<HeadRunner>(diagram, budget);
            }};
}

} // namespace nerode
