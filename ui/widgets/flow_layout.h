#pragma once

#include <QLayout>

namespace nerode {

/// Lays widgets out in lines, like words.
class FlowLayout : public QLayout
{
public:
    explicit FlowLayout(QWidget *parent = nullptr);
    ~FlowLayout() override;

    void addItem(QLayoutItem *item) override { m_items.append(item); }
    int count() const override { return static_cast<int>(m_items.size()); }
    QLayoutItem *itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem *takeAt(int index) override;

    Qt::Orientations expandingDirections() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {0, m_items.isEmpty() ? 0 : m_items.first()->sizeHint().height()}; }
    void setGeometry(const QRect &rect) override;

private:
    QList<QRect> places(int width) const;

    QList<QLayoutItem *> m_items;
};

} // namespace nerode
