#include "core/kinds/kind_rules.h"

#include "core/text/error.h"
#include "core/text/tr.h"

namespace nerode {

bool RunResult::meets(const std::optional<TextWord> &output, Budget &budget) const
{
    return output && outputs ? accepts(*outputs, *output, budget) : isAccepted;
}

const KindRules &rulesOf(MachineKind kind)
{
    static const std::array all{automatonRules(), transducerRules(), mealyRules(), mooreRules(), twoWayRules()};
    return all.at(static_cast<std::size_t>(kind));
}

std::unique_ptr<Runner> runnerOf(const std::shared_ptr<const Diagram> &diagram, Budget &budget)
{
    return rulesOf(diagram->kind()).runnerOf(diagram, budget);
}

void requireValid(const Diagram &diagram, const QString &name, const Notation &notation)
{
    for (const Finding &fault : rulesOf(diagram.kind()).faultsOf(diagram, notation)) {
        if (fault.topic != Finding::Topic::Gaps) {
            throw Error(Tr::tr("%1 has a fault that must be mended first. %2").arg(name, fault.sentence));
        }
    }
}

} // namespace nerode
