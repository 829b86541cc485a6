// Transducers, Mealy machines and Moore machines all run alike, and differ in what may be drawn.
#include "core/algorithms/transduce/output_run.h"
#include "core/algorithms/transduce/transducer.h"
#include "core/kinds/faults.h"
#include "core/kinds/kind_rules.h"
#include "core/kinds/narrate_machine_runs.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

class OutputRunner : public Runner
{
public:
    OutputRunner(const std::shared_ptr<const Diagram> &diagram, Budget &budget)
        : m_diagram(diagram)
        , m_machine(Machine::of(*diagram, budget))
    {}

    RunResult run(const TextWord &word, Budget &budget) const override
    {
        OutputRun found = transduce(m_machine, word, budget);
        return {found.isAccepted, std::move(found.outputs)};
    }

    RunViews narrate(Script &script, const TextWord &word) const override
    {
        return narrateOutputRun(script, m_machine, m_diagram, word);
    }

    Nfa language(Budget &budget) const override { return projection(m_machine, Side::Input, budget); }

private:
    std::shared_ptr<const Diagram> m_diagram;
    Machine m_machine;
};

std::unique_ptr<Runner> outputRunnerOf(const std::shared_ptr<const Diagram> &diagram, Budget &budget)
{
    return std::make_unique<OutputRunner>(diagram, budget);
}

} // namespace

KindRules transducerRules()
{
    return {Tr::tr("Type what it reads and writes, as in a/01, b/ε"),
            Tr::tr("A label such as a/01 reads a and writes 01. Either may be a word, or ε. What a run to a final "
                   "state has written is an output."),
            Tr::tr("Type states with their outputs into a cell, as in q1/01, q2/ε."),
            [](const Diagram &diagram, const Notation &notation) {
                return Faults(diagram, notation).requireInitial().take();
            },
            outputRunnerOf};
}

KindRules mealyRules()
{
    return {Tr::tr("Type what it reads and writes, as in a/0, b/1"),
            Tr::tr("A label such as a/1 reads a and writes 1. It needs no final state."),
            Tr::tr("Type a state and an output into a cell, as in q1/0."), faultsOfSequential, outputRunnerOf};
}

KindRules mooreRules()
{
    return {Tr::tr("Type symbols, as in a, b"),
            Tr::tr("A state writes its output when it is entered, and at the start. To set that, select the state, "
                   "press Enter, and type as in q0/1."),
            Tr::tr("Type a state into a cell. A state’s output follows its name, as in q1/0."), faultsOfSequential,
            outputRunnerOf};
}

} // namespace nerode
