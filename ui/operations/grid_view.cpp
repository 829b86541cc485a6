#include "ui/operations/grid_view.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QAbstractItemView>
#include <QAbstractTableModel>
#include <QHeaderView>
#include <QLineF>
#include <QMetaObject>
#include <QPaintEvent>
#include <QPainter>
#include <QPainterPath>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>

namespace nerode {
namespace {

class GridModel : public QAbstractTableModel
{
public:
    GridModel(AnswerGrid grid, const Preferences &preferences)
        : m_grid(std::move(grid))
        , m_preferences(&preferences)
    {}

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_grid.rowCount; }
    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_grid.columnCount; }

    QVariant data(const QModelIndex &index, int role) const override
    {
        constexpr qsizetype longestShown = 500;
        const bool isKnown = role == Qt::DisplayRole || role == Qt::ToolTipRole || role == Qt::BackgroundRole;
        const std::optional<Cell> cell =
            index.isValid() && isKnown ? m_grid.cell({index.row(), index.column()}) : std::nullopt;
        if (!cell) {
            return {};
        }
        if (role == Qt::BackgroundRole) {
            return cell->block ? m_preferences->theme().tintOf(*cell->block).soft : m_preferences->theme().surface;
        }
        const QString text = cell->text.left(longestShown);
        return role == Qt::ToolTipRole ? plainToolTip(text) : withTallBars(text);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const std::function<QString(int)> &title = orientation == Qt::Horizontal ? m_grid.columnTitle : m_grid.rowTitle;
        const bool isThere =
            section >= 0 && section < (orientation == Qt::Horizontal ? m_grid.columnCount : m_grid.rowCount);
        return role == Qt::DisplayRole && title && isThere ? title(section) : QVariant();
    }

private:
    AnswerGrid m_grid;
    const Preferences *m_preferences;
};

/// Only cells that exist get a frame.
class FramingDelegate : public QStyledItemDelegate
{
public:
    FramingDelegate(const Preferences &preferences, QObject *parent)
        : QStyledItemDelegate(parent)
        , m_preferences(&preferences)
    {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        if (index.data(Qt::BackgroundRole).isValid()) {
            QStyledItemDelegate::paint(painter, option, index);
            // Without titles it is a picture of boxes.
            const bool isTable =
                index.model()->headerData(0, Qt::Horizontal).isValid() || index.model()->columnCount() == 1;
            painter->setPen(isTable ? m_preferences->theme().border : m_preferences->theme().mutedInk);
            painter->drawRect(option.rect.adjusted(isTable ? -1 : 0, isTable ? -1 : 0, -1, -1));
        }
    }

private:
    const Preferences *m_preferences;
};

class PlotView : public QWidget
{
public:
    PlotView(AnswerGrid grid, const Preferences &preferences)
        : m_grid(std::move(grid))
        , m_preferences(&preferences)
    {
        setMinimumSize(300, 240);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        constexpr qreal margin = 36;
        const Theme &theme = m_preferences->theme();
        const qreal pitch =
            std::min((width() - (2 * margin)) / m_grid.columnCount, (height() - (1.5 * margin)) / m_grid.rowCount);
        const QSizeF size = QSizeF(m_grid.columnCount - 1, m_grid.rowCount - 1) * pitch;
        const QRectF area(QPointF(width() - size.width(), height() - size.height() - (margin / 2)) / 2, size);
        QPainter painter(this);
        painter.fillRect(rect(), theme.surface);
        painter.setRenderHint(QPainter::Antialiasing);
        paintAxes(painter, area, pitch);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.accent.strong);
        for (int row = 0; row < m_grid.rowCount; ++row) {
            for (int column = 0; column < m_grid.columnCount; ++column) {
                const Cell cell = m_grid.cell({row, column}).value_or(Cell());
                const QPointF center = area.topLeft() + (QPointF(column, row) * pitch);
                if (!cell.text.isEmpty()) {
                    painter.drawEllipse(center, pitch * 0.28, pitch * 0.28);
                }
                if (cell.block) {
                    QPainterPath ring;
                    ring.addEllipse(center, pitch * 0.5, pitch * 0.5);
                    painter.strokePath(ring, QPen(theme.ink, 2));
                }
            }
        }
    }

private:
    void paintAxes(QPainter &painter, const QRectF &area, qreal pitch) const
    {
        const Theme &theme = m_preferences->theme();
        const auto paintGridLine = [&](QLineF line, const QString &title, QRectF place, Qt::Alignment alignment) {
            painter.setPen(title == u"0" ? theme.mutedInk : theme.border);
            painter.drawLine(line);
            painter.setPen(theme.mutedInk);
            if (title.toInt() % (pitch < 24 ? 4 : 2) == 0) {
                painter.drawText(place, static_cast<int>(alignment), title);
            }
        };
        for (int column = 0; column < m_grid.columnCount; ++column) {
            const qreal x = area.left() + (column * pitch);
            paintGridLine({x, area.top() - 4, x, area.bottom() + 4}, m_grid.columnTitle(column),
                          {x - 20, area.bottom() + 10, 40, 18}, Qt::AlignCenter);
        }
        for (int row = 0; row < m_grid.rowCount; ++row) {
            const qreal y = area.top() + (row * pitch);
            paintGridLine({area.left() - 4, y, area.right() + 4, y},
                          m_grid.rowCount > 1 ? m_grid.rowTitle(row) : QString(), {area.left() - 52, y - 9, 40, 18},
                          Qt::AlignRight | Qt::AlignVCenter);
        }
    }

    AnswerGrid m_grid;
    const Preferences *m_preferences;
};

} // namespace

QWidget *createGridView(const AnswerGrid &grid, const Preferences &preferences,
                        const std::function<void(const TextWord &)> &onWord)
{
    if (grid.isPlot) {
        return new PlotView(grid, preferences);
    }
    auto *model = new GridModel(grid, preferences);
    QTableView *view = mathTable(*model);
    model->setParent(view);
    view->setItemDelegate(new FramingDelegate(preferences, view));
    view->setShowGrid(false);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setTabKeyNavigation(false);
    view->horizontalHeader()->setStretchLastSection(grid.columnCount == 1 && !grid.rowTitle);
    if (constexpr int maxWrappedRows = 500; grid.columnCount == 1 && grid.rowCount <= maxWrappedRows) {
        view->setWordWrap(true);
        view->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    }
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    view->horizontalHeader()->setVisible(grid.columnTitle != nullptr);
    view->verticalHeader()->setVisible(grid.rowTitle != nullptr);
    const auto choose = [wordAt = grid.word, onWord](const QModelIndex &index) {
        if (const std::optional<TextWord> word = wordAt ? wordAt({index.row(), index.column()}) : std::nullopt) {
            onWord(*word);
        }
    };
    QObject::connect(view, &QTableView::clicked, view, choose);
    QObject::connect(view, &QTableView::activated, view, choose);
    // Once it has its font and its size.
    QMetaObject::invokeMethod(view, [view] { spreadColumns(*view, 0); }, Qt::QueuedConnection);
    return view;
}

} // namespace nerode
