// A table whose columns are lined up by spaces. Where a row leaves cells blank, their places tell which.
#pragma once

#include "core/formats/table/grid.h"

namespace nerode {

/// Whether the line is an arrow, a name and more, with only spaces between them.
bool isSpacedInitialRow(QStringView line);

/// A blank line ends a title. Throws Error.
QList<GridRow> readSpacedRows(QStringView text, Budget &budget);

} // namespace nerode
