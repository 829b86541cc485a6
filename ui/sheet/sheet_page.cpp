#include "ui/sheet/sheet_page.h"

#include "core/operations/common/walkthrough_graphs.h"
#include "core/steps/walkthrough.h"
#include "core/teaching/judging/judge.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/judging/replay.h"
#include "core/teaching/problems/setting.h"
#include "core/text/error.h"
#include "ui/editor/editor_page.h"
#include "ui/editor/panels/side_panels.h"
#include "ui/sheet/given_pane.h"
#include "ui/sheet/words_page.h"
#include "ui/teaching/exercise_panel.h"
#include "ui/walkthrough/practice_page.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSplitter>

namespace nerode {
namespace {

ProblemBar::Status statusOf(const Assessment &assessment)
{
    if (!assessment.isCorrect()) {
        return ProblemBar::Status::Failed;
    }
    // A tick would promise more than a student's copy can know.
    return assessment.isProvisional ? ProblemBar::Status::Unchecked : ProblemBar::Status::Passed;
}

/// The answer so far, or an empty one if it is not of the sort that the problem takes.
template <class Part>
Part partOfSolution(const Solution &solution)
{
    const auto *part = std::get_if<Part>(&solution);
    return part != nullptr ? *part : Part();
}

} // namespace

SheetPage::SheetPage(std::unique_ptr<SheetDocument> document, PageMaker makePage, Preferences &preferences)
    : m_document(std::move(document))
    , m_makePage(std::move(makePage))
    , m_preferences(&preferences)
    , m_bar(new ProblemBar)
    , m_panel(new ExercisePanel(preferences))
    , m_splitter(new QSplitter)
    , m_given(new GivenPane(preferences))
    , m_answerArea(new QWidget)
    , m_emptyNote(wrappingLabel(tr("This sheet has no problems yet. Press “Add a problem” at the top right."), "muted"))
    , m_banner(new Banner(m_answerArea))
{
    m_emptyNote->setAlignment(Qt::AlignCenter);
    tightColumn(m_answerArea)->addWidget(m_emptyNote);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_given);
    m_splitter->addWidget(m_answerArea);
    m_splitter->setSizes({3'400, 6'600});
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(m_bar);
    column->addWidget(m_panel);
    column->addWidget(m_splitter, 1);

    followDocument(*m_document);
    connect(m_document.get(), &SheetDocument::replaced, this, &SheetPage::showSheet);
    connect(m_document.get(), &SheetDocument::solutionChanged, this, &SheetPage::followSolution);
    connect(m_bar, &ProblemBar::actionRequested, this, &Page::actionRequested);
    connect(m_bar, &ProblemBar::problemChosen, this, [this](std::size_t index) {
        finishInput();
        showProblem(index);
    });
    connect(&m_setUp, &Job::failed, this,
            [this](const Failure &failure) { m_banner->say(failure.message, Banner::Tone::Bad); });
    connectPanel();
    showSheet(0);
}

SheetPage::~SheetPage()
{
    // The inner page would call back into the members, which go before it.
    m_document->disconnect();
    m_document->undoStack().disconnect(this);
    blockSignals(true);
    if (m_inner != nullptr) {
        m_inner->disconnect(this);
    }
    delete m_splitter;
}

QString SheetPage::hint() const
{
    return m_inner != nullptr ? m_inner->hint() : QString();
}

Zoomable *SheetPage::zoomable() const
{
    return m_inner != nullptr ? m_inner->zoomable() : nullptr;
}

std::optional<TextField> SheetPage::textField() const
{
    return m_inner != nullptr ? m_inner->textField() : std::nullopt;
}

void SheetPage::finishInput()
{
    if (FilePage *page = innerFilePage()) {
        page->finishInput();
    }
}

void SheetPage::showWord(const TextWord &word)
{
    if (FilePage *page = innerFilePage()) {
        page->showWord(word);
    }
}

void SheetPage::focusWordField()
{
    if (FilePage *page = innerFilePage()) {
        page->focusWordField();
    }
}

