#include "ui/operations/result_presenter.h"

#include "core/base/overloaded.h"
#include "core/layout/arrange.h"
#include "core/model/diagram/traps.h"
#include "core/operations/typed_operand.h"
#include "core/text/tr.h"
#include "ui/operations/answer_dialog.h"
#include "ui/walkthrough/practice_page.h"
#include "ui/walkthrough/walkthrough_page.h"
#include "ui/widgets/pages/picture_export.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace nerode {

namespace {

QString describeChange(const QString &title, const Diagram &before, const Diagram &after)
{
    const QLocale locale;
    if (before.stateCount() != after.stateCount()) {
        return ResultPresenter::tr("%1: %Ln state(s) became %2.", nullptr, plural(before.stateCount()))
            .arg(title, locale.toString(qulonglong{after.stateCount()}));
    }
    if (before.transitionCount() != after.transitionCount()) {
        return ResultPresenter::tr("%1: %Ln transition(s) became %2.", nullptr, plural(before.transitionCount()))
            .arg(title, locale.toString(qulonglong{after.transitionCount()}));
    }
    return ResultPresenter::tr("%1: done, with %Ln state(s) as before.", nullptr, plural(after.stateCount()))
        .arg(title);
}

/// The task's title, with the name of its first operand if it has any.
QString titleWithOperand(const Task &task)
{
    return task.operands.empty() ? task.title
                                 : ResultPresenter::tr("%1: %2").arg(task.title, task.operands.front().name);
}

/// Null if the task has no operand, or the first is a file.
const Subject *firstSubject(const Task &task)
{
    return task.operands.empty() ? nullptr : task.operands.front().subject();
}

bool canBeDone(const Task &task, Manner manner)
{
    const Subject *first = firstSubject(task);
    return task.operation->supports(manner)
        && (first == nullptr || reasonAgainst(*task.operation, task.options, manner, first->kind()).isEmpty());
}

/// The first operand, if the result is a new version of it. One of another kind must not take its place in a file.
const Subject *replacedSubject(const Task &task, const Replacement &replacement)
{
    const Subject *first = firstSubject(task);
    return first != nullptr && first->kind() == replacement.diagram->kind() ? first : nullptr;
}

} // namespace

ResultPresenter::ResultPresenter(Workspace &workspace)
    : m_workspace(&workspace)
{}

void ResultPresenter::start(Page &page, const Task &task)
{
    const auto work = [task](Budget &budget) { return compute(task, budget); };
    page.startWork(task.title, m_workspace->preferences().limits(), work,
                   [this, &page, task](const Computed &computed) {
                       if (computed.walkthrough) {
                           openSteps(&page, task, computed);
                       } else {
                           Task done = task;
                           done.steps = computed.steps;
                           showResult(page, done, computed, computed.notes);
                       }
                   });
}

void ResultPresenter::showResult(Page &page, const Task &task, const Computed &computed, const QStringList &notes)
{
    std::visit(Overloaded{
                   [&](const Answer &answer) { showAnswer(page, task, answer, notes); },
                   [&](const Subject &subject) { showText(page, task, subject, notes); },
                   [&](const Replacement &replacement) { showDiagram(page, task, replacement, notes); },
               },
               computed.result);
}

