#include "core/kinds/moore/moore.h"

#include "core/kinds/faults.h"
#include "core/kinds/output_machines.h"
#include "core/text/tr.h"

namespace nerode {

using namespace Qt::StringLiterals;

MachineKind mooreKind()
{
    static const KindSchema schema{.id = "moore",
                                   .hasFinalStates = false,
                                   .allowsEpsilonMoves = false,
                                   .hasOutput = true,
                                   .hasStateOutputs = true};
    return MachineKind(schema);
}

KindDefinition mooreDefinition()
{
    return {.kind = mooreKind(),
            .title = Tr::tr("Moore machine"),
            .pluralTitle = Tr::tr("Moore machines"),
            .summary =
                Tr::tr("A state writes its output when it is entered, and at the start. To set that, select the state, "
                       "press Enter, and type as in q0/1."),
            .labelHint = Tr::tr("Type symbols, as in a, b"),
            .cellHint = Tr::tr("Type a state into a cell. A state’s output follows its name, as in q1/0."),
            .faultsOf = faultsOfSequential,
            .runnerOf = outputRunnerOf,
            .jflap = JflapNames{u"moore"_s}};
}

} // namespace nerode
