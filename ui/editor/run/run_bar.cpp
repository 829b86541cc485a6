#include "ui/editor/run/run_bar.h"

#include "core/layout/arrange.h"
#include "core/operations/catalog.h"
#include "core/operations/operation.h"
#include "core/steps/practice/practice.h"
#include "ui/editor/run/run_rows.h"
#include "ui/editor/run/sheet_view.h"
#include "ui/editor/run/timeline_bar.h"
#include "ui/editor/run/verdict_chip.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/transport.h"

#include <QGridLayout>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {

namespace {

/// The rows of a run come before it, and empty ones take no room.
constexpr int sentenceRow = 64;

} // namespace

RunBar::RunBar(DiagramDocument &document, const Preferences &preferences, QWidget *parent)
    : QFrame(parent)
    , m_document(&document)
    , m_preferences(&preferences)
    , m_field(lineEdit())
    , m_transport(new Transport)
    , m_verdict(new VerdictChip)
    , m_sentence(wrappingLabel())
    , m_tape(new SheetView(preferences))
    , m_tapePart(plainLabel({}, "muted"))
    , m_outputTitle(plainLabel(tr("Output"), "heading"))
    , m_expected(lineEdit())
    , m_treeButton(new QPushButton(tr("Run tree")))
    , m_pictureButton(new QPushButton(tr("Space–time")))
    , m_timeline(new TimelineBar(*m_transport, preferences))
    , m_wholeRun(new WholeRunPane(preferences, this))
{
    setRole(*this, "footer");
    m_field->setObjectName(u"runField"_s);
    m_field->setAccessibleName(tr("Word to run"));
    m_field->setPlaceholderText(tr("Type a word"));
    m_field->setFixedWidth(210);
    m_field->installEventFilter(this);
    setRole(*m_field, "math");
    m_sentence->setObjectName(u"runSentence"_s);
    m_sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_field);

    createLayout();
    connectViews();
    connectChanges();
    recompute();
}

/// Lets each view move the run to another step or branch.
void RunBar::connectViews()
{
    connect(m_treeButton, &QPushButton::toggled, this, [this] { compute(RunQuery::firstStepCount, position()); });
    connect(m_pictureButton, &QPushButton::toggled, this, &RunBar::showButtonsAndTree);
    connect(m_wholeRun, &WholeRunPane::positionClicked, m_transport, &Transport::jumpTo);
    connect(m_wholeRun, &WholeRunPane::branchChosen, this, [this](std::size_t node, std::size_t position) {
        m_branch = node;
        compute(RunQuery::firstStepCount, position);
    });
    connect(m_field, &QLineEdit::cursorPositionChanged, this, &RunBar::followCursor);
    connect(m_transport, &Transport::moved, this, [this](int position) {
        if (m_run && m_run->cursorPositions.empty()) {
            showPosition(static_cast<std::size_t>(position));
        } else if (m_run) {
            m_field->setCursorPosition(m_run->cursorPositions.at(static_cast<std::size_t>(position)));
        }
    });
    connect(m_tape, &SheetView::cellClicked, this, [this](CellIndex cell) {
        if (!headTurns()) {
            m_transport->jumpTo(cell.column + 1);
        }
    });
    connect(m_tape, &SheetView::pictureChanged, this, [this] { m_tapePart->setText(m_tape->picture().part); });
}

/// Runs the word again when it or the diagram changes, and reports a run that failed.
void RunBar::connectChanges()
{
    connect(m_field, &QLineEdit::textChanged, this, &RunBar::recompute);
    connect(m_expected, &QLineEdit::textChanged, this, &RunBar::recompute);
    connect(&m_job, &RunJob::failed, this, [this](const Failure &failure) { clear(failure.message); });
    connect(&m_job, &RunJob::gaveUp, this, [this](const Failure &failure) {
        m_verdict->showGivenUp();
        m_sentence->setText(failure.message);
    });
    connect(m_preferences, &Preferences::changed, this, &RunBar::recompute);
    connect(m_document, &DiagramDocument::changed, this, [this](const DiagramChange &change) {
        if (change.extent == DiagramChange::Extent::Whole) {
            Q_EMIT marksChanged({});
        }
        if (!change.isGeometry()) {
            recompute();
        }
    });
}