void ResultPresenter::showAnswer(Page &page, const Task &task, const Answer &answer, const QStringList &notes)
{
    constexpr qsizetype longestSentence = 600;
    auto *filePage = qobject_cast<FilePage *>(&page);
    m_workspace->showPage(page);
    if (answer.table() != nullptr || !answer.grids().empty()) {
        auto *dialog = new AnswerDialog(titleWithOperand(task), answer, notes, m_workspace->preferences(), &page);
        if (filePage != nullptr) {
            connect(dialog, &AnswerDialog::wordChosen, filePage, &FilePage::showWord);
        }
        offerMore(*dialog, page, task);
        dialog->show();
        return;
    }
    std::vector<Banner::Offer> offers = offerOfSteps(page, task);
    if (answer.witness && filePage != nullptr) {
        const auto runWitness = [filePage, word = *answer.witness] {
            filePage->focusWordField();
            filePage->showWord(word);
        };
        offers.insert(offers.begin(), {tr("Run this word"), runWitness});
    }
    const QString sentence =
        answer.text.size() > longestSentence ? answer.text.first(longestSentence) + u'…' : answer.text;
    // That one language is infinite, or not empty, is neither good nor bad.
    const bool isVerdict = task.operation->operandCount() > 1 && answer.reply != Reply::Unknown;
    const Banner::Tone verdict = answer.isYes() ? Banner::Tone::Good : Banner::Tone::Bad;
    page.banner().say((QStringList{sentence} + notes).join(u' '), isVerdict ? verdict : Banner::Tone::Plain, offers);
}

void ResultPresenter::offerMore(AnswerDialog &dialog, Page &page, const Task &task)
{
    const auto *filePage = qobject_cast<FilePage *>(&page);
    const QString folder = QFileInfo(filePage != nullptr ? filePage->document().file().path : QString()).path();
    const Preferences &preferences = m_workspace->preferences();
    connect(&dialog, &AnswerDialog::exportRequested, &page,
            [&page, folder, &preferences](const std::vector<AnswerGrid> &grids) {
                exportGrids(page, grids, folder, preferences);
            });
    connect(&dialog, &AnswerDialog::pictureExportRequested, &page,
            [&page, folder, &preferences](const AnswerPicture &picture) {
                exportPicture(page, picture, folder, preferences);
            });
    for (const auto &[title, chosen] : offerOfSteps(page, task)) {
        dialog.offer(title, chosen);
    }
}

void ResultPresenter::showText(Page &page, const Task &task, const Subject &subject, const QStringList &notes)
{
    // The grammar of a context-free language is mostly a step on the way, so it gets a tab at once.
    if (subject.type() == SubjectType::Grammar && task.operation->category != Category::Describe) {
        FilePage &created = m_workspace->addUnsaved(subject, nameOfResult(task));
        const std::size_t ruleCount = subject.grammar().parsed ? subject.grammar().parsed->rules.size() : 0;
        const QString size = tr("%1: %Ln rule(s).", nullptr, plural(ruleCount)).arg(task.title);
        created.banner().say((QStringList{size} + notes).join(u' '), Banner::Tone::Plain, offerOfSteps(created, task));
        return;
    }
    auto *dialog =
        new AnswerDialog(titleWithOperand(task), textAnswer(subject), notes, m_workspace->preferences(), &page);
    dialog->offerEditing();
    connect(dialog, &AnswerDialog::editRequested, this,
            [this, task, subject] { m_workspace->addUnsaved(subject, nameOfResult(task)); });
    dialog->show();
}

void ResultPresenter::showDiagram(Page &page, const Task &task, const Replacement &replacement,
                                  const QStringList &notes)
{
    const Subject *replaced = replacedSubject(task, replacement);
    auto *editor = qobject_cast<EditorPage *>(&page);
    const bool wantsNewTab =
        m_workspace->preferences().isOn(Preferences::Switch::ResultsInNewTab) && !replacement.changesNothing;
    if (replaced != nullptr && editor != nullptr && editor->document().subject() == *replaced && !wantsNewTab) {
        replaceDiagram(*editor, task, replacement, notes);
        return;
    }
    const std::shared_ptr<const Diagram> diagram = replacement.diagram;
    FilePage &created = m_workspace->addUnsaved(diagram, nameOfResult(task));
    if (replaced != nullptr && !wantsNewTab) {
        created.banner().say(tr("%1 is no longer as it was when this was computed, so the result has a tab of its own.")
                                 .arg(task.operands.front().name));
        return;
    }
    const QString size = tr("%1: %Ln state(s).", nullptr, plural(diagram->stateCount())).arg(task.title);
    created.banner().say((size + u' ' + notes.join(u'\n')).trimmed(), Banner::Tone::Plain, offerOfSteps(created, task));
}

