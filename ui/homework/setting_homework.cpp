#include "ui/homework/setting_homework.h"

#include "core/formats/files.h"
#include "core/teaching/judging/judge.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/problems/fresh_problems.h"
#include "core/teaching/problems/setting.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/unicode.h"
#include "ui/files/file_saver.h"
#include "ui/teaching/exercise_dialog.h"
#include "ui/widgets/dialogs/file_dialogs.h"
#include "ui/widgets/dialogs/open_dialog.h"

#include <QDir>
#include <QInputDialog>
#include <QRandomGenerator>
#include <QUuid>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

using MadeHandler = std::function<void(const MadeProblem &)>;

/// The current tab comes first.
std::vector<ExerciseDialog::Source> sourcesAmongTabs(const Workspace &workspace)
{
    std::vector<ExerciseDialog::Source> sources;
    for (const FilePage *page : workspace.filePages()) {
        const Subject subject = page->document().subject();
        if (canBeReference(subject.kind()) && !isBlank(subject)) {
            const bool isCurrent = page == workspace.currentFilePage();
            sources.emplace(isCurrent ? sources.begin() : sources.end(),
                            Tr::tr("The tab “%1”").arg(page->document().name()), subject);
        }
    }
    return sources;
}

void askForNewProblem(Workspace &workspace, Page &page, const MadeHandler &made)
{
    auto *dialog = new ExerciseDialog({}, sourcesAmongTabs(workspace), workspace.preferences(), &page);
    openDialog(dialog, [dialog, made] { made(dialog->made()); });
}

void askForChanges(Workspace &workspace, Page &page, const Problem &problem, const MadeHandler &made)
{
    page.startWork(Tr::tr("Change the exercise"), workspace.preferences().limits(), std::bind_front(draftOf, problem),
                   [&workspace, &page, made](const ProblemDraft &draft) {
                       std::vector<ExerciseDialog::Source> sources = sourcesAmongTabs(workspace);
                       sources.emplace(sources.begin(), Tr::tr("As it is"), draft.language);
                       auto *dialog = new ExerciseDialog(draft, sources, workspace.preferences(), &page);
                       openDialog(dialog, [dialog, made] { made(dialog->made()); });
                   });
}

void sayNotices(const Page &page, const QStringList &notices)
{
    if (!notices.isEmpty()) {
        page.banner().say(notices.join(u' '), Banner::Tone::Warning);
    }
}

/// Variants need a seed, which the teacher then need not think of.
ProblemSheet seeded(ProblemSheet sheet)
{
    if (sheet.seed.empty() && std::ranges::any_of(sheet.problems, &Problem::varies)) {
        sheet.seed = QUuid::createUuid().toString(QUuid::Id128).left(12).toStdString();
    }
    return sheet;
}

void openAsNewTab(Workspace &workspace, const MadeProblem &made)
{
    Budget budget;
    const Subject file = fileFor(made.problem, budget);
    const QString title = toQString(made.problem.exercise.title);
    const QStringList sentences{
        Tr::tr("This is what your students will see. For practice, hand this file out. For marks, "
               "choose Learn ▸ Homework ▸ Save a student’s copy.")};
    workspace
        .addUnsaved(file.isSheet() ? Subject(seeded(file.sheet())) : file, title.isEmpty() ? Tr::tr("exercise") : title)
        .banner()
        .say((sentences + made.notices).join(u' '));
}

void adoptExercise(Workspace &workspace, EditorPage &editor, const MadeProblem &made)
{
    Budget budget;
    Properties properties = editor.document().diagram().properties();
    if (fileFor(made.problem, budget).kind() != properties.kind) {
        openAsNewTab(workspace, made);
        return;
    }
    properties.exercise = made.problem.exercise;
    properties.declaredAlphabet = made.problem.exercise.alphabet;
    editor.document().edit(Tr::tr("Change the exercise"), {properties});
    sayNotices(editor, made.notices);
}

void adoptProblem(SheetPage &page, std::size_t index, const MadeProblem &made)
{
    ProblemSheet sheet = page.document().sheet();
    const bool isNew = index >= sheet.problems.size();
    Problem &problem = isNew ? sheet.problems.emplace_back() : sheet.problems[index];
    const bool keepsAnswer =
        problem.exercise.type == made.problem.exercise.type && problem.procedure == made.problem.procedure;
    problem = made.problem;
    if (!keepsAnswer) {
        problem.solution = {};
    }
    page.document().replace(isNew ? Tr::tr("Add a problem") : Tr::tr("Change the exercise"), seeded(std::move(sheet)),
                            index);
    sayNotices(page, made.notices);
}

std::vector<Problem> problemsInFiles(const QStringList &paths, Budget &budget)
{
    std::vector<Problem> problems;
    for (const QString &path : paths) {
        const std::optional<ProblemSheet> sheet = asSheet(loadFile(path, budget).content.subject);
        if (!sheet || sheet->isStudentCopy()) {
            throw Error(sheet ? Tr::tr("This is a student’s copy, which has no reference. Use the teacher’s file.")
                              : Tr::tr("This is neither an exercise nor a sheet."))
                .at(QDir::toNativeSeparators(path));
        }
        for (Problem problem : sheet->problems) {
            problem.exercise.type = typeOf(problem.exercise);
            problem.solution = {};
            problems.push_back(std::move(problem));
        }
    }
    return problems;
}

