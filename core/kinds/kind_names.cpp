#include "core/kinds/kind_names.h"

#include "core/text/error.h"
#include "core/text/notation.h"
#include "core/text/tr.h"

namespace nerode {

QString kindId(MachineKind kind)
{
    return QString::fromUtf8(traitsOf(kind).id);
}

std::optional<MachineKind> kindWithId(const QString &id)
{
    const auto *found = std::ranges::find(machineKinds, id, kindId);
    return found != machineKinds.end() ? std::optional(*found) : std::nullopt;
}

QString kindTitle(MachineKind kind)
{
    const QStringList titles{Tr::tr("Finite automaton"), Tr::tr("Transducer"), Tr::tr("Mealy machine"),
                             Tr::tr("Moore machine"), Tr::tr("Two-way automaton")};
    return titles[static_cast<int>(kind)];
}

QString reasonAgainst(KindSet kinds, MachineKind kind)
{
    if (kinds.contains(kind)) {
        return {};
    }
    const QStringList plurals{Tr::tr("finite automata"), Tr::tr("transducers"), Tr::tr("Mealy machines"),
                              Tr::tr("Moore machines"), Tr::tr("two-way automata")};
    QStringList fitting;
    for (const MachineKind each : machineKinds) {
        if (kinds.contains(each)) {
            fitting.append(plurals[static_cast<int>(each)]);
        }
    }
    return Tr::tr("This is for %1, not for %2.").arg(listText(fitting), plurals[static_cast<int>(kind)]);
}

void requireKind(KindSet kinds, MachineKind kind)
{
    if (!kinds.contains(kind)) {
        throw Error(reasonAgainst(kinds, kind));
    }
}

} // namespace nerode
