#pragma once

#include "core/model/diagram/machine_kind.h"

#include <QString>

#include <vector>

namespace nerode {

/// A built-in automaton, in resources/examples.
struct Example
{
    QString id;
    QString title;
    MachineKind kind = automatonKind();

    QString path() const { return QStringLiteral(":/examples/%1.json").arg(id); }
};

std::vector<Example> examples();

} // namespace nerode
