#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/editor/canvas/canvas.h"
#include "ui/editor/canvas/gestures/gesture.h"
#include "ui/editor/canvas/guides.h"
#include "ui/editor/canvas/prompts.h"
#include "ui/render/drawing/figure_painter.h"

#include <QPainter>

namespace nerode {
namespace {

/// Draws a transition: to another state, back to its own, or to a new state.
class ConnectGesture : public Gesture
{
public:
    ConnectGesture(Canvas &canvas, StateId source)
        : m_canvas(&canvas)
        , m_source(source)
        , m_from(canvas.figure().findState(source)->outline)
        , m_guides(canvas, {})
    {}

    void move(const Pointer &pointer) override
    {
        const StateFigure *state = stateAt(m_canvas->figure(), pointer.position, m_canvas->zoom());
        // A new state would overlap the source here, so this is still a loop.
        if (state == nullptr && m_from.distanceTo(pointer.position) < stateRadius + 12) {
            state = m_canvas->figure().findState(m_source);
        }
        m_target = state != nullptr ? std::optional(state->id) : std::nullopt;
        m_to = state != nullptr ? state->outline
                                : Outline{m_guides.snap(pointer.position, pointer.modifiers), stateRadius};
    }

    void finish() override
    {
        if (m_target) {
            promptForTransition(*m_canvas, {m_source, *m_target});
        } else {
            promptForTransition(*m_canvas, m_source, edits::newState(m_canvas->diagram(), roundedPoint(m_to.center)));
        }
    }

    void paint(QPainter &painter) const override
    {
        const Theme &theme = m_canvas->preferences().theme();
        if (!m_target) {
            m_guides.paint(painter, theme);
        }
        painter.setPen(QPen(theme.accent.strong, m_target ? 2.5 : 1.5, m_target ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        paintOutline(painter, m_to);
        paintArrow(painter, Arrow::along(m_target == m_source ? loopCurve(m_from, 90) : edgeCurve(m_from, m_to, {})),
                   theme.accent.strong, 2);
    }

    QString hint() const override
    {
        return Tr::tr("Let go on a state to connect it, on this one for a loop, or on empty canvas for a new state · "
                      "Esc cancels");
    }

private:
    Canvas *m_canvas;
    StateId m_source;
    Outline m_from;
    Guides m_guides;
    std::optional<StateId> m_target;
    Outline m_to;
};

} // namespace

std::unique_ptr<Gesture> connectGesture(Canvas &canvas, StateId source)
{
    return std::make_unique<ConnectGesture>(canvas, source);
}

} // namespace nerode
