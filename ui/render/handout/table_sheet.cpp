#include "ui/render/handout/table_sheet.h"

#include "core/text/tr.h"

#include <QFontMetricsF>
#include <QPen>

namespace nerode {
namespace {

constexpr int tableFontSize = 16;
constexpr qreal tableRowHeight = 26;
constexpr qreal smallestTableScale = 0.55;

qreal cellWidthOf(const QString &text)
{
    return std::clamp(QFontMetricsF(mathFont(tableFontSize)).horizontalAdvance(withTallBars(text)) + 16, 38.0, 440.0);
}

void paintCell(QPainter &painter, const QRectF &box, const Cell &cell, const Theme &theme, bool isFound)
{
    const QColor unlit = cell.isTitle ? theme.window : theme.surface;
    const QColor plain = isFound ? theme.accent.soft : unlit;
    painter.setPen(theme.border);
    painter.setBrush(cell.block ? theme.tintOf(*cell.block).soft : plain);
    painter.drawRect(box);
    painter.setPen(theme.ink);
    paintLine(painter, box.adjusted(3, 0, -3, 0), Qt::AlignCenter, withTallBars(cell.text));
}

} // namespace

TableSheet::TableSheet(const Walkthrough &walkthrough, ViewId view)
    : m_view(&walkthrough.views[view])
{
    QStringList longest = m_view->columnTitles;
    for (const Step &step : walkthrough.steps) {
        for (const Change &change : step.changes) {
            if (const auto *set = change.view == view ? std::get_if<change::SetCell>(&change.what) : nullptr) {
                m_rowCount = std::max(m_rowCount, set->index.row + 1);
                longest.resize(std::max<qsizetype>(longest.size(), set->index.column + 1));
                longest[set->index.column] =
                    std::ranges::max(longest[set->index.column], set->cell.text, {}, &QString::size);
            }
        }
    }
    for (const QString &text : std::as_const(longest)) {
        // The longest text need not be the widest.
        m_lefts.append(m_lefts.last() + cellWidthOf(text + u' '));
    }
    for (const QString &title : m_view->rowTitles) {
        m_titleWidth = std::max(m_titleWidth, cellWidthOf(title));
    }
}

qreal TableSheet::heightFor(qreal width) const
{
    return (m_rowCount + 1) * tableRowHeight * std::clamp(width / naturalWidth(), smallestTableScale, 1.0);
}

void TableSheet::paint(QPainter &painter, const QRectF &area, const ViewContent &content, const Theme &theme) const
{
    const qreal fitting = std::min(area.width() / naturalWidth(), area.height() / ((m_rowCount + 1) * tableRowHeight));
    const qreal scale = std::clamp(fitting, smallestTableScale, 1.0);
    const Window window = windowOf(content, area.size() / scale);
    const auto isShown = [&](CellIndex index) {
        return index.row >= window.first.row && index.row < window.end.row
            && (index.column >= window.first.column || index.column < pinnedCount())
            && index.column < window.end.column;
    };
    painter.save();
    painter.translate(area.topLeft() - QPointF(0, m_view->columnTitles.isEmpty() ? tableRowHeight * scale : 0));
    painter.scale(scale, scale);
    painter.setFont(mathFont(tableFontSize));
    paintTitles(painter, window, theme);
    for (const auto &[index, cell] : content.cells) {
        if (isShown(index)) {
            const auto mark = content.marks.cells.find(index);
            paintCell(painter, boxOf(index, window), cell, theme,
                      mark != content.marks.cells.end() && mark->second == Emphasis::Primary);
        }
    }
    painter.setBrush(Qt::NoBrush);
    for (const auto &[index, emphasis] : content.marks.cells) {
        if (isShown(index)) {
            painter.setPen(QPen(theme.accent.strong, 1.5, emphasis == Emphasis::Primary ? Qt::SolidLine : Qt::DotLine));
            painter.drawRect(boxOf(index, window).adjusted(1, 1, -1, -1));
        }
    }
    painter.restore();
}

qreal TableSheet::naturalWidth() const
{
    return std::max(1.0, m_titleWidth + m_lefts.last());
}

TableSheet::Window TableSheet::windowOf(const ViewContent &content, QSizeF room) const
{
    const auto marked = std::ranges::max_element(content.marks.cells, {}, [](const auto &mark) { return mark.second; });
    const CellIndex focus = marked != content.marks.cells.end() ? marked->first : CellIndex{0, 0};
    const int rows = std::min(m_rowCount, std::max(1, static_cast<int>((room.height() / tableRowHeight) + 0.01) - 1));
    const int columnCount = static_cast<int>(m_lefts.size()) - 1;
    const auto fit = [&](int first, int end) {
        return m_titleWidth + m_lefts[pinnedCount()] + m_lefts[end] - m_lefts[first] <= room.width() + 0.5;
    };
    Window window{{std::clamp(focus.row - (rows / 2), 0, m_rowCount - rows), pinnedCount()},
                  {0, std::min(columnCount, focus.column + 1)}};
    window.end.row = window.first.row + rows;
    while (window.first.column < focus.column && !fit(window.first.column, window.end.column)) {
        ++window.first.column;
    }
    while (window.end.column < columnCount && fit(window.first.column, window.end.column + 1)) {
        ++window.end.column;
    }
    return window;
}

void TableSheet::paintTitles(QPainter &painter, const Window &window, const Theme &theme) const
{
    const auto paintTitle = [&](const QRectF &box, const QString &title) {
        painter.setPen(theme.border);
        painter.setBrush(theme.window);
        painter.drawRect(box);
        painter.setPen(theme.mutedInk);
        paintLine(painter, box, Qt::AlignCenter, title);
    };
    for (int column = 0; column < window.end.column && !m_view->columnTitles.isEmpty(); ++column) {
        if (column >= window.first.column || column < pinnedCount()) {
            paintTitle(boxOf({window.first.row - 1, column}, window), m_view->columnTitles[column]);
        }
    }
    for (int row = window.first.row; row < window.end.row && m_titleWidth > 0; ++row) {
        paintTitle({0, (row - window.first.row + 1) * tableRowHeight, m_titleWidth, tableRowHeight},
                   m_view->rowTitles.value(row));
    }
    if (window.end.row - window.first.row < m_rowCount
        || window.end.column - window.first.column + pinnedCount() < m_lefts.size() - 1) {
        painter.setPen(theme.mutedInk);
        painter.drawText(boxOf({window.end.row, pinnedCount() > 0 ? 0 : window.first.column}, window).bottomLeft()
                             - QPointF(0, 8),
                         Tr::tr("(a part of the table)"));
    }
}

QRectF TableSheet::boxOf(CellIndex index, const Window &window) const
{
    const qreal skipped = index.column < pinnedCount() ? 0 : m_lefts[window.first.column] - m_lefts[pinnedCount()];
    return {m_titleWidth + m_lefts[index.column] - skipped, (index.row - window.first.row + 1) * tableRowHeight,
            m_lefts[index.column + 1] - m_lefts[index.column], tableRowHeight};
}

} // namespace nerode
