#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/editor/canvas/canvas.h"
#include "ui/editor/canvas/gestures/gesture.h"
#include "ui/render/drawing/figure_painter.h"

namespace nerode {
namespace {

/// Takes one end of an edge to another state. Let go anywhere else, the edge stays as it was.
class RetargetGesture : public Gesture
{
public:
    RetargetGesture(Canvas &canvas, const Hit &end)
        : m_canvas(&canvas)
        , m_old(end.edge)
        , m_new(end.edge)
        , m_movesTarget(end.kind == Hit::Kind::EdgeTarget)
    {}

    void move(const Pointer &pointer) override
    {
        const Figure &figure = m_canvas->figure();
        const StateFigure *state = stateAt(figure, pointer.position, m_canvas->zoom());
        const Outline fixed = figure.findState(m_movesTarget ? m_old.from : m_old.to)->outline;
        const Outline loose = state != nullptr ? state->outline : Outline{pointer.position};
        m_new = m_old;
        if (state != nullptr) {
            (m_movesTarget ? m_new.to : m_new.from) = state->id;
        }
        if (state != nullptr && m_new.isLoop()) {
            m_curve = loopCurve(fixed, 90);
        } else {
            m_curve = m_movesTarget ? edgeCurve(fixed, loose, {}) : edgeCurve(loose, fixed, {});
        }
    }

    void finish() override
    {
        m_canvas->document().edit(Tr::tr("Reconnect"), edits::retarget(m_canvas->diagram(), m_old, m_new));
        m_canvas->select({.edges = {m_new}});
    }

    void paint(QPainter &painter) const override
    {
        paintArrow(painter, Arrow::along(m_curve), m_canvas->preferences().theme().accent.strong, 2);
    }
    QString hint() const override { return Tr::tr("Let go on a state to move this end there · Esc cancels"); }

private:
    Canvas *m_canvas;
    EdgeKey m_old;
    EdgeKey m_new;
    bool m_movesTarget;
    Curve m_curve{};
};

} // namespace

std::unique_ptr<Gesture> retargetGesture(Canvas &canvas, const Hit &end)
{
    return std::make_unique<RetargetGesture>(canvas, end);
}

} // namespace nerode
