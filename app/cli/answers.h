// Printing answers.
#pragma once

#include "app/cli/arguments.h"
#include "core/steps/practice/practice.h"

namespace nerode {

void writeAnswer(const Arguments &arguments, const Answer &answer, Budget &budget);

/// Puts the questions on standard error, and reads the answers from standard input, until the practice is done.
void converse(Practice &practice);

} // namespace nerode