void RunBar::run(const TextWord &word)
{
    m_field->setFocus();
    display(word);
}

void RunBar::display(const TextWord &word)
{
    const Alphabet alphabet = m_document->diagram().alphabet();
    const QString emptyWord = m_preferences->notation().emptyWord;
    m_field->setText(word.empty() && !alphabet.find(emptyWord.toStdString()) ? emptyWord : typedWord(word, alphabet));
    m_expected->clear();
    m_runsEmptyField = true;
    m_field->end(false);
    if (word.empty()) {
        m_field->selectAll();
    }
    recompute();
}

QString RunBar::word() const
{
    return m_field->text();
}

void RunBar::step(int direction)
{
    m_transport->step(direction);
}

void RunBar::stop()
{
    m_runsEmptyField = false;
    m_field->clear();
    recompute();
}

bool RunBar::eventFilter(QObject *watched, QEvent *event)
{
    const auto *key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent *>(event) : nullptr;
    return (key != nullptr && handleKey(*key)) || QFrame::eventFilter(watched, event);
}

void RunBar::resizeEvent(QResizeEvent * /*event*/)
{
    placeSentence();
}

/// If the longest sentence needs more than two lines beside the buttons, all of them get a row of their own.
void RunBar::placeSentence()
{
    constexpr int mostLines = 6;
    const QFontMetrics metrics = m_sentence->fontMetrics();
    const auto lineCountIn = [&](int room) {
        return metrics.boundingRect(0, 0, room, 0, Qt::TextWordWrap, m_longestSentence).height() / metrics.height();
    };
    const int roomBeside = width() - m_field->geometry().right() - m_transport->sizeHint().width() - 14
        - m_verdict->sizeHint().width() - 48;
    const bool hasOwnRow = !isIdle() && (width() < 760 || lineCountIn(roomBeside) > 2);
    m_sentence->setMinimumHeight(hasOwnRow ? std::clamp(lineCountIn(width() - 32), 2, mostLines) * metrics.lineSpacing()
                                           : 0);
    auto &grid = dynamic_cast<QGridLayout &>(*layout());
    grid.removeWidget(m_sentence);
    grid.addWidget(m_sentence, hasOwnRow ? sentenceRow : 0, hasOwnRow ? 0 : 3, 1, hasOwnRow ? 5 : 1);
}

void RunBar::createLayout()
{
    auto *layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    layout->addWidget(plainLabel(tr("Run"), "heading"), 0, 0);
    layout->addWidget(m_field, 0, 1);
    layout->addWidget(m_transport, 0, 2);
    layout->addWidget(m_sentence, 0, 3);
    layout->addWidget(m_verdict, 0, 4, Qt::AlignRight | Qt::AlignVCenter);
    m_tape->setObjectName(u"runTape"_s);
    m_tape->setAccessibleName(tr("Tape"));
    m_outputTitle->setContentsMargins(0, 0, 0, 14);
    auto *tapeRow = new QHBoxLayout;
    tapeRow->setSpacing(16);
    tapeRow->addWidget(m_tape, 1);
    tapeRow->addLayout(createSideOfTape());
    layout->addWidget(m_outputTitle, 1, 0, Qt::AlignBottom);
    layout->addLayout(tapeRow, 1, 1, 1, 4);
    layout->addWidget(m_timeline, sentenceRow + 1, 0, 1, 5);
    layout->setColumnStretch(3, 1);
    m_rows = new RunRows(*layout, 2, *m_preferences, this);
}

