#include "app/full_cli/homework.h"

#include "app/cli/inputs.h"
#include "app/cli/output.h"
#include "core/formats/decode.h"
#include "core/formats/files.h"
#include "core/teaching/grading/corrections.h"
#include "core/teaching/grading/grader.h"
#include "core/teaching/grading/moodle_worksheet.h"
#include "core/teaching/grading/report.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/problems/fresh_problems.h"
#include "core/teaching/problems/variants.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/render/homework/class_copies.h"
#include "ui/render/homework/homework_pdf.h"

#include <QDir>
#include <QJsonDocument>
#include <QRandomGenerator>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

Subject exerciseFile(const Arguments &arguments, const Subject &language, Budget &budget)
{
    const HomeworkOptions &options = arguments.homework;
    ProblemDraft draft{options.problem, language, options.isLanguageGiven, options.sampleWords};
    draft.problem.exercise.alphabet = declaredAlphabet(arguments);
    if (!options.picturePath.isEmpty()) {
        draft.problem.picture = readTaskPicture(options.picturePath, budget);
    }
    const MadeProblem made = makeProblem(draft, budget);
    std::ranges::for_each(made.notices, printNote);
    ReadResult file{fileFor(made.problem, budget)};
    if (file.subject.isDiagram()) {
        prepareInput(file, arguments);
    }
    return file.subject;
}

ProblemSheet joinedSheet(const Arguments &arguments, const std::vector<Operand> &operands)
{
    ProblemSheet joined{arguments.homework.problem.exercise.title, arguments.homework.seed.toStdString()};
    for (const auto &[subject, name] : operands) {
        const std::optional<ProblemSheet> sheet = asSheet(subject);
        if (!sheet) {
            throw Error(Tr::tr("This is neither an exercise nor a sheet.")).at(name);
        }
        joined.title = joined.title.empty() ? sheet->title : joined.title;
        joined.seed = joined.seed.empty() ? sheet->seed : joined.seed;
        for (Problem problem : sheet->problems) {
            problem.exercise.type = typeOf(problem.exercise);
            problem.solution = subject.isSheet() ? problem.solution : Solution();
            joined.problems.push_back(std::move(problem));
        }
    }
    if (std::ranges::any_of(joined.problems, &Problem::varies) != !joined.seed.empty()) {
        printNote(
            Tr::tr("Variants need both --seed and a problem that was made with --vary, so all students get the same."));
    }
    return joined;
}

void writeStudentCopies(const Arguments &arguments, const Subject &original, Budget &budget)
{
    const HomeworkOptions &options = arguments.homework;
    if (options.studentsPath.isEmpty()) {
        writeSubject(arguments, studentCopyOf(original, options.student, budget), budget);
    } else if (arguments.outputPath.isEmpty()) {
        throw Error(Tr::tr("Each student gets a file, so give their folder with -o."));
    } else {
        const CopyFormat format = arguments.outputFormat == u"pdf" ? CopyFormat::Pdf : CopyFormat::Nerode;
        Guesses guesses;
        const QStringList students = studentNamesIn(decodeText(readFile(options.studentsPath, budget), guesses));
        std::ranges::for_each(guesses.notices, printNote);
        saveClassCopies(original, students, arguments.outputPath, format, notationFor(arguments), budget);
    }
    if (const QString notice = noticeOfMissingSamples(asSheet(original).value_or(ProblemSheet())); !notice.isEmpty()) {
        printNote(notice);
    }
}

CsvTable tableIn(const QString &path, Budget &budget)
{
    const QByteArray bytes = readFile(path, budget);
    try {
        return CsvTable::read(bytes);
    } catch (const Error &error) {
        throw error.at(QDir::toNativeSeparators(path));
    }
}

void writeBytes(const QString &path, const QByteArray &bytes)
{
    writeFile(path, [&](QIODevice &device) { device.write(bytes); });
}

void writeReports(const HomeworkOptions &options, const ClassResults &results, Budget &budget)
{
    if (!options.gradescopePath.isEmpty()) {
        if (results.size() != 1) {
            throw Error(Tr::tr(
                "Gradescope’s results are for one student. If all these files are one student’s, add --student NAME."));
        }
        writeBytes(options.gradescopePath, QJsonDocument(gradescopeResults(results.front())).toJson());
    }
    if (!options.gradebookPath.isEmpty()) {
        writeBytes(options.gradebookPath, gradebookOf(results).bytes());
    }
    if (!options.feedbackFolder.isEmpty()) {
        saveFeedback(results, options.feedbackFolder, {}, budget);
    }
}

/// The window keeps a teacher's changes beside the submissions. They count only if asked for, since a student could
/// hand in a file of that name.
QStringList noticesOfUnusedMarks(const QStringList &submissions)
{
    QStringList notices;
    for (const QString &name : correctionFilesBeside(submissions.value(0))) {
        notices.append(Tr::tr("The changed marks in %1 count only with --marks.").arg(name));
    }
    return notices;
}

ExitStatus runGrading(const Arguments &arguments, const Subject &reference, Budget &budget)
{
    const HomeworkOptions &options = arguments.homework;
    const auto prepare = [&](ReadResult &content) { prepareInput(content, arguments); };
    const Grader grader(reference, {options.problem.exercise.demands, prepare, readOptionsOf(arguments, budget)},
                        budget);
    ClassResults results = grader.grade(arguments.submissions, budget, options.student);
    QStringList notices;
    if (options.marksPath.isEmpty()) {
        notices += noticesOfUnusedMarks(arguments.submissions);
    } else {
        notices.append(applyCorrections(readCorrections(tableIn(options.marksPath, budget)), results));
    }
    CsvTable table;
    if (!options.worksheetPath.isEmpty()) {
        table = tableIn(options.worksheetPath, budget);
        notices += fillInWorksheet(table, results, {});
    } else if (!arguments.wantsJson) {
        table = gradesAsCsv(results);
    }
    writeReports(options, results, budget);
    if (table.rows.isEmpty()) {
        writeJson(arguments, gradesAsJson(results));
    } else {
        const QByteArray bytes = arguments.outputPath.isEmpty() ? table.text().toUtf8() : table.bytes();
        writeOutput(arguments, [&](QIODevice &device) { device.write(bytes); });
    }
    notices.removeAll(QString());
    std::ranges::for_each(notices << summarizeGrades(results), printNote);
    return areAllCorrect(results) ? ExitStatus::Yes : ExitStatus::No;
}

ProblemSheet freshSheet(const QString &seed, Budget &budget)
{
    return freshProblems(seed.isEmpty() ? QString::number(QRandomGenerator::global()->bounded(1'000, 10'000)) : seed,
                         budget);
}

} // namespace

ExitStatus runHomeworkCommand(const Arguments &arguments, Budget &budget)
{
    const std::vector<Operand> operands = readRequest(arguments, budget).operands;
    switch (arguments.command.kind) {
    case Command::Kind::Grade:
        return runGrading(arguments, operands.front().subject, budget);
    case Command::Kind::Exercise:
        writeSubject(arguments, exerciseFile(arguments, operands.front().subject, budget), budget);
        break;
    case Command::Kind::Sheet:
        writeSubject(arguments, joinedSheet(arguments, operands), budget);
        break;
    case Command::Kind::StudentCopy:
        writeStudentCopies(arguments, operands.front().subject, budget);
        break;
    default:
        writeSubject(arguments, freshSheet(arguments.homework.seed, budget), budget);
    }
    return ExitStatus::Yes;
}

} // namespace nerode
