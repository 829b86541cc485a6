// What the tables of the window share.
#pragma once

#include <QTableView>

namespace nerode {

/// A table of names and symbols, with no row headers.
QTableView *mathTable(QAbstractItemModel &model);

/// Makes the columns as wide as their visible contents, and shares any room left among those from `firstSpread` on.
void spreadColumns(QTableView &view, int firstSpread);

/// For a column of check boxes without text.
QAbstractItemDelegate *centeredCheckDelegate(QObject *parent);

} // namespace nerode