QLayout *RunBar::createSideOfTape()
{
    m_treeButton->setCheckable(true);
    m_treeButton->setToolTip(tr("Show every branch of the run, and where each ends"));
    m_pictureButton->setCheckable(true);
    m_pictureButton->setToolTip(tr("Show the whole run as one picture"));
    m_practiceButton = new QPushButton(tr("Let me try"));
    m_exportButton = new QPushButton(tr("Export…"));
    connect(m_practiceButton, &QPushButton::clicked, this, [this] { Q_EMIT actionRequested(u"practice/run"_s); });
    connect(m_exportButton, &QPushButton::clicked, this, [this] { Q_EMIT actionRequested(u"export-steps"_s); });
    auto *buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    buttons->addStretch();
    for (QPushButton *button : {m_treeButton, m_pictureButton, m_practiceButton, m_exportButton}) {
        button->setFocusPolicy(Qt::TabFocus);
        setRole(*button, "small");
        buttons->addWidget(button);
    }
    m_tapePart->setObjectName(u"tapePart"_s);
    m_tapePart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_expected->setObjectName(u"expectedOutput"_s);
    m_expected->setAccessibleName(tr("Expected output"));
    m_expected->setPlaceholderText(m_expected->accessibleName());
    m_expected->setMinimumWidth(170);
    setRole(*m_expected, "math");

    auto *side = new QVBoxLayout;
    side->setSpacing(3);
    side->addLayout(buttons);
    side->addWidget(m_tapePart);
    side->addWidget(m_expected);
    side->addStretch();
    // There is room to say where the tape is, even with few buttons.
    side->addStrut(170);
    return side;
}

void RunBar::showButtonsAndTree()
{
    const bool hasTree = m_run && m_run->find(RunView::Role::Tree) != nullptr && !m_run->hasMoreSteps;
    m_treeButton->setVisible(hasTree);
    const Diagram &diagram = m_document->diagram();
    m_practiceButton->setVisible(
        m_run && firstOperandKinds(*findOperation(u"run"_s), Manner::Practice).contains(diagram.kind())
        && diagram.stateCount() <= Practice::maxStates);
    m_exportButton->setVisible(m_run && isDrawable(diagram));
    const bool showsTree = hasTree && m_treeButton->isChecked();
    const bool showsPicture = m_run && m_run->timeline && m_pictureButton->isChecked();
    m_pictureButton->setVisible(m_run && m_run->timeline);
    m_wholeRun->showViews(showsTree, showsPicture);
    m_expected->setVisible(diagram.kind()->hasOutput && (!isIdle() || m_expected->hasFocus()));
    for (QWidget *part : std::initializer_list<QWidget *>{m_transport, m_tape, m_tapePart}) {
        part->setHidden(isIdle());
    }
    layout()->setContentsMargins(16, 8, 16, isIdle() ? 8 : 2);
    const RunView *output = m_run ? m_run->find(RunView::Role::Output) : nullptr;
    m_outputTitle->setVisible(m_run && output != nullptr && m_run->stage.walkthrough().views[output->id].belongsTo);
}

bool RunBar::isIdle() const
{
    return m_field->text().isEmpty() && !m_runsEmptyField;
}

void RunBar::recompute()
{
    m_branch.reset();
    m_transport->setPlaying(false);
    m_runsEmptyField = m_runsEmptyField && m_field->text().isEmpty();
    if (isIdle()) {
        m_job.cancel();
        clear(tr("Type a word, then step through it with ← and →. Enter alone runs the empty word."));
        return;
    }
    compute(RunQuery::firstStepCount);
}

RunQuery RunBar::query(std::size_t stepCount) const
{
    return {m_document->snapshot(),
            m_field->text(),
            m_expected->text(),
            m_preferences->notation(),
            m_treeButton->isChecked(),
            stepCount,
            m_branch};
}

void RunBar::compute(std::size_t stepCount, std::optional<std::size_t> position)
{
    const auto showAtSameStep = [this](ShownRun run) { adopt(std::move(run), this->position()); };
    const auto show = [this, stepCount, position](ShownRun run) {
        const bool isExtended = m_run && stepCount > RunQuery::firstStepCount;
        adopt(std::move(run), isExtended ? this->position() : position);
    };
    // A brief try may end before the step that is asked for.
    if (position) {
        m_job.start(query(stepCount), m_preferences->limits(), show);
    } else {
        m_job.startBriefly(query(stepCount), m_preferences->limits(), show, showAtSameStep);
    }
}

