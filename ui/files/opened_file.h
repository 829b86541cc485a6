#pragma once

#include "core/formats/format.h"
#include "ui/document/document.h"

namespace nerode {

struct OpenedFile
{
    ReadResult content;
    SourceFile file;
};

/// Reads a file, and places any states that have no position. A grammar or an expression in its native format opens
/// even if it cannot be parsed, so that it can be mended. It is meant for a worker thread. Throws Error.
OpenedFile openFile(const QString &path, const Format *format, Budget &budget);

/// The type of text whose native format has the path's extension, if there is one.
std::optional<SubjectType> textTypeOf(const QString &path);

} // namespace nerode
