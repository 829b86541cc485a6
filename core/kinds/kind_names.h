// The kinds of machine in files and in sentences.
#pragma once

#include "core/model/diagram/machine_kind.h"

#include <QString>

#include <optional>

namespace nerode {

QString kindId(MachineKind kind);
std::optional<MachineKind> kindWithId(const QString &id);
QString kindTitle(MachineKind kind);

/// Why something that is for these kinds is not for that one. Empty if it is.
QString reasonAgainst(KindSet kinds, MachineKind kind);
/// Throws that as an Error.
void requireKind(KindSet kinds, MachineKind kind);

} // namespace nerode
