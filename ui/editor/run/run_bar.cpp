#include "ui/editor/run/run_bar.h"

#include "core/kinds/kind_rules.h"
#include "core/layout/arrange.h"
#include "core/steps/practice/practice.h"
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
namespace {

std::vector<int> cursorPositionsIn(const QString &text, const TextWord &word)
{
    std::vector<int> positions{0};
    for (const std::string &symbol : word) {
        const QString piece = QString::fromStdString(symbol);
        positions.push_back(static_cast<int>(text.indexOf(piece, positions.back()) + piece.size()));
    }
    return positions;
}

} // namespace

struct RunBar::Input
{
    QString text;
    QString expected;
    std::shared_ptr<const Diagram> diagram;
    Notation notation;
    bool wantsTree;

    Run operator()(Budget &budget) const
    {
        const std::unique_ptr<Runner> runner = runnerOf(diagram, budget);
        const TextWord word = parseWord(text, diagram->alphabet());
        Script script(notation, budget);
        const RunViews views = runner->narrate(script, word);
        Run run{Stage(std::make_shared<Walkthrough>(std::move(script).finish())), views,
                traitsOf(diagram->kind()).movesHead ? std::vector<int>() : cursorPositionsIn(text, word)};
        if (views.outputTape && !expected.isEmpty()) {
            run.writesExpected =
                runner->run(word, budget).meets(parseWord(expected, diagram->outputAlphabet()), budget);
        }
        const std::vector<Finding> faults = rulesOf(diagram->kind()).faultsOf(*diagram, notation);
        run.fault = faults.empty() ? QString() : faults.front().sentence;
        run.hasTree = views.branches;
        if (run.hasTree && wantsTree) {
            run.tree = LabelledRunTree::of(*diagram, CompiledDiagram(*diagram, budget), word, notation, budget);
        }
        return run;
    }
};

