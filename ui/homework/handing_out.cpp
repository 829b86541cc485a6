#include "ui/homework/handing_out.h"

#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/teaching/problems/terms.h"
#include "core/teaching/problems/variants.h"
#include "core/text/tr.h"
#include "ui/files/file_saver.h"
#include "ui/render/homework/class_copies.h"
#include "ui/sheet/sheet_page.h"
#include "ui/teaching/grading_page.h"
#include "ui/widgets/dialogs/file_dialogs.h"
#include "ui/widgets/dialogs/open_dialog.h"

#include <QDir>
#include <QFileInfo>
#include <QInputDialog>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

void writeInBackground(Page &page, const Preferences &preferences, const QString &path,
                       const std::function<void(Budget &)> &write, const QString &notice = {})
{
    const auto work = [write](Budget &budget) {
        write(budget);
        return true;
    };
    page.startWork(Tr::tr("Exporting"), preferences.limits(), work, [&page, path, notice](bool /*isDone*/) {
        page.banner().say((Tr::tr("Saved to %1.").arg(QDir::toNativeSeparators(path)) + u' ' + notice).trimmed(),
                          notice.isEmpty() ? Banner::Tone::Good : Banner::Tone::Warning);
    });
}

QString suggestedPath(const FilePage &page, const Preferences &preferences, const QString &pattern)
{
    return QDir(folderFor(&page, preferences)).filePath(pattern.arg(page.document().name()));
}

void saveVariants(FilePage &page, const Preferences &preferences, CopyFormat format, const QString &notice)
{
    auto *dialog = new QInputDialog(&page);
    dialog->setWindowTitle(Tr::tr("A variant for each student"));
    dialog->setLabelText(Tr::tr("Paste the students’ names, one on each line, as Moodle or Canvas has them."));
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    openDialog(dialog, [dialog, &page, &preferences, format, notice] {
        const QString names = dialog->textValue();
        askForFolder(page, Tr::tr("Folder for the copies"), folderFor(&page, preferences),
                     [=, &page, &preferences](const QString &folder) {
                         const auto write = [=, subject = page.document().subject(),
                                             notation = preferences.notation()](Budget &budget) {
                             saveClassCopies(subject, studentNamesIn(names), folder, format, notation, budget);
                         };
                         writeInBackground(page, preferences, folder, write, notice);
                     });
    });
}

/// An answer to a problem opens under its task, so that Check and the hints can be used on it.
Subject subjectToOpen(Problem problem, const Grade &grade, Budget &budget)
{
    Solution solution = grade.solution;
    if (const auto *subject = std::get_if<Subject>(&solution); subject != nullptr && subject->isDiagram()) {
        Diagram diagram = subject->diagram();
        completePositions(diagram, budget);
        spreadOverlappingStates(diagram);
        solution = Subject(std::move(diagram));
    }
    if (const auto *subject = std::get_if<Subject>(&solution); subject != nullptr && !problem.exercise.type) {
        return *subject;
    }
    problem.exercise.locksCommands = false;
    problem.solution = std::move(solution);
    placeGiven(problem, budget);
    return ProblemSheet{.title = problemHeading({}, grade.problem.value_or(0)).toStdString(),
                        .problems = {std::move(problem)}};
}

void showMistake(FilePage &page, const Assessment &assessment, const Notation &notation)
{
    if (auto *sheet = qobject_cast<SheetPage *>(&page)) {
        sheet->check();
    } else if (!assessment.isCorrect() && page.banner().text().isEmpty()) {
        page.banner().say(briefReasonOf(assessment, notation), Banner::Tone::Bad);
    }
    if (const std::optional<TextWord> witness = assessment.witness()) {
        page.focusWordField();
        page.showWord(*witness);
    }
}

} // namespace

void saveStudentCopy(Workspace &workspace)
{
    FilePage &page = *workspace.currentFilePage();
    const Preferences &preferences = workspace.preferences();
    const ProblemSheet sheet = asSheet(page.document().subject()).value_or(ProblemSheet());
    const QString notice = noticeOfMissingSamples(sheet);
    if (sheet.hasVariants()) {
        saveVariants(page, preferences, CopyFormat::Nerode, notice);
        return;
    }
    askForFileToWrite(
        page, Tr::tr("Save a student’s copy"), suggestedPath(page, preferences, Tr::tr("%1 for students")),
        {{nativeFormat().title, nativeFormat().extensions.first()}},
        [&page, &preferences, notice](const QString &path) {
            if (QFileInfo(path) == QFileInfo(page.document().file().path)) {
                page.banner().say(Tr::tr("That is your own file, with the references. Give the copy another name."),
                                  Banner::Tone::Bad);
                return;
            }
            const auto write = [subject = page.document().subject(), path](Budget &budget) {
                saveFile(studentCopyOf(subject, {}, budget), path);
            };
            writeInBackground(page, preferences, path, write, notice);
        });
}

void saveSheetPdf(Workspace &workspace, SheetPrint print)
{
    FilePage &page = *workspace.currentFilePage();
    const Preferences &preferences = workspace.preferences();
    const ProblemSheet sheet = asSheet(page.document().subject()).value_or(ProblemSheet());
    if (sheet.hasVariants() && print == SheetPrint::Problems) {
        saveVariants(page, preferences, CopyFormat::Pdf, {});
        return;
    }
    const QString pattern = print == SheetPrint::WithSolutions ? Tr::tr("%1 with solutions") : u"%1"_s;
    askForFileToWrite(page, Tr::tr("Export"), suggestedPath(page, preferences, pattern),
                      {{Tr::tr("PDF document"), u"pdf"_s}}, [&page, &preferences, sheet, print](const QString &path) {
                          writeInBackground(page, preferences, path,
                                            [=, notation = preferences.notation()](Budget &budget) {
                                                const QByteArray pdf = sheetPdf(sheet, print, notation, budget);
                                                writeFile(path, [&](QIODevice &device) { device.write(pdf); });
                                            });
                      });
}

void openGradingPage(Workspace &workspace, FileController &files)
{
    FilePage &reference = *workspace.currentFilePage();
    reference.finishInput();
    auto *page = new GradingPage(reference.document().subject(), reference.document().name(), workspace.preferences());
    const auto open = [page, &workspace, &files](const QString &student, const Problem &problem, const Grade &grade) {
        const auto show = [assessment = grade.assessment, notation = workspace.preferences().notation()](
                              FilePage &opened) { showMistake(opened, assessment, notation); };
        // A file that was too large to keep, or could not be read, is opened as any other.
        if (std::holds_alternative<std::monostate>(grade.solution) && QFileInfo::exists(grade.file)) {
            files.openAnd(grade.file, show);
            return;
        }
        page->startWork(student, workspace.preferences().limits(), std::bind_front(subjectToOpen, problem, grade),
                        [&workspace, student, show](Subject subject) {
                            FilePage *opened = workspace.createPage(std::move(subject), student);
                            workspace.addFilePage(opened);
                            show(*opened);
                        });
    };
    QObject::connect(page, &GradingPage::answerChosen, page, open);
    workspace.addPage(page);
}

} // namespace nerode
