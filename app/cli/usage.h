// The commands, the options of each, and the help.
#pragma once

#include "core/operations/operation.h"

#include <QCommandLineOption>

namespace nerode {

struct Command
{
    enum class Kind : std::uint8_t { Convert, Operation, Grade, Exercise };

    Kind kind = Kind::Convert;
    QString id{};
    /// As the help writes them.
    QString operands{};
    QString summary{};
    /// For that kind.
    const Operation *operation = nullptr;

    bool yieldsAutomaton() const;
};

/// Those of the catalogue, and three that compute no one result.
std::vector<Command> commands();

QList<QCommandLineOption> optionsOf(const Command &command);
/// The ids that --to takes.
QStringList outputFormatIds();
/// The ids that --from takes.
QStringList inputFormatIds();

QString synopsis(const Command &command);
QString generalHelp();
QString commandHelp(const Command &command);

} // namespace nerode
