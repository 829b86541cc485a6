#include "ui/walkthrough/graph_view.h"

#include "core/layout/arrange.h"
#include "core/text/syntax/label_syntax.h"
#include "ui/render/drawing/staged_graph.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure/hit.h"

#include <QEvent>
#include <QMouseEvent>
#include <QVBoxLayout>

namespace nerode {

GraphView::GraphView(const View &view, const Preferences &preferences, QWidget *parent)
    : StageView(view, parent)
    , m_figureView(new FigureView(preferences))
{
    m_figureView->setAccessibleName(view.title);
    m_figureView->installEventFilter(this);
    setBody(m_figureView);
    if (!isDrawable(*view.diagram)) {
        (new QVBoxLayout(m_figureView))
            ->addWidget(plainLabel(tr("This automaton is too large to draw."), "muted"), 0, Qt::AlignCenter);
    }
    connect(&preferences, &Preferences::changed, this, &GraphView::makeFigure);
    makeFigure();
    m_firstBounds = m_figureView->figure().bounds();
    m_figureView->fit();
}

void GraphView::display(const ViewContent &content)
{
    const bool isFirst = m_content == nullptr;
    m_content = &content;
    if (std::exchange(m_redrawn, content.redrawn) != content.redrawn) {
        makeFigure();
        m_figureView->glideToFit(m_figureView->figure().bounds() | m_firstBounds);
    }
    followGrowth();
    updateLooks();
    if (isFirst) {
        m_figureView->setLooks(m_figureView->looks());
    }
}

void GraphView::spotlight(const std::set<StateId> &states)
{
    if (states != m_spotlit) {
        m_spotlit = states;
        updateLooks();
    }
}

bool GraphView::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    const bool isPress = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick;
    const auto *mouse = dynamic_cast<QMouseEvent *>(event);
    const std::optional<StateId> under = mouse != nullptr ? stateUnder(mouse->position()) : std::nullopt;
    if (mouse != nullptr && under && isPress && mouse->button() == Qt::LeftButton) {
        Q_EMIT clicked(*under);
        return true;
    }
    if ((type == QEvent::MouseMove || type == QEvent::Leave) && under != m_hovered) {
        m_hovered = under;
        Q_EMIT hovered(under);
    }
    if (type == QEvent::Resize && m_content != nullptr) {
        followGrowth();
    }
    return StageView::eventFilter(watched, event);
}

std::optional<StateId> GraphView::stateUnder(QPointF widgetPoint) const
{
    const StateFigure *state =
        stateAt(m_figureView->figure(), m_figureView->toDiagram(widgetPoint), m_figureView->zoom());
    return state != nullptr && m_figureView->looks().of(state->id).opacity > 0 ? std::optional(state->id)
                                                                               : std::nullopt;
}

void GraphView::makeFigure()
{
    m_figureView->setFigure(stagedFigure(view(), m_redrawn.get(), m_figureView->preferences().notation()));
}

/// A view that keeps still is easier to follow, so it moves only if the whole would be too small to read.
void GraphView::followGrowth()
{
    constexpr qreal readableZoom = 0.6;
    if (!view().grows || !m_figureView->isKeptFitted()) {
        return;
    }
    const bool isReadable = m_figureView->zoomToFit(m_firstBounds) >= readableZoom;
    const QRectF bounds = isReadable ? m_firstBounds : grownBounds(m_figureView->figure(), *m_content);
    if (!bounds.isEmpty() && std::exchange(m_grownBounds, bounds) != bounds) {
        m_figureView->glideToFit(bounds);
    }
}

void GraphView::updateLooks()
{
    if (m_content == nullptr) {
        return;
    }
    Looks looks = m_spotlit.empty() ? Looks::marking(m_content->marks) : Looks();
    for (const StateId id : m_spotlit) {
        looks.states[id] = {.halo = 1, .accent = 1};
    }
    m_figureView->fadeToLooks(stagedLooks(std::move(looks), view(), *m_content, m_figureView->figure(),
                                          m_figureView->preferences().notation()));
}

} // namespace nerode
