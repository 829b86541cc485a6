#pragma once

#include "ui/render/handout/sheets.h"

#include <QPainter>

namespace nerode {

/// A table shrinks to fit. When it would be too small to read, it shows only the rows and columns round the marked
/// cell.
class TableSheet : public Sheet
{
public:
    TableSheet(const Walkthrough &walkthrough, ViewId view);

    qreal heightFor(qreal width) const override;
    bool shrinks() const override { return true; }
    qreal naturalWidth() const override;
    void paint(QPainter &painter, const QRectF &area, const ViewContent &content, const Theme &theme) const override;

private:
    /// From `first` up to, and without, `end`.
    struct Window
    {
        CellIndex first;
        CellIndex end;
    };

    /// Without row titles the first column names the rows, and is always shown.
    int pinnedCount() const { return m_titleWidth == 0 && m_lefts.size() > 2 ? 1 : 0; }
    Window windowOf(const ViewContent &content, QSizeF room) const;
    void paintTitles(QPainter &painter, const Window &window, const Theme &theme) const;
    QRectF boxOf(CellIndex index, const Window &window) const;

    const View *m_view;
    qreal m_titleWidth = 0;
    /// The left edge of each column, and then the right edge of the last.
    QList<qreal> m_lefts{0};
    int m_rowCount = 0;
};

} // namespace nerode
