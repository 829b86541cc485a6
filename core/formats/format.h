// The one list of formats. It drives detection, file dialogs, --from and --to.
#pragma once

#include "core/model/budget.h"
#include "core/model/diagram.h"

#include <QIODevice>
#include <QStringList>

namespace nerode {

struct ReadResult
{
    Diagram diagram;
    /// What was guessed or left out.
    QStringList notices;
    /// Not empty if some labels are probably not what their author meant, so that splitLabels() should be offered.
    QString labelNotice{};
};

struct Format
{
    QString id;
    QString title;
    /// Without the dot, in lower case. The first is for new files.
    QStringList extensions;
    /// Looks at the start of decoded text.
    bool (*recognises)(QStringView text);
    /// Throws Error, with the place and the cause.
    ReadResult (*read)(const QString &text, Budget &budget);
    /// Null if the format is only read.
    void (*write)(const Diagram &diagram, QIODevice &device);
};

const std::vector<Format> &formats();
const Format &nativeFormat();
/// Null if there is none.
const Format *findFormat(const QString &id);
const Format *findFormatByExtension(const QString &extension);

/// Coordinates beyond this are refused: no real drawing has them, and painting loses its precision.
inline constexpr double largestCoordinate = 1e9;

} // namespace nerode
