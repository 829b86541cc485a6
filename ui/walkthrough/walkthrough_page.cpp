#include "ui/walkthrough/walkthrough_page.h"

#include "ui/walkthrough/graph_area.h"
#include "ui/walkthrough/pseudocode_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/transport.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QScrollArea>
#include <QSlider>
#include <QSpinBox>
#include <QSplitter>
#include <QVBoxLayout>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QVBoxLayout *tightColumn(QWidget *parent)
{
    auto *layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

QComboBox *speedChooser(Transport &transport)
{
    constexpr int normalMilliseconds = 2'400;
    auto *chooser = new QComboBox;
    chooser->setAccessibleName(WalkthroughPage::tr("Speed"));
    chooser->setToolTip(chooser->accessibleName());
    chooser->setFocusPolicy(Qt::TabFocus);
    for (const double speed : {0.5, 1.0, 2.0, 4.0, 8.0}) {
        chooser->addItem(WalkthroughPage::tr("%L1×").arg(speed), qRound(normalMilliseconds / speed));
    }
    QObject::connect(chooser, &QComboBox::currentIndexChanged, &transport,
                     [chooser, &transport] { transport.setStepDuration(chooser->currentData().toInt()); });
    chooser->setCurrentIndex(1);
    return chooser;
}

} // namespace

WalkthroughPage::WalkthroughPage(QString title, std::shared_ptr<const Walkthrough> walkthrough,
                                 const Preferences &preferences, QWidget *parent)
    : Page(parent)
    , m_title(std::move(title))
    , m_stage(std::move(walkthrough))
    , m_graphArea(new GraphArea)
    , m_pseudocode(new PseudocodeView(m_stage.walkthrough().title, m_stage.walkthrough().pseudocode))
    , m_transport(new Transport)
    , m_timeline(new QSlider(Qt::Horizontal))
    , m_sentence(wrappingLabel({}, "sentence"))
    , m_counter(plainLabel({}, "muted"))
    , m_apply(new QPushButton(tr("Apply result")))
    , m_banner(new Banner(m_graphArea))
{
    setFocusPolicy(Qt::StrongFocus);
    QVBoxLayout *layout = tightColumn(this);
    layout->addWidget(createViews(preferences), 1);
    layout->addWidget(createControls());
    connect(
        &preferences, &Preferences::changed, this, [this] { showStep(m_transport->position()); }, Qt::QueuedConnection);
    showStep(0);
}

WalkthroughPage::~WalkthroughPage()
{
    // The views point into the stage, which would go before them.
    qDeleteAll(m_views);
}

QString WalkthroughPage::hint() const
{
    return tr("← → step · Space plays · hover over a state to see where it comes from · Esc goes back to the editor");
}

FigureView *WalkthroughPage::figureView() const
{
    const QList<GraphView *> &graphs = m_graphArea->graphs();
    const auto hovered = std::ranges::find_if(graphs, &QWidget::underMouse);
    if (hovered != graphs.end()) {
        return &(*hovered)->figureView();
    }
    return graphs.isEmpty() ? nullptr : &graphs.last()->figureView();
}

void WalkthroughPage::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Left:
        m_transport->jumpTo(m_transport->position() - 1);
        break;
    case Qt::Key_Right:
        m_transport->jumpTo(m_transport->position() + 1);
        break;
    case Qt::Key_Home:
        m_transport->jumpTo(0);
        break;
    case Qt::Key_End:
        m_transport->jumpTo(m_transport->lastPosition());
        break;
    case Qt::Key_Space:
        m_transport->togglePlaying();
        break;
    case Qt::Key_Escape:
        Q_EMIT left();
        break;
    default:
        Page::keyPressEvent(event);
    }
}

void WalkthroughPage::hideEvent(QHideEvent * /*event*/)
{
    m_transport->setPlaying(false);
}

QWidget *WalkthroughPage::createViews(const Preferences &preferences)
{
    auto *main = new QFrame;
    setRole(*main, "surface");
    QVBoxLayout *below = tightColumn(main);
    below->addWidget(m_graphArea, 1);

    auto *sideContents = new QWidget;
    QVBoxLayout *side = tightColumn(sideContents);
    side->addWidget(m_pseudocode);
    for (const ViewId id : m_stage.walkthrough().views.ids()) {
        addView(id, preferences, *below, *side);
    }
    side->addStretch(1);
    auto *scroller = new QScrollArea;
    scroller->setWidget(sideContents);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setMinimumWidth(240);

    const bool hasTable = std::ranges::any_of(
        m_stage.walkthrough().views, [](const View &view) { return view.kind == ViewKind::Table && !view.isWide; });
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(main);
    splitter->addWidget(scroller);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, preferences.scaled(hasTable ? 410 : 330)});
    return splitter;
}

