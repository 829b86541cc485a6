#include "core/operations/grid.h"

namespace nerode {

QStringList AnswerGrid::textsOf(int row) const
{
    QStringList texts;
    if (rowTitle) {
        texts.append(row < 0 ? QString() : rowTitle(row));
    }
    for (int column = 0; column < columnCount; ++column) {
        texts.append(row < 0 ? columnTitle(column) : cell({row, column}).value_or(Cell()).text);
    }
    return texts;
}

} // namespace nerode
