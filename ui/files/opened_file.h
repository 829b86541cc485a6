#pragma once

#include "core/formats/format.h"
#include "ui/document/document.h"

namespace nerode {

struct OpenedFile
{
    ReadResult content;
    SourceFile file;
};

struct OpenedGrammar
{
    QString rules;
    SourceFile file;
};

/// Reads a file, and places any states that have no position. It is meant for a worker thread. Throws Error.
OpenedFile openFile(const QString &path, const Format *format, Budget &budget);
/// The same, or the text of a grammar: of one in a .grammar file, or one that makes no automaton.
std::variant<OpenedFile, OpenedGrammar> openFileOrGrammar(const QString &path, const Format *format, Budget &budget);

} // namespace nerode
