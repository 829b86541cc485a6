#pragma once

#include "core/steps/stage.h"
#include "ui/widgets/preferences.h"

#include <QWidget>

namespace nerode {

/// A word's symbols in cells, with a caption under each that has been read. It scrolls to keep the head in view.
class TapeView : public QWidget
{
    Q_OBJECT

public:
    explicit TapeView(const Preferences &preferences, QWidget *parent = nullptr);

    /// The view is null for an empty tape.
    void display(const View *view, const ViewContent &content);
    /// It leaves no room for captions.
    void makeCompact();
    QSize sizeHint() const override;

Q_SIGNALS:
    void cellClicked(int column);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    struct TapeCell
    {
        QString symbol;
        QString caption;
        std::optional<Block> block;
    };

    /// The cells that are in view, by column.
    std::map<int, QRect> visibleCells() const;
    int widthOf(const TapeCell &cell) const;

    const Preferences *m_preferences;
    QList<TapeCell> m_cells;
    /// Empty unless it has a zigzag.
    std::map<CellIndex, Cell> m_sweeps;
    int m_head = -1;
    bool m_isCompact = false;
};

} // namespace nerode
