#include "ui/walkthrough/graph_view.h"

#include "core/layout/arrange.h"
#include "core/text/label_syntax.h"
#include "ui/canvas/hit.h"
#include "ui/widgets/controls.h"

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
    std::optional<StateId> under;
    if (const auto *mouse = event->type() == QEvent::MouseMove ? dynamic_cast<QMouseEvent *>(event) : nullptr) {
        const StateFigure *state =
            stateAt(m_figureView->figure(), m_figureView->toDiagram(mouse->position()), m_figureView->zoom());
        if (state != nullptr && m_figureView->looks().of(state->id).opacity > 0) {
            under = state->id;
        }
    }
    if ((event->type() == QEvent::MouseMove || event->type() == QEvent::Leave) && under != m_hovered) {
        m_hovered = under;
        Q_EMIT hovered(under);
    }
    return StageView::eventFilter(watched, event);
}

void GraphView::makeFigure()
{
    if (!isDrawable(*view().diagram)) {
        return;
    }
    Diagram diagram = m_redrawn ? *m_redrawn : *view().diagram;
    copyPositions(*view().diagram, diagram);
    m_figureView->setFigure(Figure(diagram, {m_figureView->preferences().notation(), {}, view().hasLabels}));
}

/// A view that keeps still is easier to follow, so it moves only if the whole would be too small to read.
void GraphView::followGrowth()
{
    constexpr qreal readableZoom = 0.6;
    const QSizeF room = m_figureView->size() / readableZoom;
    if (!view().grows || (m_firstBounds.width() <= room.width() && m_firstBounds.height() <= room.height())) {
        return;
    }
    const Figure &figure = m_figureView->figure();
    QRectF bounds;
    for (const StateFigure &state : figure.states()) {
        if (m_content->grown.contains(state.id)) {
            bounds |= state.bounds();
        }
    }
    for (const EdgeFigure &edge : figure.edges()) {
        if (m_content->grown.findEdge(edge.key) != nullptr) {
            bounds |= edge.bounds;
        }
    }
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
    for (const auto &[id, block] : m_content->blocks) {
        looks.states[id].block = block;
    }
    if (view().grows) {
        hideWhatIsNotAdded(looks);
    }
    m_figureView->fadeToLooks(std::move(looks));
}

void GraphView::hideWhatIsNotAdded(Looks &looks) const
{
    const Diagram &whole = *view().diagram;
    const Diagram &grown = m_content->grown;
    for (const StateFigure &state : m_figureView->figure().states()) {
        if (!grown.contains(state.id)) {
            looks.states[state.id].opacity = 0;
        } else if (grown.state(state.id).isFinal != state.isFinal) {
            looks.states[state.id].isFinal = !state.isFinal;
        }
    }
    const Alphabet alphabet = whole.alphabet();
    const Notation notation = m_figureView->preferences().notation();
    for (const EdgeFigure &edge : m_figureView->figure().edges()) {
        const Edge *added = grown.findEdge(edge.key);
        if (added == nullptr) {
            looks.edges[edge.key].opacity = 0;
        } else if (added->labels.size() != whole.findEdge(edge.key)->labels.size()) {
            looks.edges[edge.key].label = TextBlock::label(drawnLabel(added->words(), alphabet, notation));
        }
    }
}

} // namespace nerode
