// The gestures that change how one edge looks.
#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/editor/canvas/canvas.h"
#include "ui/editor/canvas/gestures/gesture.h"

#include <cmath>

namespace nerode {
namespace {

qreal thousandths(qreal value)
{
    return std::round(value * 1'000) / 1'000;
}

class ShapeGesture : public Gesture
{
public:
    ShapeGesture(Canvas &canvas, EdgeKey key, QString undoText)
        : m_canvas(&canvas)
        , m_edge(*canvas.figure().findEdge(key))
        , m_undoText(std::move(undoText))
    {}

    void move(const Pointer &pointer) override
    {
        EdgeShape shape = m_edge.fixed;
        reshape(shape, pointer);
        m_edits = {edits::reshape(m_canvas->diagram(), m_edge.key, shape)};
        m_canvas->preview(m_edits);
    }

    void finish() override { m_canvas->document().edit(m_undoText, std::move(m_edits)); }
    QString hint() const override { return Tr::tr("Alt turns snapping off · Esc cancels"); }

protected:
    virtual void reshape(EdgeShape &shape, const Pointer &pointer) const = 0;

    /// As it was when the drag began.
    const EdgeFigure &edge() const { return m_edge; }
    QPointF centerOf(StateId id) const { return m_canvas->figure().findState(id)->outline.center; }
    /// `target` if the value is within `reach` of it.
    static qreal snapped(qreal value, qreal target, qreal reach, const Pointer &pointer)
    {
        return std::abs(value - target) <= reach && !pointer.modifiers.testFlag(Qt::AltModifier) ? target : value;
    }

private:
    Canvas *m_canvas;
    EdgeFigure m_edge;
    QString m_undoText;
    Edits m_edits;
};

class BendGesture : public ShapeGesture
{
public:
    BendGesture(Canvas &canvas, EdgeKey key, QPointF press)
        : ShapeGesture(canvas, key, Tr::tr("Bend"))
        , m_press(press)
    {}

private:
    void reshape(EdgeShape &shape, const Pointer &pointer) const override
    {
        const QPointF from = centerOf(edge().key.from);
        const QPointF span = centerOf(edge().key.to) - from;
        const QPointF middle =
            from + (span * edge().bend.along) + (leftOf(span) * edge().bend.across) + pointer.position - m_press;
        const Bend bend = Bend::through(roundedPoint(from), roundedPoint(middle), roundedPoint(from + span));
        const qreal across = snapped(bend.across, 0, 6 / std::max(length(span), 1.0), pointer);
        const qreal along =
            qFuzzyIsNull(across) ? 0.5 : snapped(std::clamp(bend.along, 0.15, 0.85), 0.5, 0.08, pointer);
        shape.bend = Bend{thousandths(along), thousandths(across)};
    }

    QPointF m_press;
};

class TurnLoopGesture : public ShapeGesture
{
public:
    TurnLoopGesture(Canvas &canvas, EdgeKey key)
        : ShapeGesture(canvas, key, Tr::tr("Turn loop"))
    {}

private:
    void reshape(EdgeShape &shape, const Pointer &pointer) const override
    {
        const qreal angle = QLineF(centerOf(edge().key.from), pointer.position).angle();
        shape.loopAngle = std::fmod(std::round(snapped(angle, 45 * std::round(angle / 45), 9, pointer)), 360);
        shape.labelPlace.reset();
    }
};

class MoveLabelGesture : public ShapeGesture
{
public:
    MoveLabelGesture(Canvas &canvas, EdgeKey key, QPointF press)
        : ShapeGesture(canvas, key, Tr::tr("Move label"))
        , m_press(press)
    {}

private:
    void reshape(EdgeShape &shape, const Pointer &pointer) const override
    {
        const Curve &curve = edge().curve;
        const QPointF center = edge().labelRect.center() + pointer.position - m_press;
        const qreal along = snapped(curve.nearest(center), 0.5, 0.03, pointer);
        shape.labelPlace =
            LabelPlace{thousandths(along),
                       std::round(QPointF::dotProduct(center - curve.at(along), leftOf(curve.tangent(along))))};
    }

    QPointF m_press;
};

} // namespace

std::unique_ptr<Gesture> bendGesture(Canvas &canvas, EdgeKey edge, const Pointer &press)
{
    if (edge.isLoop()) {
        return std::make_unique<TurnLoopGesture>(canvas, edge);
    }
    return std::make_unique<BendGesture>(canvas, edge, press.position);
}

std::unique_ptr<Gesture> labelGesture(Canvas &canvas, EdgeKey edge, const Pointer &press)
{
    return std::make_unique<MoveLabelGesture>(canvas, edge, press.position);
}

} // namespace nerode