std::optional<Exercise> exerciseOfTab(const Workspace &workspace)
{
    const auto *editor = qobject_cast<EditorPage *>(workspace.currentFilePage());
    return editor != nullptr ? editor->document().diagram().properties().exercise : std::nullopt;
}

} // namespace

SheetPage *teachersSheet(const Workspace &workspace)
{
    auto *page = qobject_cast<SheetPage *>(workspace.currentFilePage());
    return page != nullptr && !page->document().sheet().isStudentCopy() ? page : nullptr;
}

bool hasTeachersCopy(const Workspace &workspace)
{
    const SheetPage *page = teachersSheet(workspace);
    return page != nullptr ? page->currentProblem().has_value()
                           : exerciseOfTab(workspace).value_or(Exercise()).hasReference();
}

bool canMakeExercise(const Workspace &workspace)
{
    const FilePage *page = workspace.currentFilePage();
    return teachersSheet(workspace) != nullptr
        || (page != nullptr && canBeReference(page->document().subject().kind())
            && !exerciseOfTab(workspace).value_or(Exercise()).isStudentCopy);
}

void makeOrChangeExercise(Workspace &workspace)
{
    FilePage &page = *workspace.currentFilePage();
    page.finishInput();
    SheetPage *sheet = teachersSheet(workspace);
    if (const std::optional<std::size_t> index = sheet != nullptr ? sheet->currentProblem() : std::nullopt) {
        askForChanges(workspace, page, sheet->document().sheet().problems[*index],
                      [sheet, index = *index](const MadeProblem &made) { adoptProblem(*sheet, index, made); });
    } else if (sheet != nullptr) {
        addProblem(workspace);
    } else if (const std::optional<Exercise> exercise = exerciseOfTab(workspace)) {
        askForChanges(workspace, page, {*exercise},
                      [&workspace, editor = workspace.currentEditor()](const MadeProblem &made) {
                          adoptExercise(workspace, *editor, made);
                      });
    } else {
        askForNewProblem(workspace, page, [&workspace](const MadeProblem &made) { openAsNewTab(workspace, made); });
    }
}

void addNewSheet(Workspace &workspace)
{
    workspace.addFilePage(workspace.createPage(ProblemSheet(), Tr::tr("sheet")));
}

void addFreshProblems(Workspace &workspace)
{
    const QString seed = QString::number(QRandomGenerator::global()->bounded(1'000, 10'000));
    const auto open = [&workspace](ProblemSheet sheet) {
        const QString name = toQString(sheet.title);
        FilePage *page = workspace.createPage(std::move(sheet), name);
        // F1 then leads to the students' guide, although the sheet holds its solutions as a teacher's does.
        page->setObjectName(u"exercise"_s);
        workspace.addFilePage(page);
    };
    workspace.currentPage().startWork(Tr::tr("Fresh problems"), workspace.preferences().limits(),
                                      std::bind_front(freshProblems, seed), open);
}

void addProblem(Workspace &workspace)
{
    SheetPage &page = *teachersSheet(workspace);
    page.finishInput();
    askForNewProblem(workspace, page, [&page](const MadeProblem &made) {
        adoptProblem(page, page.document().sheet().problems.size(), made);
    });
}

void addProblemsFromFiles(Workspace &workspace)
{
    SheetPage &page = *teachersSheet(workspace);
    const auto append = [&page](const std::vector<Problem> &problems) {
        ProblemSheet sheet = page.document().sheet();
        const std::size_t first = sheet.problems.size();
        sheet.problems.insert(sheet.problems.end(), problems.begin(), problems.end());
        page.document().replace(Tr::tr("Add a problem"), seeded(std::move(sheet)), first);
    };
    askForFilesOfTypes(
        page, folderFor(&page, workspace.preferences()), Tr::tr("Exercises and sheets"), nativeFormat().extensions,
        [&page, append, limits = workspace.preferences().limits()](const QStringList &paths) {
            page.startWork(Tr::tr("Add a problem"), limits, std::bind_front(problemsInFiles, paths), append);
        });
}

void removeProblem(SheetPage &page)
{
    page.finishInput();
    if (const std::optional<std::size_t> index = page.currentProblem()) {
        ProblemSheet sheet = page.document().sheet();
        sheet.problems.erase(sheet.problems.begin() + static_cast<std::ptrdiff_t>(*index));
        page.document().replace(Tr::tr("Remove the problem"), std::move(sheet), *index);
    }
}

void moveProblem(SheetPage &page, int step)
{
    page.finishInput();
    ProblemSheet sheet = page.document().sheet();
    const std::size_t from = page.currentProblem().value_or(0);
    // A step back from the first wraps round to a number beyond the last.
    if (const std::size_t to = from + static_cast<std::size_t>(step); to < sheet.problems.size()) {
        std::swap(sheet.problems[from], sheet.problems[to]);
        page.document().replace(Tr::tr("Move the problem"), std::move(sheet), to);
    }
}

void renameSheet(SheetPage &page)
{
    page.finishInput();
    auto *dialog = new QInputDialog(&page);
    dialog->setWindowTitle(Tr::tr("Title of the sheet"));
    dialog->setLabelText(dialog->windowTitle());
    dialog->setTextValue(toQString(page.document().sheet().title));
    openDialog(dialog, [dialog, &page] {
        ProblemSheet sheet = page.document().sheet();
        sheet.title = dialog->textValue().trimmed().toStdString();
        page.document().replace(dialog->windowTitle(), std::move(sheet), page.currentProblem().value_or(0));
    });
}

} // namespace nerode
