// People lay a table out in many ways. This brings it into one: a header, and rows that start with a marked name.
#pragma once

#include "core/formats/table/grid.h"

namespace nerode {

/// Up to the last cell that is not empty.
qsizetype usedWidth(const GridRow &row);
bool isMarkedInitial(const QString &cell);

/// Returns notices. Throws Error unless a header and at least one row remain.
QStringList tidyGrid(QList<GridRow> &rows);

} // namespace nerode
