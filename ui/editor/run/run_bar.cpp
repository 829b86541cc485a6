#include "ui/editor/run/run_bar.h"

#include "core/layout/arrange.h"
#include "core/operations/catalog.h"
#include "core/operations/operation.h"
#include "core/steps/practice/practice.h"
#include "ui/editor/run/run_rows.h"
#include "ui/walkthrough/tape_view.h"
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

RunBar::RunBar(DiagramDocument &document, const Preferences &preferences, QWidget *parent)
    : QFrame(parent)
    , m_document(&document)
    , m_preferences(&preferences)
    , m_field(new QLineEdit)
    , m_transport(new Transport)
    , m_verdict(plainLabel())
    , m_sentence(wrappingLabel())
    , m_tape(new TapeView(preferences))
    , m_treeButton(new QPushButton(tr("Run tree")))
    , m_tree(new RunTreeView(preferences))
    , m_legend(plainLabel(tr("✓ accepts\n✗ dies\n= joins another"), "muted"))
{
    setRole(*this, "footer");
    m_field->setObjectName(u"runField"_s);
    m_field->setAccessibleName(tr("Word to run"));
    m_field->setPlaceholderText(tr("Type a word"));
    m_field->setMaxLength(1'000'000);
    m_field->setFixedWidth(210);
    m_field->installEventFilter(this);
    setRole(*m_field, "math");
    m_verdict->setObjectName(u"runVerdict"_s);
    m_sentence->setObjectName(u"runSentence"_s);
    m_sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(m_field);

    m_treeButton->setCheckable(true);
    m_treeButton->setFocusPolicy(Qt::TabFocus);
    m_treeButton->setToolTip(tr("Show every branch of the run, and where each ends"));
    setRole(*m_treeButton, "small");
    createLayout();

    connect(m_treeButton, &QPushButton::toggled, this, &RunBar::recompute);
    connect(m_tree, &RunTreeView::positionClicked, m_transport, &Transport::jumpTo);

    connect(m_field, &QLineEdit::textChanged, this, &RunBar::recompute);
    connect(m_field, &QLineEdit::cursorPositionChanged, this, &RunBar::followCursor);
    connect(m_transport, &Transport::moved, this, [this](int position) {
        if (m_run && m_run->cursorPositions.empty()) {
            showPosition(static_cast<std::size_t>(position));
        } else if (m_run) {
            m_field->setCursorPosition(m_run->cursorPositions.at(static_cast<std::size_t>(position)));
        }
    });
    connect(m_tape, &TapeView::cellClicked, this, [this](int column) {
        if (m_run && !m_run->cursorPositions.empty()) {
            m_transport->jumpTo(column + 1);
        }
    });
    connect(m_rows, &RunRows::expectedOutputChanged, this, &RunBar::recompute);
    connect(&m_job, &Job::failed, this, [this](const Failure &failure) { clear(failure.message); });
    connect(&preferences, &Preferences::changed, this, &RunBar::recompute);
    connect(&document, &DiagramDocument::changed, this, [this](const DiagramChange &change) {
        if (change.extent == DiagramChange::Extent::Whole) {
            Q_EMIT marksChanged({});
        }
        if (!change.isGeometry()) {
            recompute();
        }
    });
    recompute();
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

/// In a narrow bar the sentence gets a row of its own.
void RunBar::resizeEvent(QResizeEvent * /*event*/)
{
    auto &grid = dynamic_cast<QGridLayout &>(*layout());
    // The rows of a run come before it, and empty ones take no room.
    constexpr int lastRow = 64;
    const bool isNarrow = width() < 760;
    m_sentence->setMinimumHeight(isNarrow ? 2 * m_sentence->fontMetrics().lineSpacing() : 0);
    grid.removeWidget(m_sentence);
    grid.addWidget(m_sentence, isNarrow ? lastRow : 0, isNarrow ? 0 : 3, 1, isNarrow ? 5 : 1);
}

void RunBar::createLayout()
{
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(16, 10, 16, 2);
    layout->setHorizontalSpacing(14);
    layout->addWidget(plainLabel(tr("Run"), "heading"), 0, 0);
    layout->addWidget(m_field, 0, 1);
    layout->addWidget(m_transport, 0, 2);
    layout->addWidget(m_sentence, 0, 3);
    layout->addWidget(m_verdict, 0, 4, Qt::AlignRight | Qt::AlignVCenter);
    auto *tapeRow = new QHBoxLayout;
    tapeRow->setSpacing(6);
    tapeRow->addWidget(m_tape, 1'000);
    tapeRow->addStretch(1);
    tapeRow->addWidget(m_treeButton, 0, Qt::AlignTop);
    const auto addButton = [this, tapeRow](const QString &actionId, const QString &title) {
        auto *button = new QPushButton(title);
        button->setFocusPolicy(Qt::TabFocus);
        setRole(*button, "small");
        connect(button, &QPushButton::clicked, this, [this, actionId] { Q_EMIT actionRequested(actionId); });
        tapeRow->addWidget(button, 0, Qt::AlignTop);
        return button;
    };
    m_practiceButton = addButton(u"practice/run"_s, tr("Let me try"));
    m_exportButton = addButton(u"export-steps"_s, tr("Export…"));
    layout->addLayout(tapeRow, 1, 1, 1, 4);

    layout->addWidget(m_tree, 2, 1, 1, 3);
    layout->addWidget(m_legend, 2, 4, Qt::AlignVCenter);
    layout->setColumnStretch(3, 1);
    m_rows = new RunRows(*layout, 3, *m_preferences, this);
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
    m_tape->setVisible(!hasTree || !m_treeButton->isChecked());
    m_tree->setVisible(hasTree && m_treeButton->isChecked());
    m_legend->setVisible(hasTree && m_treeButton->isChecked());
}

void RunBar::recompute()
{

    m_transport->setPlaying(false);
    const QString text = m_field->text();
    m_runsEmptyField = m_runsEmptyField && text.isEmpty();
    if (text.isEmpty() && !m_runsEmptyField) {
        m_job.cancel();
        clear(tr("Type a word, then step through it with ← and →. Enter alone runs the empty word."));
        return;
    }
    compute(RunQuery::firstStepCount);
}

void RunBar::compute(std::size_t stepCount)
{
    const RunQuery query{m_document->snapshot(),    m_field->text(),           m_rows->expectedOutput(),
                         m_preferences->notation(), m_treeButton->isChecked(), stepCount};
    m_job.start(
        m_preferences->limits(), [query](Budget &budget) { return computeRun(query, budget); },
        [this, stepCount](ShownRun run) {
            const bool goesOn = m_run && stepCount > RunQuery::firstStepCount;
            adopt(std::move(run), goesOn ? std::optional(m_run->stage.position()) : std::nullopt);
        });
}

void RunBar::adopt(ShownRun run, std::optional<std::size_t> position)
{
    showVerdict(run);
    m_tree->display(std::exchange(run.tree, {}));
    m_run = std::move(run);
    showButtonsAndTree();
    if (m_run->cursorPositions.empty()) {
        // An undecided run has no end to show.
        showPosition(position.value_or(m_run->outcome == RunOutcome::Undecided ? 0 : m_run->stepCount() - 1));
    }
    followCursor();
}

void RunBar::showVerdict(const ShownRun &run)
{
    const bool isAccepted = run.outcome == RunOutcome::Accepted;
    QString text = isAccepted ? tr("✓ Accepted") : tr("✗ Rejected");
    const char *role = run.writesExpected.value_or(isAccepted) ? "goodChip" : "badChip";
    if (run.outcome == RunOutcome::Undecided) {
        text = tr("? Undecided");
        role = "warningChip";
    } else if (run.writesExpected) {
        text = *run.writesExpected ? tr("✓ As expected") : tr("✗ Not as expected");
    } else if (!m_document->diagram().kind()->hasFinalStates) {
        text = isAccepted ? tr("✓ Read to the end") : tr("✗ Stuck");
    }
    m_verdict->setText(run.fault.isEmpty() ? text : tr("%1, but it has a fault").arg(text));
    setRole(*m_verdict, run.fault.isEmpty() ? role : "warningChip");
    m_verdict->setToolTip(plainToolTip(run.fault));
    m_verdict->show();
}

void RunBar::clear(const QString &sentence)
{
    m_run.reset();
    showButtonsAndTree();
    m_verdict->hide();
    m_sentence->setText(sentence);
    setRole(*m_sentence, "muted");
    m_transport->setSteps(0, 0);
    m_tape->display(nullptr, {});
    m_rows->clear(m_document->diagram().kind());
    Q_EMIT marksChanged({});
}

void RunBar::followCursor()
{
    if (m_run && !m_job.isRunning() && !m_run->cursorPositions.empty()) {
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
    Stage &stage = m_run->stage;
    stage.seek(position);
    m_transport->setSteps(static_cast<int>(stage.position()), static_cast<int>(stage.walkthrough().steps.size()) - 1);
    const bool isAtLimit = m_run->hasMoreSteps && m_run->stepCount() >= m_preferences->limits().steps;
    QString sentence = stage.step().sentence;
    if (isAtLimit && stage.isAtEnd()) {
        sentence += u' ' + tr("The run goes on, past the limit on steps that can be shown.");
    }
    m_sentence->setText(sentence);
    m_sentence->setToolTip(plainToolTip(sentence));
    setRole(*m_sentence, "");
    if (const RunView *input = m_run->find(RunView::Role::Input)) {
        m_tape->display(&stage.walkthrough().views[input->id], stage.content(input->id));
    }
    m_rows->display(*m_run);
    m_tree->setPosition(stage.position());
    Q_EMIT marksChanged(stage.content(m_run->views.graph).marks);

    // More steps are taken a little before they are needed, so that playing does not stop.
    constexpr std::size_t lookAhead = 20;
    if (m_run->hasMoreSteps && !isAtLimit && !m_job.isRunning() && stage.position() + lookAhead >= m_run->stepCount()) {
        compute(2 * m_run->stepCount());
    }
}

bool RunBar::handleKey(const QKeyEvent &key)
{
    if (key.key() == Qt::Key_Escape) {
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
    const int step = static_cast<int>(key.key() == Qt::Key_Right) - static_cast<int>(key.key() == Qt::Key_Left);
    const int target = m_transport->position() + step;
    // A head that moves both ways is not the cursor, which stays at the end of the word meanwhile.
    const bool isAtStep = m_run && !m_job.isRunning()
        && m_field->cursorPosition()
            == (m_run->cursorPositions.empty() ? m_field->text().size()
                                               : m_run->cursorPositions.at(m_run->stage.position()));
    const bool isPlain =
        !key.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier) && !m_field->hasSelectedText();
    if (step == 0 || !isPlain || !isAtStep || target < 0 || target > m_transport->lastPosition()) {
        return false;
    }
    m_transport->jumpTo(target);
    return true;
}

} // namespace nerode