void ResultPresenter::replaceDiagram(EditorPage &editor, const Task &task, const Replacement &replacement,
                                     const QStringList &notes)
{
    auto offers = isDrawable(*replacement.diagram) ? offerOfSteps(editor, task) : std::vector<Banner::Offer>();
    QString sentence = tr("%1: there is nothing to change.").arg(task.title);
    if (!replacement.changesNothing) {
        sentence = describeChange(task.title, editor.document().diagram(), *replacement.diagram);
        const int stepsBefore = editor.document().undoStack().index();
        editor.document().replace(task.title, replacement.diagram, replacement.glideStarts,
                                  DiagramDocument::Cause::Construction);
        if (editor.document().undoStack().index() <= stepsBefore) {
            sentence += u' ' + tr("To save memory, the oldest steps can no longer be undone.");
        }
        offers.push_back({tr("Keep both"), [this, &editor, task] { moveResultToNewTab(editor, task); }});
        offers.push_back({tr("Undo"), [&editor] { editor.document().undoStack().undo(); }});
        Preferences &preferences = m_workspace->preferences();
        if (editor.canvas().showsDiagram() && !preferences.isOn(Preferences::Switch::HideTrap)
            && !busyTrapsOf(*replacement.diagram).empty()) {
            offers.push_back(
                {tr("Hide the trap"), [&preferences] { preferences.set(Preferences::Switch::HideTrap, true); }});
        }
    }
    editor.banner().say((QStringList{sentence} + notes).join(u' '), Banner::Tone::Plain, offers);
}

void ResultPresenter::moveResultToNewTab(EditorPage &editor, const Task &task)
{
    const Subject result = editor.document().subject();
    editor.document().undoStack().undo();
    m_workspace->addUnsaved(result, nameOfResult(task));
}

std::vector<Banner::Offer> ResultPresenter::offerOfSteps(Page &page, const Task &task)
{
    const auto isTooLarge = [](const OperandSource &source) {
        return source.subject() != nullptr && source.subject()->isDiagram() && !isDrawable(source.subject()->diagram());
    };

    if (task.manner != Manner::Apply || task.steps == StepSupport::None || !canBeDone(task, Manner::StepByStep)
        || std::ranges::any_of(task.operands, isTooLarge)) {
        return {};
    }
    Task stepped = task;
    stepped.manner = Manner::StepByStep;
    return {{tr("Show the steps"), [this, &page, stepped] { start(page, stepped); }}};
}

void ResultPresenter::openSteps(Page *origin, const Task &task, const Computed &computed)
{
    if (computed.practice) {
        openPractice(origin, task, computed);
    } else {
        openWalkthrough(origin, task, computed);
    }
}

void ResultPresenter::openWalkthrough(Page *origin, const Task &task, const Computed &computed)
{
    const bool hasOwnTitle = task.operands.empty() || typedOperandOf(*task.operation);
    auto *page = new WalkthroughPage(hasOwnTitle ? computed.walkthrough->title : titleWithOperand(task),
                                     computed.walkthrough, m_workspace->preferences());
    // A run is watched by one overload, and practised by another.
    const bool hasDrill = computed.steps == StepSupport::WalkthroughAndPractice || computed.steps == StepSupport::Game
        || task.operation->takesWords();
    if (hasDrill && canPractise(*task.operation, task.options) && canBeDone(task, Manner::Practice)) {
        page->offerPractice();
    }
    connect(page, &WalkthroughPage::practiceRequested, this, [this, page, source = QPointer(origin), task] {
        reopenAs(Manner::Practice, *page, source, task, page->stage().position() + 1);
    });
    addStepsPage(page, origin, task, computed);
}