std::optional<std::size_t> SheetPage::currentProblem() const
{
    return m_document->sheet().problems.empty() ? std::nullopt : std::optional(m_current);
}

void SheetPage::showProblem(std::size_t index)
{
    m_current = index;
    m_setUp.cancel();
    setInnerPage(nullptr);
    m_panel->showProblem(problem(), m_document->sheet().problems.size() > 1 ? std::optional(index) : std::nullopt);
    m_given->showProblem(problem());
    showProgress();
    const ProblemType type = typeOf(problem().exercise);
    if (answerKindOf(type)) {
        showEditor();
    } else if (type == ProblemType::Words) {
        showWords();
    } else {
        const auto work = [asked = problem(), notation = m_preferences->notation()](Budget &budget) {
            std::shared_ptr<Practice> practice =
                replay(asked, partOfSolution<SavedMoves>(asked.solution), notation, budget);
            layOutGraphs(practice->walkthrough(), budget);
            return practice;
        };
        m_setUp.start(limits(), work, [this](const std::shared_ptr<Practice> &practice) { showPractice(practice); });
    }
}

void SheetPage::check()
{
    finishInput();
    if (currentProblem()) {
        m_panel->check(problem().solution);
    }
}

FilePage *SheetPage::innerFilePage() const
{
    return qobject_cast<FilePage *>(m_inner);
}

void SheetPage::connectPanel()
{
    connect(m_panel, &ExercisePanel::checkRequested, this, &SheetPage::check);
    connect(m_panel, &ExercisePanel::wordChosen, this, &SheetPage::showWord);
    connect(m_panel, &ExercisePanel::actionRequested, this, &Page::actionRequested);
    connect(m_panel, &ExercisePanel::partsShown, this, [this](const Parts &parts) {
        if (auto *editor = qobject_cast<EditorPage *>(m_inner)) {
            editor->pointAt(parts);
        }
    });
    connect(m_panel, &ExercisePanel::checked, this, [this](const Assessment &assessment) {
        m_statuses.at(m_current) = statusOf(assessment);
        showProgress();
    });
}

void SheetPage::showSheet(std::size_t index)
{
    const std::size_t count = m_document->sheet().problems.size();
    m_statuses.assign(count, ProblemBar::Status::Unchecked);
    m_panel->setVisible(count > 0);
    m_emptyNote->setVisible(count == 0);
    checkAllQuietly();
    if (count > 0) {
        showProblem(std::min(index, count - 1));
        return;
    }
    m_setUp.cancel();
    m_panel->forgetVerdict();
    m_given->hide();
    setInnerPage(nullptr);
    showProgress();
}

/// So a sheet that is opened again shows how far its answers have come.
void SheetPage::checkAllQuietly()
{
    const auto work = [subject = m_document->subject()](Budget &budget) {
        std::vector<ProblemBar::Status> statuses;
        for (const Problem &each : subject.sheet().problems) {
            try {
                statuses.push_back(
                    statusOf(isBlank(each.solution) ? blankAnswer() : assess(each, each.solution, {}, budget)));
            } catch (const Error &) {
                statuses.push_back(ProblemBar::Status::Failed);
            }
        }
        return statuses;
    };
    m_quietCheck.start(limits(), work, [this](std::vector<ProblemBar::Status> statuses) {
        m_statuses = std::move(statuses);
        showProgress();
    });
}

void SheetPage::showProgress()
{
    m_bar->showSheet(m_document->sheet(), m_current, m_statuses);
}

void SheetPage::setInnerPage(Page *page)
{
    setFocusProxy(page);
    if (Page *old = std::exchange(m_inner, page)) {
        old->disconnect(this);
        old->job().cancel();
        std::ranges::for_each(old->findChildren<QDialog *>(), &QDialog::reject);
        old->hide();
        old->deleteLater();
    }
    if (page != nullptr) {
        m_answerArea->layout()->addWidget(page);
        page->show();
        m_banner->raise();
        connect(page, &Page::statusChanged, this, &Page::statusChanged);
        connect(page, &Page::actionRequested, this, &Page::actionRequested);
        connect(page, &Page::operationRequested, this, &Page::operationRequested);
    }
    if (page != nullptr && isVisible()) {
        page->setFocus();
    }
    Q_EMIT statusChanged();
}