/// Graphs take the main area, and what needs its width lies under them. The rest stands beside them, under the
/// pseudocode.
void WalkthroughPage::addView(ViewId id, const Preferences &preferences, QBoxLayout &below, QBoxLayout &side)
{
    const View &view = m_stage.walkthrough().views[id];
    StageView *widget = nullptr;
    switch (view.kind) {
    case ViewKind::Graph: {
        auto *graph = new GraphView(view, preferences, m_graphArea);
        connect(graph, &GraphView::hovered, this, [this, id](std::optional<StateId> state) { showOrigins(id, state); });
        connect(&graph->figureView(), &FigureView::cameraChanged, this, &Page::statusChanged);
        widget = graph;
        break;
    }
    case ViewKind::Partition:
        widget = createPartitionView(view, preferences);
        below.addWidget(widget);
        break;
    case ViewKind::Tape:
        widget = createTapeView(view, preferences);
        below.addWidget(widget);
        break;
    case ViewKind::Table:
        widget = createTableView(view, preferences);
        (view.isWide ? below : side).addWidget(widget, view.isWide ? 1 : 1'000);
        break;
    case ViewKind::List:
        widget = createListView(view);
        side.addWidget(widget);
        break;
    }
    m_views.append(widget);
}

QWidget *WalkthroughPage::createControls()
{
    const int last = static_cast<int>(m_stage.walkthrough().steps.size()) - 1;
    m_transport->setSteps(0, last);
    m_timeline->setRange(0, last);
    m_timeline->setAccessibleName(tr("Timeline"));
    m_timeline->setFocusPolicy(Qt::NoFocus);
    m_sentence->setObjectName(u"stepSentence"_s);
    m_sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Minimum);
    m_apply->setObjectName(u"applyResult"_s);
    m_apply->setFocusPolicy(Qt::TabFocus);
    if (m_stage.walkthrough().resultView) {
        m_apply->setToolTip(tr("Put the result into the editor"));
    } else {
        m_apply->setText(tr("Show the answer"));
    }
    connect(m_transport, &Transport::moved, this, &WalkthroughPage::showStep);
    connect(m_timeline, &QSlider::valueChanged, m_transport, &Transport::jumpTo);
    connect(m_apply, &QPushButton::clicked, this, &WalkthroughPage::applyRequested);

    auto *row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(m_transport);
    row->addWidget(m_timeline, 1);
    row->addWidget(m_counter);
    if (const std::optional<Dial> &dial = m_stage.walkthrough().dial) {
        addDial(*dial, *row);
    }
    row->addWidget(speedChooser(*m_transport));
    row->addSpacing(20);
    row->addWidget(m_apply);
    auto *footer = new QFrame;
    setRole(*footer, "footer");
    auto *layout = new QVBoxLayout(footer);
    layout->setContentsMargins(16, 6, 16, 8);
    layout->setSpacing(2);
    layout->addWidget(m_sentence);
    layout->addLayout(row);
    return footer;
}

void WalkthroughPage::addDial(const Dial &dial, QBoxLayout &row)
{
    const auto first = static_cast<int>(dial.firstStep);
    auto *box = new QSpinBox;
    box->setObjectName(u"dial"_s);
    box->setAccessibleName(dial.title);
    box->setPrefix(dial.title + u" = "_s);
    box->setRange(0, m_transport->lastPosition() - first);
    box->setValue(1);
    connect(box, &QSpinBox::valueChanged, m_transport,
            [this, first](int value) { m_transport->jumpTo(first + value); });
    connect(m_transport, &Transport::moved, box, [box, first](int position) {
        const QSignalBlocker blocker(box);
        box->setValue(position >= first ? position - first : 1);
    });
    row.addWidget(box);
}

void WalkthroughPage::showStep(int position)
{
    m_stage.seek(static_cast<std::size_t>(position));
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
    m_sentence->setText(m_stage.step().sentence);
    // Room for two lines and for the widest count, so that nothing jumps from step to step.
    m_sentence->ensurePolished();
    m_sentence->setMinimumHeight((2 * m_sentence->fontMetrics().lineSpacing()) + 4);
    const QString counter = tr("Step %1 of %2");
    const int count = m_timeline->maximum() + 1;
    m_counter->setText(counter.arg(position + 1).arg(count));
    m_counter->setMinimumWidth(m_counter->fontMetrics().horizontalAdvance(counter.arg(count).arg(count)) + 8);
    const QSignalBlocker blocker(m_timeline);
    m_timeline->setValue(position);
    setRole(*m_apply, m_stage.isAtEnd() ? "primary" : "");
}

void WalkthroughPage::showOrigins(ViewId view, std::optional<StateId> state)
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