void ResultPresenter::openPractice(Page *origin, const Task &task, const Computed &computed)
{
    auto *page = new PracticePage(task.operands.empty() || computed.practice->isOpenEnded()
                                      ? titleWithOperand(task)
                                      : tr("Try %1: %2").arg(task.title, task.operands.front().name),
                                  computed.practice, m_workspace->preferences());
    connect(page, &PracticePage::restartRequested, this,
            [this, page, source = QPointer(origin), task](const std::vector<Move> &moves) {
                Task again = task;
                again.moves = moves;
                reopenAs(Manner::Practice, *page, source, again);
            });
    connect(page, &PracticePage::watchRequested, this,
            [this, page, source = QPointer(origin), task] { reopenAs(Manner::StepByStep, *page, source, task); });
    addStepsPage(page, origin, task, computed);
}

void ResultPresenter::reopenAs(Manner manner, Page &from, Page *origin, Task task, std::size_t watchedCount)
{
    task.manner = manner;
    task.notation = m_workspace->preferences().notation();
    task.watchedCount = watchedCount;
    const auto work = [task](Budget &budget) { return compute(task, budget); };
    from.startWork(task.title, m_workspace->preferences().limits(), work,
                   [this, &from, source = QPointer(origin), task](const Computed &computed) {
                       openSteps(source, task, computed);
                       const auto *practice = qobject_cast<PracticePage *>(&from);
                       const bool keepsAnswers =
                           practice != nullptr && !computed.practice && !practice->practice().moves().empty();
                       if (!keepsAnswers) {
                           m_workspace->removePage(from);
                       }
                   });
}

template <class StepsPage>
void ResultPresenter::addStepsPage(StepsPage *page, Page *origin, const Task &task, const Computed &computed)
{
    if (task.operation->category == Category::Irregular) {
        // F1 then explains the game or the proof, and not the player.
        page->setObjectName(u"irregular"_s);
    }
    const QPointer source(origin);
    connect(page, &StepsPage::left, this, [this, source] {
        if (m_workspace->preferences().isPresenting()) {
            m_workspace->preferences().setPresenting(false);
        } else if (source) {
            m_workspace->showPage(*source);
        }
    });
    connect(page, &StepsPage::applyRequested, this,
            [this, page, source, task, computed] { applySteps(*page, source, task, computed); });
    m_workspace->addPage(page);
    if (!computed.notes.isEmpty()) {
        page->banner().say(computed.notes.join(u' '), Banner::Tone::Warning);
    }
}

void ResultPresenter::applySteps(Page &stepsPage, Page *origin, const Task &task, const Computed &computed)
{
    if (const std::shared_ptr<const Diagram> made = computed.practice ? computed.practice->product() : nullptr) {
        openArranged(stepsPage, made);
        return;
    }
    Page &page = origin != nullptr ? *origin : stepsPage;
    m_workspace->showPage(page);
    // The tab of a grammar shows such an answer itself.
    if (origin != nullptr && task.operation->category == Category::Grammar) {
        return;
    }
    const auto *replacement = std::get_if<Replacement>(&computed.result);
    const Subject *replaced = replacement != nullptr ? replacedSubject(task, *replacement) : nullptr;
    const auto *editor = qobject_cast<EditorPage *>(origin);
    if (replaced != nullptr && editor != nullptr && editor->document().subject() != *replaced
        && isSameAutomaton(editor->document().diagram(), *replacement->diagram)) {
        page.banner().say(tr("This is that result already."));
    } else {
        showResult(page, task, computed, {});
    }
}

void ResultPresenter::openArranged(Page &page, const std::shared_ptr<const Diagram> &diagram)
{
    const auto work = [diagram](Budget &budget) {
        Diagram placed = *diagram;
        completePositions(placed, budget);
        return Subject(std::move(placed));
    };
    page.startWork(tr("Arranging"), m_workspace->preferences().limits(), work,
                   [this](Subject placed) { m_workspace->addUnsaved(std::move(placed), m_workspace->freshName()); });
}

QString ResultPresenter::nameOfResult(const Task &task) const
{
    if (task.operands.empty()) {
        return m_workspace->freshName(m_workspace->currentEditor());
    }
    const QString title = typedOperandOf(*task.operation) ? tr("automaton") : task.title;
    return tr("%1 (%2)").arg(task.operands.front().name, title);
}

} // namespace nerode
