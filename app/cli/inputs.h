#pragma once

#include "app/cli/arguments.h"
#include "core/operations/perform.h"

namespace nerode {

/// Null unless --from names one. Throws Error.
const Format *inputFormat(const Arguments &arguments);

/// Adds the symbols that --alphabet lists.
void addSymbols(Diagram &diagram, const QString &symbols);

/// Applies --split-labels and --alphabet. Any notice on the labels joins the others.
void prepareInput(ReadResult &content, const Arguments &arguments);

/// Loads the inputs and words that the arguments name, and prints the readers' notices.
Request readRequest(const Arguments &arguments, Budget &budget);

} // namespace nerode
