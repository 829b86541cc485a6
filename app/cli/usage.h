// The options of each command, and the help. A null operation stands for `convert`, which computes nothing.
#pragma once

#include "core/catalog/operation.h"

#include <QCommandLineOption>

namespace nerode {

inline constexpr QStringView convertCommand = u"convert";

QList<QCommandLineOption> optionsOf(const Operation *operation);
/// The ids that --to takes.
QStringList outputFormatIds();
/// The ids that --from takes.
QStringList inputFormatIds();

QString synopsis(const Operation *operation);
QString generalHelp();
QString commandHelp(const Operation *operation);

} // namespace nerode
