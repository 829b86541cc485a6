#include "ui/walkthrough/walkthrough_page.h"

#include "ui/walkthrough/stage_area.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/transport.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QSlider>
#include <QSpinBox>
#include <QVBoxLayout>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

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
    , m_area(new StageArea(std::move(walkthrough), preferences))
    , m_transport(new Transport)
    , m_timeline(new QSlider(Qt::Horizontal))
    , m_sentence(wrappingLabel({}, "sentence"))
    , m_counter(plainLabel({}, "muted"))
    , m_practise(new QPushButton(tr("Let me try")))
    , m_apply(new QPushButton(tr("Apply result")))
    , m_banner(new Banner(m_area->graphArea()))
{
    setFocusPolicy(Qt::StrongFocus);
    QVBoxLayout *layout = tightColumn(this);
    layout->addWidget(m_area, 1);
    connect(m_area, &StageArea::cameraChanged, this, &Page::statusChanged);
    layout->addWidget(createControls());
    connect(
        &preferences, &Preferences::changed, this, [this] { showStep(m_transport->position()); }, Qt::QueuedConnection);
    showStep(0);
}

const Stage &WalkthroughPage::stage() const
{
    return m_area->stage();
}

void WalkthroughPage::offerPractice()
{
    m_practise->show();
}

QString WalkthroughPage::hint() const
{
    const auto hasOrigins = [](const View &view) { return !view.origins.empty(); };
    if (std::ranges::none_of(stage().walkthrough().views, hasOrigins)) {
        return tr("← → step · Space plays · Esc goes back to the editor");
    }
    return tr("← → step · Space plays · hover over a state to see where it comes from · Esc goes back to the editor");
}

FigureView *WalkthroughPage::figureView() const
{
    return m_area->figureView();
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

QWidget *WalkthroughPage::createControls()
{
    const int last = static_cast<int>(stage().walkthrough().steps.size()) - 1;
    m_transport->setSteps(0, last);
    m_timeline->setRange(0, last);
    m_timeline->setAccessibleName(tr("Timeline"));
    m_timeline->setFocusPolicy(Qt::NoFocus);
    m_sentence->setObjectName(u"stepSentence"_s);
    m_sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Minimum);
    m_apply->setObjectName(u"applyResult"_s);
    m_apply->setFocusPolicy(Qt::TabFocus);
    if (stage().walkthrough().resultView) {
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
    if (const std::optional<Dial> &dial = stage().walkthrough().dial) {
        addDial(*dial, *row);
    }
    row->addWidget(speedChooser(*m_transport));
    auto *exportButton = new QPushButton(tr("Export steps…"));
    exportButton->setFocusPolicy(Qt::TabFocus);
    connect(exportButton, &QPushButton::clicked, this, [this] { Q_EMIT actionRequested(u"export-steps"_s); });
    m_practise->setFocusPolicy(Qt::TabFocus);
    m_practise->setToolTip(tr("Take the next steps yourself"));
    m_practise->hide();
    connect(m_practise, &QPushButton::clicked, this, &WalkthroughPage::practiceRequested);
    row->addSpacing(20);
    row->addWidget(m_practise);
    row->addWidget(exportButton);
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
    m_area->showStep(static_cast<std::size_t>(position));
    m_sentence->setText(stage().step().sentence);
    // Room for two lines and for the widest count, so that nothing jumps from step to step.
    m_sentence->ensurePolished();
    m_sentence->setMinimumHeight((2 * m_sentence->fontMetrics().lineSpacing()) + 4);
    const QString counter = tr("Step %1 of %2");
    const int count = m_timeline->maximum() + 1;
    m_counter->setText(counter.arg(position + 1).arg(count));
    m_counter->setMinimumWidth(m_counter->fontMetrics().horizontalAdvance(counter.arg(count).arg(count)) + 8);
    const QSignalBlocker blocker(m_timeline);
    m_timeline->setValue(position);
    setRole(*m_apply, stage().isAtEnd() ? "primary" : "");
}

} // namespace nerode
