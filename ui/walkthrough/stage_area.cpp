#include "ui/walkthrough/stage_area.h"

#include "ui/walkthrough/graph_area.h"
#include "ui/walkthrough/pseudocode_view.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QFrame>
#include <QScrollArea>
#include <QVBoxLayout>

namespace nerode {

StageArea::StageArea(std::shared_ptr<const Walkthrough> walkthrough, const Preferences &preferences, QWidget *parent)
    : QSplitter(parent)
    , m_stage(std::move(walkthrough))
    , m_graphArea(new GraphArea)
    , m_pseudocode(new PseudocodeView(m_stage.walkthrough().title, m_stage.walkthrough().pseudocode))
{
    auto *main = new QFrame;
    setRole(*main, "surface");
    QVBoxLayout *below = tightColumn(main);
    const IdVector<ViewId, View> &views = m_stage.walkthrough().views;
    // With no graph it is only there for the banner.
    below->addWidget(m_graphArea, std::ranges::count(views, ViewKind::Graph, &View::kind) > 0 ? 1 : 0);
    m_graphArea->setMinimumHeight(std::max(56, m_graphArea->minimumHeight()));
    auto *sideContents = new QWidget;
    QVBoxLayout *side = tightColumn(sideContents);
    side->addWidget(m_pseudocode);
    bool hasTableBeside = false;
    for (const ViewId id : m_stage.walkthrough().views.ids()) {
        const View &view = m_stage.walkthrough().views[id];
        m_views.append(createView(id, preferences));
        const int stretch = view.standsBeside() ? 1'000 : 1;
        if (view.kind != ViewKind::Graph) {
            (view.standsBeside() ? side : below)->addWidget(m_views[id], view.kind == ViewKind::Table ? stretch : 0);
        }
        hasTableBeside = hasTableBeside || (view.kind == ViewKind::Table && view.standsBeside());
    }
    side->addStretch(1);
    auto *scroller = new QScrollArea;
    scroller->setWidget(sideContents);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setMinimumWidth(240);

    setChildrenCollapsible(false);
    addWidget(main);
    addWidget(scroller);
    setStretchFactor(0, 1);
    setSizes({1, preferences.scaled(hasTableBeside ? 410 : 330)});
    if (m_stage.walkthrough().pseudocode.isEmpty() && !hasTableBeside) {
        scroller->hide();
    }
    connect(&preferences, &Preferences::changed, this, &StageArea::display, Qt::QueuedConnection);
}

StageArea::~StageArea()
{
    // The views point into the stage, which would go before them.
    qDeleteAll(m_views);
}

QWidget *StageArea::graphArea() const
{
    return m_graphArea;
}

FigureView *StageArea::figureView() const
{
    const QList<GraphView *> &graphs = m_graphArea->graphs();
    const auto hovered = std::ranges::find_if(graphs, &QWidget::underMouse);
    if (hovered != graphs.end()) {
        return &(*hovered)->figureView();
    }
    return graphs.isEmpty() ? nullptr : &graphs.last()->figureView();
}

void StageArea::putPseudocodeLast()
{
    auto &side = dynamic_cast<QBoxLayout &>(*m_pseudocode->parentWidget()->layout());
    side.removeWidget(m_pseudocode);
    side.insertWidget(side.count() - 1, m_pseudocode);
}

void StageArea::showStep(std::size_t position)
{
    m_stage.seek(position);
    display();
}

void StageArea::showMarks(const std::vector<Change> &marks)
{
    m_stage.replaceMarks(marks);
    display();
}

StageView *StageArea::createView(ViewId id, const Preferences &preferences)
{
    const View &view = m_stage.walkthrough().views[id];
    const auto withClickableCells = [this, id](StageView *cells) {
        connect(cells, &StageView::cellClicked, this, [this, id](CellIndex index) { Q_EMIT cellClicked(id, index); });
        return cells;
    };
    switch (view.kind) {
    case ViewKind::Graph: {
        auto *graph = new GraphView(view, preferences, m_graphArea);
        connect(graph, &GraphView::hovered, this, [this, id](std::optional<StateId> state) { showOrigins(id, state); });
        connect(graph, &GraphView::clicked, this, [this, id](StateId state) { Q_EMIT stateClicked({id, state}); });
        connect(&graph->figureView(), &FigureView::cameraChanged, this, &StageArea::cameraChanged);
        return graph;
    }
    case ViewKind::Table:
        return withClickableCells(createTableView(view, preferences));
    case ViewKind::Partition:
        return createPartitionView(view, preferences);
    case ViewKind::Tape:
        return createTapeView(view, preferences);
    case ViewKind::List:
        break;
    }
    return withClickableCells(createListView(view));
}

void StageArea::display()
{
    QList<GraphView *> graphs;
    for (const ViewId id : m_views.ids()) {
        const ViewContent &content = m_stage.content(id);
        m_views[id]->display(content);
        m_views[id]->setVisible(content.isShown);
        if (auto *graph = qobject_cast<GraphView *>(m_views[id]); graph != nullptr && content.isShown) {
            graphs.append(graph);
        }
    }
    m_graphArea->setGraphs(graphs);
    m_pseudocode->setCurrentLine(m_stage.step().line);
}

void StageArea::showOrigins(ViewId view, std::optional<StateId> state)
{
    std::map<ViewId, std::set<StateId>> lit;
    if (state) {
        const auto [first, last] = m_stage.walkthrough().views[view].origins.equal_range(*state);
        for (auto origin = first; origin != last; ++origin) {
            lit[origin->second.view].insert(origin->second.state);
        }
        if (!lit.empty()) {
            lit[view].insert(*state);
        }
    }
    for (const ViewId id : m_views.ids()) {
        if (auto *graph = qobject_cast<GraphView *>(m_views[id])) {
            graph->spotlight(lit[id]);
        }
    }
}

} // namespace nerode
