#include "ui/widgets/flow_layout.h"

namespace nerode {

FlowLayout::FlowLayout(QWidget *parent)
    : QLayout(parent)
{
    setContentsMargins({});
}

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

QLayoutItem *FlowLayout::takeAt(int index)
{
    return index >= 0 && index < m_items.size() ? m_items.takeAt(index) : nullptr;
}

int FlowLayout::heightForWidth(int width) const
{
    int height = 0;
    for (const QRect &place : places(width)) {
        height = std::max(height, place.bottom() + 1);
    }
    return height;
}

void FlowLayout::setGeometry(const QRect &rect)
{
    QLayout::setGeometry(rect);
    const QList<QRect> all = places(rect.width());
    for (qsizetype index = 0; index < all.size(); ++index) {
        m_items[index]->setGeometry(all[index].translated(rect.topLeft()));
    }
}

QList<QRect> FlowLayout::places(int width) const
{
    constexpr int gap = 6;
    QList<QRect> all;
    QPoint corner;
    int rowBottom = 0;
    for (const QLayoutItem *item : m_items) {
        const QSize size = item->sizeHint().boundedTo({width, QLAYOUTSIZE_MAX});
        if (corner.x() > 0 && corner.x() + size.width() > width) {
            corner = {0, rowBottom + gap};
        }
        all.append({corner, size});
        rowBottom = std::max(rowBottom, corner.y() + size.height());
        corner.rx() += size.width() + gap;
    }
    return all;
}

} // namespace nerode
