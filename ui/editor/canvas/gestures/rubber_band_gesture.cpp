#include "core/text/tr.h"
#include "ui/editor/canvas/canvas.h"
#include "ui/editor/canvas/gestures/gesture.h"

#include <QPainter>

namespace nerode {
namespace {

/// Adds what lies in a rectangle to the selection.
class RubberBandGesture : public Gesture
{
public:
    RubberBandGesture(Canvas &canvas, QPointF press)
        : m_canvas(&canvas)
        , m_before(canvas.selected())
        , m_press(press)
    {}

    void move(const Pointer &pointer) override
    {
        m_band = QRectF(m_press, pointer.position).normalized();
        m_canvas->select(m_before.united(partsWithin(m_canvas->figure(), m_band)));
    }

    void finish() override {}
    void cancel() override { m_canvas->select(m_before); }

    void paint(QPainter &painter) const override
    {
        const QColor accent = m_canvas->preferences().theme().accent.strong;
        painter.setPen(QPen(accent, 0));
        painter.setBrush(withAlpha(accent, 0.08));
        painter.drawRect(m_band);
    }

    QString hint() const override { return Tr::tr("To pan instead, hold Space or drag with the middle button"); }

private:
    Canvas *m_canvas;
    Parts m_before;
    QPointF m_press;
    QRectF m_band;
};

} // namespace

std::unique_ptr<Gesture> rubberBandGesture(Canvas &canvas, const Pointer &press)
{
    return std::make_unique<RubberBandGesture>(canvas, press.position);
}

} // namespace nerode
