#include "ui/operations/operation_runner.h"

#include "core/model/diagram/traps.h"
#include "core/operations/catalog.h"
#include "core/operations/prepare.h"
#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/editor/run/run_bar.h"
#include "ui/operations/answer_dialog.h"
#include "ui/operations/form_dialog.h"
#include "ui/operations/operand_dialog.h"
#include "ui/operations/option_form.h"
#include "ui/render/drawing/routes.h"
#include "ui/walkthrough/practice_page.h"
#include "ui/walkthrough/walkthrough_page.h"

#include <QInputDialog>
#include <QLineEdit>

namespace nerode {
namespace {

QString describeChange(const QString &title, const Diagram &before, const Diagram &after)
{
    const QLocale locale;
    if (before.stateCount() != after.stateCount()) {
        return OperationRunner::tr("%1: %Ln state(s) became %2.", nullptr, plural(before.stateCount()))
            .arg(title, locale.toString(qulonglong{after.stateCount()}));
    }
    if (before.transitionCount() != after.transitionCount()) {
        return OperationRunner::tr("%1: %Ln transition(s) became %2.", nullptr, plural(before.transitionCount()))
            .arg(title, locale.toString(qulonglong{after.transitionCount()}));
    }
    return OperationRunner::tr("%1: done, with %Ln state(s) as before.", nullptr, plural(after.stateCount()))
        .arg(title);
}

/// Such a result is no new version of its input, so it must not take the place of that in a file.
bool isOfAnotherKind(const Task &task, const Replacement &replacement)
{
    return replacement.diagram->kind() != task.operands.front().diagram->kind();
}

/// Equal diagrams count too, so that an edit that was undone does no harm.
bool stillHolds(const EditorPage &editor, const std::shared_ptr<const Diagram> &snapshot)
{
    return editor.document().snapshot() == snapshot || editor.document().diagram() == *snapshot;
}

} // namespace

OperationRunner::OperationRunner(Workspace &workspace)
    : m_workspace(&workspace)
{}

void OperationRunner::run(EditorPage &editor, const Operation &operation, const QString &title, OptionValues options,
                          Manner manner)
{
    editor.finishInput();
    if (operation.takesWords && manner == Manner::Apply) {
        editor.runBar().setFocus(Qt::ShortcutFocusReason);
        return;
    }
    if (manner == Manner::Apply && (operation.isShownAsSteps || operation.asksUser)) {
        manner = operation.asksUser ? Manner::Practice : Manner::StepByStep;
    }
    options.insert(m_flags);
    Task task{&operation, title, {}, options, m_workspace->preferences().notation(), manner};
    if (operation.takesWords) {
        bool isGiven = editor.hasSteps();
        task.words = QStringList{
            isGiven ? editor.runBar().word()
                    : QInputDialog::getText(&editor, title, tr("Word to run"), QLineEdit::Normal, {}, &isGiven)};
        if (!isGiven) {
            return;
        }
    }
    if (operation.operandCount > 0) {
        task.operands.push_back({editor.document().name(), editor.document().snapshot()});
    }
    if (operation.operandCount > 1 || operation.takesMoreOperands) {
        const std::optional<std::vector<OperandSource>> others = askForOperands(*m_workspace, editor, operation);
        if (!others) {
            return;
        }
        task.operands.insert(task.operands.end(), others->begin(), others->end());
    }
    if (!needsForm(operation, manner == Manner::StepByStep) || askForOptions(editor, task)) {
        start(editor, task);
    }
}

bool OperationRunner::askForOptions(const EditorPage &editor, Task &task) const
{
    Request request{
        .operands = {}, .options = optionsSuiting(task.notation, *task.operation), .notation = task.notation};
    request.options.insert(task.options);
    for (const OperandSource &source : task.operands) {
        request.operands.push_back({source.diagram, source.name});
    }
    const std::set<StateId> &selected = editor.canvas().selected().states;
    for (const Option &option : task.operation->options) {
        if (option.kind == Option::Kind::State && selected.size() == 1) {
            request.options.insert(option.id,
                                   QString::fromStdString(editor.document().diagram().state(*selected.begin()).name));
        }
    }
    FormDialog dialog(*task.operation, std::move(request), m_workspace->preferences(), m_workspace);
    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    task.options = dialog.values();
    return isAccepted;
}

void OperationRunner::runForPage(const QString &id, const OptionValues &options, Manner manner)
{
    const Operation *operation = findOperation(id);
    const Task task{operation, operation->title, {}, options, m_workspace->preferences().notation(), manner};
    m_workspace->currentPage().startWork(
        task.title, m_workspace->preferences().limits(), [task](Budget &budget) { return compute(task, budget); },
        [this, task](const Computed &computed) {
            if (computed.walkthrough) {
                openWalkthrough(nullptr, task, computed);
            } else {
                applyWalkthrough(nullptr, task, computed);
            }
        });
}

void OperationRunner::arrange(EditorPage &editor, LayoutStyle style)
{
    editor.finishInput();
    const std::shared_ptr<const Diagram> snapshot = editor.document().snapshot();
    const auto work = [snapshot, style](Budget &budget) {
        auto arranged = std::make_shared<Diagram>(*snapshot);
        const QStringList notices = nerode::arrange(*arranged, style, budget);
        if (style == LayoutStyle::Layered && notices.isEmpty()) {
            adoptHelpfulRoutes(*arranged, suggestRoutes(*arranged, budget), budget);
        }
        return std::pair(arranged, notices);
    };
    editor.startWork(
        tr("Arranging"), m_workspace->preferences().limits(), work, [&editor, snapshot](const auto &result) {
            const auto &[arranged, notices] = result;
            if (!stillHolds(editor, snapshot)) {
                editor.banner().say(tr("The diagram was edited while it was being arranged, so it was left as it is."));
                return;
            }
            if (*arranged == *snapshot) {
                editor.canvas().glideToFit(editor.canvas().figure().bounds());
            } else {
                editor.document().replace(tr("Arrange"), arranged);
            }
            if (!notices.isEmpty()) {
                editor.banner().say(notices.join(u' '), Banner::Tone::Warning);
            }
        });
}

void OperationRunner::setFlag(const QString &id, bool isOn)
{
    if (isOn) {
        m_flags.insert(id, {});
    } else {
        m_flags.remove(id);
    }
}

void OperationRunner::start(EditorPage &editor, const Task &task)
{
    const auto work = [task](Budget &budget) { return compute(task, budget); };
    editor.startWork(task.title, m_workspace->preferences().limits(), work,
                     [this, &editor, task](const Computed &computed) { deliver(editor, task, computed); });
}

void OperationRunner::deliver(EditorPage &editor, const Task &task, const Computed &computed)
{
    const auto *replacement = std::get_if<Replacement>(&computed.result);
    if (computed.practice) {
        openPractice(&editor, task, computed);
    } else if (computed.walkthrough) {
        openWalkthrough(&editor, task, computed);
    } else if (replacement == nullptr) {
        showAnswer(editor, task, std::get<Answer>(computed.result), computed.notes);
    } else if (task.operands.empty() || isOfAnotherKind(task, *replacement)) {
        openCreated(task, *replacement, computed.notes);
    } else if (stillHolds(editor, task.operands.front().diagram)) {
        applyResult(editor, task, *replacement, computed.notes);
    } else {
        openAside(task, *replacement);
    }
}

void OperationRunner::showAnswer(EditorPage &editor, const Task &task, const Answer &answer, const QStringList &notes)
{
    constexpr qsizetype longestSentence = 600;
    if (!answer.table && answer.grids.empty() && answer.readBy.isEmpty()) {
        std::vector<Banner::Offer> offers = offerOfSteps(editor, task);
        if (answer.witness) {
            offers.insert(offers.begin(),
                          {tr("Run this word"), [&editor, word = *answer.witness] { editor.runBar().run(word); }});
        }
        const QString sentence =
            answer.text.size() > longestSentence ? answer.text.first(longestSentence) + u'…' : answer.text;
        // That one language is infinite, or not empty, is neither good nor bad.
        const Banner::Tone verdict = answer.isYes ? Banner::Tone::Good : Banner::Tone::Bad;
        editor.banner().say((QStringList{sentence} + notes).join(u' '),
                            task.operation->operandCount > 1 ? verdict : Banner::Tone::Plain, offers);
        return;
    }
    auto *dialog = new AnswerDialog(tr("%1: %2").arg(task.title, task.operands.front().name), answer, notes,
                                    m_workspace->preferences(), &editor);
    connect(dialog, &AnswerDialog::wordChosen, &editor.runBar(), &RunBar::display);
    connect(dialog, &AnswerDialog::editRequested, this,
            [this, &editor, reader = findOperation(answer.readBy), text = answer.text] {
                run(editor, *reader, reader->title, {{reader->options.front().id, text}}, Manner::Apply);
            });
    dialog->show();
}

std::vector<Banner::Offer> OperationRunner::offerOfSteps(EditorPage &editor, const Task &task)
{
    const auto isUnfit = [&](const OperandSource &source) {
        return source.diagram
            && (!isDrawable(*source.diagram)
                || (!task.operation->tellsOfAllItsKinds && source.diagram->kind() != MachineKind::Automaton));
    };
    if (!task.operation->hasWalkthrough || task.manner != Manner::Apply
        || std::ranges::any_of(task.operands, isUnfit)) {
        return {};
    }
    Task stepped = task;
    stepped.manner = Manner::StepByStep;
    return {{tr("Show the steps"), [this, &editor, stepped] { start(editor, stepped); }}};
}

void OperationRunner::applyResult(EditorPage &editor, const Task &task, const Replacement &replacement,
                                  const QStringList &notes)
{
    auto offers = isDrawable(*replacement.diagram) ? offerOfSteps(editor, task) : std::vector<Banner::Offer>();
    QString sentence = tr("%1: there is nothing to change.").arg(task.title);
    if (!replacement.changesNothing) {
        sentence = describeChange(task.title, editor.document().diagram(), *replacement.diagram);
        editor.document().replace(task.title, replacement.diagram, replacement.glideStarts);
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

void OperationRunner::openWalkthrough(EditorPage *editor, const Task &task, const Computed &computed)
{
    const QString title =
        task.operands.empty() ? computed.walkthrough->title : tr("%1: %2").arg(task.title, task.operands.front().name);
    auto *page = new WalkthroughPage(title, computed.walkthrough, m_workspace->preferences());
    if (canPractise(*task.operation, task.options)) {
        page->offerPractice();
    }
    connect(page, &WalkthroughPage::practiceRequested, this, [this, page, source = QPointer(editor), task] {
        reopenAs(Manner::Practice, *page, source, task, page->stage().position() + 1);
    });
    adopt(page, editor, task, computed);
}

void OperationRunner::openPractice(EditorPage *editor, const Task &task, const Computed &computed)
{
    auto *page = new PracticePage(task.operands.empty() ? task.title
                                                        : tr("Try %1: %2").arg(task.title, task.operands.front().name),
                                  computed.practice, m_workspace->preferences());
    connect(page, &PracticePage::restartRequested, this,
            [this, page, source = QPointer(editor), task](const std::vector<Move> &moves) {
                Task again = task;
                again.moves = moves;
                reopenAs(Manner::Practice, *page, source, again);
            });
    connect(page, &PracticePage::watchRequested, this,
            [this, page, source = QPointer(editor), task] { reopenAs(Manner::StepByStep, *page, source, task); });
    adopt(page, editor, task, computed);
}

void OperationRunner::reopenAs(Manner manner, Page &from, EditorPage *editor, Task task, std::size_t watchedCount)
{
    task.manner = manner;
    task.notation = m_workspace->preferences().notation();
    task.watchedCount = watchedCount;
    from.startWork(
        task.title, m_workspace->preferences().limits(), [task](Budget &budget) { return compute(task, budget); },
        [this, &from, source = QPointer(editor), task](const Computed &computed) {
            if (computed.practice) {
                openPractice(source, task, computed);
            } else {
                openWalkthrough(source, task, computed);
            }
            const auto *practice = qobject_cast<PracticePage *>(&from);
            const bool keepsAnswers =
                practice != nullptr && !computed.practice && !practice->practice().moves().empty();
            if (!keepsAnswers) {
                m_workspace->removePage(from);
            }
        });
}

template <class StepsPage>
void OperationRunner::adopt(StepsPage *page, EditorPage *editor, const Task &task, const Computed &computed)
{
    const QPointer source(editor);
    const auto goBack = [this, origin = QPointer<Page>(editor != nullptr ? editor : &m_workspace->currentPage())] {
        if (origin) {
            m_workspace->showPage(*origin);
        }
    };
    connect(page, &StepsPage::left, this, goBack);
    connect(page, &StepsPage::applyRequested, this, [this, source, task, computed, goBack] {
        // Such a page shows the answer itself.
        task.operation->category == Category::Grammar ? goBack() : applyWalkthrough(source, task, computed);
    });
    m_workspace->addPage(page);
    if (!computed.notes.isEmpty()) {
        page->banner().say(computed.notes.join(u' '), Banner::Tone::Warning);
    }
}

void OperationRunner::applyWalkthrough(EditorPage *editor, const Task &task, const Computed &computed)
{
    if (const std::shared_ptr<const Diagram> made = computed.practice ? computed.practice->product() : nullptr) {
        openPlaced(made);
        return;
    }
    if (const auto *answer = std::get_if<Answer>(&computed.result)) {
        EditorPage &target = editor != nullptr ? *editor : m_workspace->addEmptyEditor();
        m_workspace->showPage(target);
        showAnswer(target, task, *answer, {});
        return;
    }
    const auto &replacement = std::get<Replacement>(computed.result);
    if (task.operands.empty() || isOfAnotherKind(task, replacement)) {
        openCreated(task, replacement, {});
    } else if (editor != nullptr && stillHolds(*editor, task.operands.front().diagram)) {
        m_workspace->showPage(*editor);
        applyResult(*editor, task, replacement, {});
    } else if (editor != nullptr && isSameAutomaton(editor->document().diagram(), *replacement.diagram)) {
        m_workspace->showPage(*editor);
        editor->banner().say(tr("This is that result already."));
    } else {
        openAside(task, replacement);
    }
}

void OperationRunner::openPlaced(const std::shared_ptr<const Diagram> &diagram)
{
    const auto work = [diagram](Budget &budget) {
        auto placed = std::make_shared<Diagram>(*diagram);
        completePositions(*placed, budget);
        return placed;
    };
    m_workspace->currentPage().startWork(tr("Arranging"), m_workspace->preferences().limits(), work,
                                         [this](const std::shared_ptr<Diagram> &placed) {
                                             m_workspace->addUnsavedEditor(placed, m_workspace->freshName());
                                         });
}

QString OperationRunner::nameOfResult(const Task &task) const
{
    return task.operands.empty() ? m_workspace->freshName(m_workspace->currentEditor())
                                 : tr("%1 (%2)").arg(task.operands.front().name, task.title);
}

void OperationRunner::openCreated(const Task &task, const Replacement &replacement, const QStringList &notes)
{
    EditorPage &created = m_workspace->addUnsavedEditor(replacement.diagram, nameOfResult(task));
    const QString size = tr("%1: %Ln state(s).", nullptr, plural(replacement.diagram->stateCount())).arg(task.title);
    created.banner().say((size + u' ' + notes.join(u'\n')).trimmed(), Banner::Tone::Plain, offerOfSteps(created, task));
}

void OperationRunner::openAside(const Task &task, const Replacement &replacement)
{
    const QString &input = task.operands.front().name;
    m_workspace->addUnsavedEditor(replacement.diagram, nameOfResult(task))
        .banner()
        .say(tr("%1 is no longer as it was when this was computed, so the result has a tab of its own.").arg(input));
}

} // namespace nerode