void RunBar::adopt(ShownRun run, std::optional<std::size_t> position)
{
    m_verdict->showRun(run, m_document->diagram().kind(), m_job.goesOn());
    m_wholeRun->setTree(std::exchange(run.tree, {}));
    // An undecided run has no end to show.
    const std::size_t usualPosition = run.outcome == RunOutcome::Undecided ? 0 : run.stepCount() - 1;
    const bool followsCursor = !run.cursorPositions.empty();
    m_longestSentence = longestSentenceOf(run.stage.walkthrough());
    m_run = std::move(run);
    m_timeline->setRun(m_run->timeline, m_document->diagram());
    m_wholeRun->setTimeline(m_run->timeline);
    placeSentence();
    if (!followsCursor) {
        showPosition(position.value_or(usualPosition));
    }
    followCursor();
    showButtonsAndTree();
}

void RunBar::clear(const QString &sentence)
{
    m_tape->clear();
    m_rows->clear();
    m_run.reset();
    m_timeline->setRun(nullptr, m_document->diagram());
    m_wholeRun->setTimeline(nullptr);
    showButtonsAndTree();
    m_verdict->hide();
    m_sentence->setText(sentence);
    m_longestSentence = sentence;
    placeSentence();
    setRole(*m_sentence, "muted");
    m_transport->setSteps(0, 0);
    Q_EMIT marksChanged({});
}

void RunBar::followCursor()
{
    if (m_run && !m_job.isAwaited() && !m_run->cursorPositions.empty()) {
        const std::vector<int> &positions = m_run->cursorPositions;
        showPosition(static_cast<std::size_t>(std::ranges::upper_bound(positions, m_field->cursorPosition())
                                              - positions.begin() - 1));
    }
}

void RunBar::showPosition(std::size_t position)
{
    if (!m_run) {
        return;
    }
    const Stage &stage = m_run->stage;
    m_run->seek(position, m_preferences->notation());
    m_transport->setSteps(static_cast<int>(m_run->position()), static_cast<int>(m_run->stepCount() - 1));
    m_timeline->setPosition(m_run->position());
    m_wholeRun->setPosition(m_run->position());
    const bool isAtLimit = m_run->hasMoreSteps && m_run->stepCount() >= m_preferences->limits().steps;
    QString sentence = stage.step().sentence;
    if (isAtLimit && stage.isAtEnd()) {
        sentence += u' ' + tr("The run goes on, past the limit on steps that can be shown.");
    }
    m_sentence->setText(sentence);
    m_sentence->setToolTip(plainToolTip(sentence));
    setRole(*m_sentence, "");
    if (const RunView *input = m_run->find(RunView::Role::Input)) {
        m_tape->display(stage, input->id);
    }
    m_rows->display(*m_run);
    Q_EMIT marksChanged(stage.content(m_run->views.graph).marks);

    // More steps are taken a little before they are needed, so that playing does not stop.
    constexpr std::size_t lookAhead = 20;
    if (m_run && m_run->hasMoreSteps && !isAtLimit && !m_job.isAwaited()
        && stage.position() + lookAhead >= m_run->stepCount()) {
        compute(2 * m_run->stepCount());
    }
}

bool RunBar::handleKey(const QKeyEvent &key)
{
    if (key.key() == Qt::Key_Escape && !m_preferences->isPresenting()) {
        stop();
        Q_EMIT left();
        return true;
    }
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) {
        if (m_field->text().isEmpty()) {
            run({});
        } else {
            m_transport->togglePlaying();
        }
        return true;
    }
    // A step is a symbol, which may be several characters. Past the end of a run that died, the cursor moves as ever.
    const int position = m_transport->position();
    std::map<int, int> targets{{Qt::Key_Left, position - 1}, {Qt::Key_Right, position + 1}};
    if (headTurns()) {
        targets.insert({{Qt::Key_Home, 0}, {Qt::Key_End, m_transport->lastPosition()}});
    }
    const int target = targets.contains(key.key()) ? targets.at(key.key()) : position;
    // A head that moves both ways is not the cursor, which stays at the end of the word meanwhile.
    const bool isAtStep = m_run && !m_job.isAwaited()
        && m_field->cursorPosition()
            == (m_run->cursorPositions.empty() ? m_field->text().size()
                                               : m_run->cursorPositions.at(m_run->stage.position()));
    const bool isPlain =
        !key.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier) && !m_field->hasSelectedText();
    if (target == position || !isPlain || !isAtStep || target < 0 || target > m_transport->lastPosition()) {
        return false;
    }
    m_transport->jumpTo(target);
    return true;
}

} // namespace nerode
