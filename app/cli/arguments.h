// The command line, parsed. The commands and their options come from the catalogue.
#pragma once

#include "core/catalog/operation.h"
#include "core/formats/format.h"

namespace nerode {

struct Arguments
{
    /// If this is not empty, it is all there is to do: print it.
    QString helpText;
    /// Null for `convert`.
    const Operation *operation = nullptr;
    QStringList inputs;
    QStringList words;
    QString wordsFile;
    OptionValues options;
    QString inputFormat;
    QString alphabet;
    QString outputPath;
    /// From --to, or else the output's extension. Empty if neither says.
    QString outputFormat;
    bool splitsLabels = false;
    bool wantsLayout = false;
    bool wantsJson = false;
    bool wantsSteps = false;
    Limits limits;
};

/// `words` does not include the program's name. Throws Error.
Arguments parseArguments(const QStringList &words);

} // namespace nerode
