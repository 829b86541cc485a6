// DOT labels with a slash, such as `coin / beep`. What stands on either side of it is one symbol.
#pragma once

#include "core/model/diagram/diagram_parts.h"

#include <QString>

namespace nerode {

QString dotMachineLabel(const std::vector<Label> &labels, MachineKind kind);
/// Throws Error.
std::vector<Label> readDotMachineLabel(const QString &text, MachineKind kind);
/// One symbol, or the empty word.
TextWord readDotSymbol(const QString &text);

/// For an attribute that holds the labels as they are: an exactLabel() of what each reads and does.
QString exactMachineLabel(const std::vector<Label> &labels, MachineKind kind);
std::optional<std::vector<Label>> readExactMachineLabel(const QString &text, MachineKind kind);

} // namespace nerode
