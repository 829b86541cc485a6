#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/editor/canvas/canvas.h"
#include "ui/editor/canvas/gestures/gesture.h"
#include "ui/editor/canvas/guides.h"

namespace nerode {
namespace {

/// Moves the selection. The state that was grabbed snaps to the guides.
class MoveGesture : public Gesture
{
public:
    MoveGesture(Canvas &canvas, const Hit &hit, const Pointer &press)
        : m_canvas(&canvas)
        , m_parts(canvas.selected().united(hit.parts()))
        , m_guides(canvas, m_parts.states)
        , m_press(press.position)
    {
        if (hit.isState()) {
            m_grabbedCenter = canvas.figure().findState(hit.state)->outline.center;
        }
    }

    void move(const Pointer &pointer) override
    {
        QPointF offset = pointer.position - m_press;
        if (m_grabbedCenter) {
            offset = m_guides.snap(*m_grabbedCenter + offset, pointer.modifiers) - *m_grabbedCenter;
        }
        m_edits = edits::move(m_canvas->diagram(), m_parts, offset);
        m_canvas->preview(m_edits);
    }

    void finish() override { m_canvas->document().edit(Tr::tr("Move"), std::move(m_edits)); }
    void paint(QPainter &painter) const override { m_guides.paint(painter, m_canvas->preferences().theme()); }
    QString hint() const override { return Tr::tr("Alt turns the guides off · Esc cancels"); }

private:
    Canvas *m_canvas;
    Parts m_parts;
    Guides m_guides;
    QPointF m_press;
    std::optional<QPointF> m_grabbedCenter;
    Edits m_edits;
};

} // namespace

std::unique_ptr<Gesture> moveGesture(Canvas &canvas, const Hit &hit, const Pointer &press)
{
    return std::make_unique<MoveGesture>(canvas, hit, press);
}

} // namespace nerode
