#include "core/kinds/mealy/mealy.h"

#include "core/kinds/faults.h"
#include "core/kinds/output_machines.h"
#include "core/text/tr.h"

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

KindSchema mealySchema()
{
    KindSchema schema = writingSchema("mealy");
    schema.hasFinalStates = false;
    schema.allowsEpsilonMoves = false;
    return schema;
}

} // namespace

MachineKind mealyKind()
{
    static const KindSchema schema = mealySchema();
    return MachineKind(schema);
}

KindDefinition mealyDefinition()
{
    return {.kind = mealyKind(),
            .title = Tr::tr("Mealy machine"),
            .pluralTitle = Tr::tr("Mealy machines"),
            .summary = Tr::tr("A label such as a/1 reads a and writes 1. It needs no final state."),
            .labelHint = Tr::tr("Type what it reads and writes, as in a/0, b/1"),
            .cellHint = Tr::tr("Type a state and an output into a cell, as in q1/0."),
            .faultsOf = faultsOfSequential,
            .runnerOf = outputRunnerOf,
            .jflap = JflapNames{u"mealy"_s, {u"transout"_s}}};
}

} // namespace nerode
