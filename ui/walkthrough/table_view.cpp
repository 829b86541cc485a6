#include "ui/walkthrough/stage_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace nerode {
namespace {

constexpr int existsRole = Qt::UserRole;

class CellModel : public QAbstractTableModel
{
public:
    CellModel(const View &view, const Preferences &preferences, QObject *parent)
        : QAbstractTableModel(parent)
        , m_view(&view)
        , m_preferences(&preferences)
    {}

    void display(const ViewContent &content)
    {
        m_content = &content;
        const int rows = content.cells.empty() ? 0 : content.cells.rbegin()->first.row + 1;
        auto columns = static_cast<int>(m_view->columnTitles.size());
        for (const auto &[index, cell] : content.cells) {
            columns = std::max(columns, index.column + 1);
        }
        if (columns != m_columnCount) {
            beginResetModel();
            m_columnCount = columns;
            m_rowCount = rows;
            endResetModel();
        } else if (rows > m_rowCount) {
            beginInsertRows({}, m_rowCount, rows - 1);
            m_rowCount = rows;
            endInsertRows();
        } else if (rows < m_rowCount) {
            beginRemoveRows({}, rows, m_rowCount - 1);
            m_rowCount = rows;
            endRemoveRows();
        }
        if (rows > 0) {
            Q_EMIT dataChanged(index(0, 0), index(rows - 1, columnCount({}) - 1));
        }
    }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_rowCount; }
    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_columnCount; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::FontRole) {
            return mathFont(m_preferences->scaled(16));
        }
        return role == Qt::DisplayRole
            ? (orientation == Qt::Horizontal ? m_view->columnTitles : m_view->rowTitles).value(section)
            : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        const auto found = m_content->cells.find({index.row(), index.column()});
        if (found == m_content->cells.end()) {
            return {};
        }
        switch (role) {
        case Qt::DisplayRole:
            return withTallBars(found->second.text);
        case Qt::ToolTipRole:
            return plainToolTip(found->second.text);
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignCenter);
        case Qt::BackgroundRole:
            return backgroundOf(found->first, found->second);
        case existsRole:
            return true;
        default:
            return {};
        }
    }

    std::optional<Emphasis> emphasisAt(CellIndex index) const
    {
        const auto found = m_content->marks.cells.find(index);
        return found != m_content->marks.cells.end() ? std::optional(found->second) : std::nullopt;
    }

private:
    QColor backgroundOf(CellIndex index, const Cell &cell) const
    {
        const Theme &theme = m_preferences->theme();
        if (cell.block) {
            return theme.tintOf(*cell.block).soft;
        }
        const QColor unlit = cell.isTitle ? theme.window : theme.surface;
        return emphasisAt(index) == Emphasis::Primary ? theme.accent.soft : unlit;
    }

    const View *m_view;
    const Preferences *m_preferences;
    const ViewContent *m_content = nullptr;
    int m_rowCount = 0;
    int m_columnCount = 0;
};

/// Only cells that exist get a frame, which makes a triangle of a table. A marked cell gets a strong one.
class CellDelegate : public QStyledItemDelegate
{
public:
    CellDelegate(CellModel &model, const Preferences &preferences)
        : QStyledItemDelegate(&model)
        , m_model(&model)
        , m_preferences(&preferences)
    {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        if (!index.data(existsRole).toBool()) {
            return;
        }
        QStyledItemDelegate::paint(painter, option, index);
        const Theme &theme = m_preferences->theme();
        painter->setPen(theme.border);
        painter->drawRect(option.rect.adjusted(-1, -1, -1, -1));
        if (const std::optional<Emphasis> emphasis = m_model->emphasisAt({index.row(), index.column()})) {
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(
                QPen(theme.accent.strong, 1.5, emphasis == Emphasis::Primary ? Qt::SolidLine : Qt::DotLine));
            painter->drawRoundedRect(QRectF(option.rect).adjusted(1, 1, -2, -2), 2, 2);
            painter->restore();
        }
    }

private:
    const CellModel *m_model;
    const Preferences *m_preferences;
};

class TableView : public StageView
{
public:
    TableView(const View &view, const Preferences &preferences)
        : StageView(view)
        , m_model(new CellModel(view, preferences, this))
        , m_table(mathTable(*m_model))
    {
        m_table->setItemDelegate(new CellDelegate(*m_model, preferences));
        m_table->setShowGrid(false);
        m_table->setSelectionMode(QAbstractItemView::NoSelection);
        m_table->setFocusPolicy(Qt::NoFocus);
        m_table->setAccessibleName(view.title);
        m_table->horizontalHeader()->setVisible(!view.columnTitles.isEmpty());
        m_table->verticalHeader()->setVisible(!view.rowTitles.isEmpty());
        m_table->verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
        setBody(m_table);
        connect(m_table, &QTableView::clicked, this,
                [this](const QModelIndex &index) { Q_EMIT cellClicked({index.row(), index.column()}); });
    }

    void display(const ViewContent &content) override
    {
        m_model->display(content);
        fitCells();
        for (const auto &[index, emphasis] : content.marks.cells) {
            if (emphasis == Emphasis::Primary) {
                // Once the view has heard of the new rows and has its size.
                QMetaObject::invokeMethod(
                    m_table, [this, cell = index] { m_table->scrollTo(m_model->index(cell.row, cell.column)); },
                    Qt::QueuedConnection);
                m_table->scrollTo(m_model->index(index.row, index.column));
                break;
            }
        }
    }

protected:
    void resizeEvent(QResizeEvent * /*event*/) override { spreadColumns(*m_table, 0); }
    /// Only now does the table have its font, and so the height of its rows.
    void showEvent(QShowEvent * /*event*/) override { fitCells(); }

private:
    void fitCells()
    {
        constexpr int maxRowsAskedFor = 11;
        const int rows = std::clamp(m_model->rowCount({}), 4, view().isWide ? 6 : maxRowsAskedFor) + 1;
        m_table->setMinimumHeight((rows * m_table->verticalHeader()->defaultSectionSize()) + 14);
        spreadColumns(*m_table, 0);
    }

    CellModel *m_model;
    QTableView *m_table;
};

} // namespace

StageView *createTableView(const View &view, const Preferences &preferences)
{
    return new TableView(view, preferences);
}

} // namespace nerode