RunBar::RunBar(Document &document, const Preferences &preferences, QWidget *parent)
    : QFrame(parent)
    , m_document(&document)
    , m_preferences(&preferences)
    , m_field(new QLineEdit)
    , m_transport(new Transport)
    , m_verdict(plainLabel())
    , m_sentence(wrappingLabel())
    , m_tape(new TapeView(preferences))
    , m_outputTitle(plainLabel(tr("Output"), "heading"))
    , m_expected(new QLineEdit)
    , m_outputTape(new TapeView(preferences))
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
    connect(m_expected, &QLineEdit::textChanged, this, &RunBar::recompute);
    connect(&m_job, &Job::failed, this, [this](const Failure &failure) { clear(failure.message); });
    connect(&preferences, &Preferences::changed, this, &RunBar::recompute);
    connect(&document, &Document::changed, this, [this](const DiagramChange &change) {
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
    const bool isNarrow = width() < 760;
    m_sentence->setMinimumHeight(isNarrow ? 2 * m_sentence->fontMetrics().lineSpacing() : 0);
    grid.removeWidget(m_sentence);
    grid.addWidget(m_sentence, isNarrow ? 4 : 0, isNarrow ? 0 : 3, 1, isNarrow ? 5 : 1);
}

QLayout *RunBar::createOutputRow()
{
    m_expected->setObjectName(u"expectedOutput"_s);
    m_expected->setAccessibleName(tr("Expected output"));
    m_expected->setPlaceholderText(m_expected->accessibleName());
    m_expected->setFixedWidth(210);
    setRole(*m_expected, "math");
    m_outputTape->setAccessibleName(tr("Output"));
    m_outputTape->makeCompact();
    auto *row = new QHBoxLayout;
    row->addWidget(m_outputTape, 1);
    row->addWidget(m_expected, 0, Qt::AlignTop);
    return row;
}

void RunBar::followKind()
{
    for (QWidget *part : std::initializer_list<QWidget *>{m_outputTitle, m_expected, m_outputTape}) {
        part->setVisible(traitsOf(m_document->diagram().kind()).writes());
    }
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
    for (const auto &[id, title] :
         {std::pair(u"practice/run"_s, tr("Let me try")), std::pair(u"export-steps"_s, tr("Export…"))}) {
        auto *button = m_runButtons.emplace_back(new QPushButton(title));
        button->setFocusPolicy(Qt::TabFocus);
        setRole(*button, "small");
        connect(button, &QPushButton::clicked, this, [this, action = id] { Q_EMIT actionRequested(action); });
        tapeRow->addWidget(button, 0, Qt::AlignTop);
    }
    layout->addLayout(tapeRow, 1, 1, 1, 4);
    layout->addWidget(m_outputTitle, 3, 0);
    layout->addLayout(createOutputRow(), 3, 1, 1, 4);
    layout->addWidget(m_tree, 2, 1, 1, 3);
    layout->addWidget(m_legend, 2, 4, Qt::AlignVCenter);
    layout->setColumnStretch(3, 1);
}

void RunBar::showTreeIfWanted()
{
    const bool hasTree = m_run && m_run->hasTree;
    m_treeButton->setVisible(hasTree);
    const Diagram &diagram = m_document->diagram();
    m_runButtons.first()->setVisible(m_run && diagram.kind() == MachineKind::Automaton
                                     && diagram.stateCount() <= Practice::mostStates);
    m_runButtons.last()->setVisible(m_run && isDrawable(diagram));
    m_tape->setVisible(!hasTree || !m_treeButton->isChecked());
    m_tree->setVisible(hasTree && m_treeButton->isChecked());
    m_legend->setVisible(hasTree && m_treeButton->isChecked());
}

void RunBar::recompute()
{
    followKind();
    m_transport->setPlaying(false);
    const QString text = m_field->text();
    m_runsEmptyField = m_runsEmptyField && text.isEmpty();
    if (text.isEmpty() && !m_runsEmptyField) {
        m_job.cancel();
        clear(tr("Type a word, then step through it with ← and →. Enter alone runs the empty word."));
        return;
    }
    const Input work{text, m_expected->text(), m_document->snapshot(), m_preferences->notation(),
                     m_treeButton->isChecked()};
    m_job.start(m_preferences->limits(), work, [this](Run run) { adopt(std::move(run)); });
}

void RunBar::adopt(Run run)
{
    if (traitsOf(m_document->diagram().kind()).hasFinalStates) {
        m_verdict->setText(run.views.isAccepted ? tr("✓ Accepted") : tr("✗ Rejected"));
    } else {
        m_verdict->setText(run.views.isAccepted ? tr("✓ Read to the end") : tr("✗ Stuck"));
    }
    if (run.writesExpected && run.views.isAccepted) {
        m_verdict->setText(*run.writesExpected ? tr("✓ As expected") : tr("✗ Not as expected"));
    }
    setRole(*m_verdict, run.writesExpected.value_or(run.views.isAccepted) ? "goodChip" : "badChip");
    m_verdict->setToolTip(plainToolTip(run.fault));
    if (!run.fault.isEmpty()) {
        m_verdict->setText(tr("%1, but it has a fault").arg(m_verdict->text()));
        setRole(*m_verdict, "warningChip");
    }
    m_verdict->show();
    m_tree->display(std::exchange(run.tree, {}));
    m_run = std::move(run);
    showTreeIfWanted();
    if (m_run->cursorPositions.empty()) {
        showPosition(m_run->stage.walkthrough().steps.size() - 1);
    }
    followCursor();
}

void RunBar::clear(const QString &sentence)
{
    m_run.reset();
    showTreeIfWanted();
    m_verdict->hide();
    m_sentence->setText(sentence);
    setRole(*m_sentence, "muted");
    m_transport->setSteps(0, 0);
    m_tape->display(nullptr, {});
    m_outputTape->display(nullptr, {});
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
    m_sentence->setText(stage.step().sentence);
    m_sentence->setToolTip(plainToolTip(stage.step().sentence));
    setRole(*m_sentence, "");
    m_tape->display(&stage.walkthrough().views[m_run->views.tape], stage.content(m_run->views.tape));
    if (const std::optional<ViewId> output = m_run->views.outputTape) {
        m_outputTape->display(&stage.walkthrough().views[*output], stage.content(*output));
    }
    m_tree->setPosition(stage.position());
    Q_EMIT marksChanged(stage.content(m_run->views.graph).marks);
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