void SheetPage::showEditor()
{
    const Exercise &exercise = problem().exercise;
    const auto *begun = std::get_if<Subject>(&problem().solution);
    Budget budget;
    const bool isBegun = begun != nullptr && !begun->isSheet();
    FilePage *page = m_makePage(isBegun ? *begun : std::get<Subject>(startingSolution(exercise, budget)));
    page->embed(exercise.locksCommands);
    const QUndoStack &steps = page->document().undoStack();
    connect(page, &FilePage::workChanged, this,
            [this, page, &steps, revision = page->document().revision(), index = steps.index()]() mutable {
                // Where the inner page has merged a change with the one before, the sheet does the same.
                const bool isMerged = std::exchange(index, steps.index()) == steps.index();
                const bool isChanged =
                    std::exchange(revision, page->document().revision()) != page->document().revision();
                if (isChanged && !m_isPassingChange) {
                    takeSolution(steps.undoText(), page->document().subject(),
                                 isMerged ? SheetDocument::Merging::WithPrevious : SheetDocument::Merging::Separate);
                }
            });
    if (auto *editor = qobject_cast<EditorPage *>(page)) {
        // The panels come back when one of them is asked for.
        editor->panels().setHidden(!m_given->isHidden() || exercise.locksCommands);
        Q_EMIT editorAdded(*editor);
    }
    setInnerPage(page);
}

void SheetPage::showWords()
{
    auto *page = new WordsPage(partOfSolution<WordLists>(problem().solution));
    connect(page, &WordsPage::edited, this, [this](const WordLists &words) {
        takeSolution(tr("Typing"), words, SheetDocument::Merging::WithPrevious);
    });
    setInnerPage(page);
}

void SheetPage::showPractice(const std::shared_ptr<Practice> &practice)
{
    using Help = PracticePage::Help;
    auto *page =
        new PracticePage({}, practice, *m_preferences, problem().exercise.locksCommands ? Help::None : Help::Hints);
    connect(page, &PracticePage::moved, this, [this, page] {
        takeSolution(tr("Step"), savedMovesOf(page->practice()), SheetDocument::Merging::Separate);
        if (page->practice().isDone()) {
            check();
        }
    });
    connect(page, &PracticePage::restartRequested, this, [this, page](const std::vector<Move> &kept) {
        SavedMoves moves = savedMovesOf(page->practice());
        moves.resize(kept.size());
        m_document->setSolution(tr("Step"), m_current, moves, SheetDocument::Merging::Separate);
    });
    setInnerPage(page);
}

void SheetPage::takeSolution(const QString &undoText, Solution solution, SheetDocument::Merging merging)
{
    const QScopedValueRollback passing(m_isPassingChange, true);
    m_document->setSolution(undoText, m_current, std::move(solution), merging);
}

void SheetPage::followSolution(std::size_t index, bool isUndo)
{
    m_quietCheck.cancel();
    m_statuses.at(index) = ProblemBar::Status::Unchecked;
    m_panel->forgetVerdict();
    showProgress();
    if (m_isPassingChange) {
        return;
    }
    // The inner page can mostly take the same step itself, and then its view stays where it is.
    if (const FilePage *page = index == m_current ? innerFilePage() : nullptr) {
        const QScopedValueRollback passing(m_isPassingChange, true);
        QUndoStack &steps = page->document().undoStack();
        steps.setIndex(steps.index() + (isUndo ? -1 : 1));
        const Solution shown = page->document().subject();
        if (shown == problem().solution
            || (isBlank(shown) && std::holds_alternative<std::monostate>(problem().solution))) {
            return;
        }
    }
    showProblem(index);
}

} // namespace nerode
