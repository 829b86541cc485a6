#pragma once

#include "app/cli/arguments.h"

namespace nerode {

enum class ExitStatus : std::uint8_t { Yes = 0, No = 1, BadInput = 2, LimitReached = 3 };

/// Pictures need fonts, and so a QGuiApplication, which takes longer to start.
bool writesPicture(const Arguments &arguments);

/// Reads the inputs, computes, and writes the result.
ExitStatus runCommand(const Arguments &arguments);

/// One line on standard error.
void printNote(const QString &text);

} // namespace nerode
