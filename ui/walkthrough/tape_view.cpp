#include "ui/walkthrough/tape_view.h"

#include "ui/render/drawing/zigzag.h"

#include <QMouseEvent>
#include <QPainter>

namespace nerode {
namespace {

constexpr int cellGap = 4;

} // namespace

TapeView::TapeView(const Preferences &preferences, QWidget *parent)
    : QWidget(parent)
    , m_preferences(&preferences)
{
    setAccessibleName(tr("Tape"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&preferences, &Preferences::changed, this, &QWidget::updateGeometry);
}

void TapeView::makeCompact()
{
    m_isCompact = true;
}

void TapeView::display(const View *view, const ViewContent &content)
{
    m_sweeps = view != nullptr && view->hasZigzag ? content.cells : std::map<CellIndex, Cell>();
    updateGeometry();
    m_cells.clear();
    for (const auto &[index, cell] : content.cells) {
        m_cells.resize(std::max<qsizetype>(m_cells.size(), index.column + 1));
        if (index.row == 0 || m_sweeps.empty()) {
            (index.row == 0 ? m_cells[index.column].symbol : m_cells[index.column].caption) = cell.text;
        }
        if (cell.block) {
            m_cells[index.column].block = cell.block;
        }
    }
    m_head = content.marks.cells.empty() ? -1 : content.marks.cells.begin()->first.column;
    update();
}

QSize TapeView::sizeHint() const
{
    const int below = m_sweeps.empty() ? 20 : 22 * zigzagSweepCount;
    return {200, m_preferences->scaled(38 + (m_isCompact ? 0 : below))};
}

void TapeView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_preferences->theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    ZigzagPlace zigzag{{}, QRectF(rect()).adjusted(0, m_preferences->scaled(38), 0, 0), m_preferences->scaled(14)};
    for (const auto &[column, box] : visibleCells()) {
        zigzag.centers[column] = QRectF(box).center().x();
        const QColor unlit = column < m_head && m_sweeps.empty() ? theme.chip : theme.surface;
        const Tint plain = column == m_head ? theme.accent : Tint{theme.border, unlit};
        const std::optional<Block> block = m_cells[column].block;
        const Tint tint = block ? theme.tintOf(*block) : plain;
        painter.setPen(tint.strong);
        painter.setBrush(tint.soft);
        painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setPen(theme.ink);
        painter.setFont(mathFont(m_preferences->scaled(19)));
        painter.drawText(box, Qt::AlignCenter, m_cells[column].symbol);
        painter.setPen(theme.mutedInk);
        painter.setFont(mathFont(m_preferences->scaled(15)));
        const QRect below(box.left(), box.bottom(), box.width(), height() - box.bottom());
        painter.drawText(below, Qt::AlignCenter,
                         painter.fontMetrics().elidedText(m_cells[column].caption, Qt::ElideRight, box.width()));
    }
    paintZigzag(painter, m_sweeps, zigzag, theme);
}

void TapeView::mousePressEvent(QMouseEvent *event)
{
    for (const auto &[column, box] : visibleCells()) {
        if (box.contains(event->pos())) {
            Q_EMIT cellClicked(column);
        }
    }
}

std::map<int, QRect> TapeView::visibleCells() const
{
    // Go back from the head until about two thirds of the width are used.
    int first = std::max(m_head, 0);
    for (int used = 0; first > 0 && used + widthOf(m_cells[first]) + widthOf(m_cells[first - 1]) < width() * 3 / 4;
         --first) {
        used += widthOf(m_cells[first]) + cellGap;
    }
    std::map<int, QRect> boxes;
    for (int column = first, x = 0; column < m_cells.size() && x < width(); ++column) {
        boxes[column] = {x, 0, widthOf(m_cells[column]), m_preferences->scaled(34)};
        x += boxes[column].width() + cellGap;
    }
    return boxes;
}

int TapeView::widthOf(const TapeCell &cell) const
{
    const int symbol = QFontMetrics(mathFont(m_preferences->scaled(19))).horizontalAdvance(cell.symbol) + 16;
    const int caption = QFontMetrics(mathFont(m_preferences->scaled(15))).horizontalAdvance(cell.caption) + 4;
    return std::max({m_preferences->scaled(cell.block || m_isCompact ? 30 : 58), symbol,
                     std::min(caption, m_preferences->scaled(170))});
}

} // namespace nerode
