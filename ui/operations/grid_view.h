// The tables and plots of answers.
#pragma once

#include "core/operations/grid.h"
#include "ui/widgets/preferences.h"

class QWidget;

namespace nerode {

/// `onWord` is called when a cell that has a word is clicked.
QWidget *createGridView(const AnswerGrid &grid, const Preferences &preferences,
                        const std::function<void(const TextWord &)> &onWord);

} // namespace nerode
