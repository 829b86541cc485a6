#include "ui/render/homework/homework_pdf.h"

#include "core/formats/files.h"
#include "core/formats/picture/image_format.h"
#include "core/layout/arrange.h"
#include "core/teaching/judging/judge.h"
#include "core/teaching/problems/model_solution.h"
#include "core/teaching/problems/terms.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/unicode.h"
#include "ui/render/homework/paged_document.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

using PageStyle = PagedDocument::Style;

Notation withSubscripts(Notation notation)
{
    notation.usesSubscripts = true;
    return notation;
}

void addSubject(PagedDocument &pages, const Subject &subject, const Parts &marked, const Notation &notation,
                Budget &budget, const QString &caption = {}, PageStyle captionStyle = PageStyle::Muted)
{
    constexpr std::size_t maxPrintedStates = 60;
    constexpr QSizeF room(880, 380);
    if (!subject.isDiagram()) {
        pages.addText(caption, captionStyle);
        pages.addText(solutionText(subject), PageStyle::Formula);
        return;
    }
    if (subject.diagram().stateCount() > maxPrintedStates || !isDrawable(subject.diagram())) {
        pages.addText(Tr::tr("With %Ln state(s), it is too large for this page.", nullptr,
                             plural(subject.diagram().stateCount())),
                      PageStyle::Muted);
        return;
    }
    Diagram diagram = subject.diagram();
    completePositions(diagram, budget, room);
    spreadOverlappingStates(diagram);
    pages.addFigure(Figure(diagram, {withSubscripts(notation)}), looksPointingAt(marked), caption, captionStyle);
}

void addProblem(PagedDocument &pages, const Problem &problem, std::size_t index, const QString &points,
                const Notation &notation, Budget &budget)
{
    pages.startSection();
    pages.addText(problemHeading(problem, index), PageStyle::Heading, Markup::Math, points);
    pages.addText(taskText(problem), PageStyle::Body, Markup::Math);
    pages.addText(describeTerms(problem), PageStyle::Muted);
    pages.addImage(taskPictureOf(problem));
    if (problem.given) {
        addSubject(pages, *problem.given, {}, notation, budget);
    }
}

void addModelSolution(PagedDocument &pages, const Problem &problem, const Notation &notation, Budget &budget)
{
    // Only the sentences of the steps are printed, so no table would explain a short name.
    Notation legendless = withSubscripts(notation);
    legendless.usesShortNames = false;
    const ModelSolution solution = modelSolutionOf(problem, legendless, budget);
    if (solution.subject) {
        const QStringList caption = QStringList{Tr::tr("Solution")} + solution.paragraphs;
        addSubject(pages, *solution.subject, {}, notation, budget, caption.join(u'\n'), PageStyle::Good);
    } else {
        pages.addText(Tr::tr("Solution"), PageStyle::Good);
        pages.addText(solution.paragraphs.join(u'\n'), PageStyle::Body);
    }
}

void addGrade(PagedDocument &pages, const Grade &grade, const Notation &notation, Budget &budget)
{
    const QStringList feedback = grade.feedback(notation);
    pages.addText(feedback.value(0), grade.assessment.isCorrect() ? PageStyle::Good : PageStyle::Bad);
    pages.addText(feedback.mid(1).join(u'\n'), PageStyle::Body);
    pages.addText(grade.notices.join(u' '), PageStyle::Muted);
    if (isBlank(grade.solution)) {
        return;
    }
    const QString caption = Tr::tr("Your answer, from %1:").arg(QFileInfo(grade.file).fileName());
    if (const auto *subject = std::get_if<Subject>(&grade.solution)) {
        addSubject(pages, *subject, grade.assessment.diagnosis.parts, notation, budget, caption);
    } else {
        pages.addText(caption, PageStyle::Muted);
        pages.addText(solutionText(grade.solution), PageStyle::Body);
    }
}

QString typesetText(const Subject &subject)
{
    static const QRegularExpression arrow(uR"(^([^"'\n]*?)->)"_s, QRegularExpression::MultilineOption);
    QString text = shownText(subject);
    if (subject.type() == SubjectType::Grammar) {
        return text.replace(arrow, uR"(\1→)"_s);
    }
    return subject.type() == SubjectType::Set ? plainMath(text, Markup::Math) : text;
}

QString titleOf(const ProblemSheet &sheet)
{
    return sheet.title.empty() ? Tr::tr("Homework") : toQString(sheet.title);
}

QString outOf(double points, double most)
{
    return u"%1 / %2"_s.arg(pointsText(points), pointsText(most));
}

/// No two students get the same path, even where capitals make no difference.
QString feedbackPathOf(const StudentResult &result, QSet<QString> &taken)
{
    const QString &folder = result.student.moodleFolder;
    const QString stem = (folder.isEmpty() ? QString() : safeFileName(folder) + u'/') + safeFileName(result.label);
    QString path = stem;
    for (int number = 2; taken.contains(path.toCaseFolded()); ++number) {
        path = u"%1 (%2)"_s.arg(stem, QString::number(number));
    }
    taken.insert(path.toCaseFolded());
    return path + u".pdf"_s;
}

} // namespace

QByteArray sheetPdf(const ProblemSheet &sheet, SheetPrint print, const Notation &notation, Budget &budget)
{
    const auto pointsOf = [](double points) { return Tr::tr("Points: %1").arg(pointsText(points)); };
    PagedDocument pages(plainMath(titleOf(sheet), Markup::Math));
    pages.addText(titleOf(sheet), PageStyle::Title, Markup::Math);
    pages.addText((toQString(sheet.student) + u"  "_s + pointsOf(sheet.totalPoints())).trimmed(), PageStyle::Muted);
    for (std::size_t index = 0; const Problem &problem : sheet.problems) {
        budget.poll();
        addProblem(pages, problem, index++, pointsOf(problem.exercise.points), notation, budget);
        pages.addText(describeSamples(problem.exercise, notation), PageStyle::Muted);
        if (print == SheetPrint::WithSolutions) {
            addModelSolution(pages, problem, notation, budget);
        }
    }
    return pages.finish();
}

QByteArray feedbackPdf(const StudentResult &result, const Notation &notation, Budget &budget)
{
    const ProblemSheet &sheet = *result.sheet;
    PagedDocument pages(Tr::tr("%1: %2").arg(plainMath(titleOf(sheet), Markup::Math), result.label));
    pages.addText(result.label, PageStyle::Title, Markup::None, outOf(result.points(), sheet.totalPoints()));
    pages.addText(titleOf(sheet), PageStyle::Muted, Markup::Math);
    for (const Grade &other : result.uncounted) {
        if (!other.problem) {
            pages.addText(Tr::tr("%1: %2").arg(QFileInfo(other.file).fileName(), other.assessment.summary),
                          PageStyle::Muted);
        }
    }
    for (std::size_t index = 0; const Grade &grade : result.grades) {
        addProblem(pages, sheet.problems[index], index, outOf(grade.points(), grade.maxPoints), notation, budget);
        addGrade(pages, grade, notation, budget);
        ++index;
    }
    return pages.finish();
}

void saveFeedback(const ClassResults &results, const QString &folder, const Notation &notation, Budget &budget)
{
    QSet<QString> taken;
    for (const StudentResult &result : results) {
        budget.reportStep(static_cast<std::size_t>(taken.size()), results.size());
        const QFileInfo file(QDir(folder).filePath(feedbackPathOf(result, taken)));
        if (!QDir().mkpath(file.path())) {
            throw Error(Tr::tr("The folder cannot be written.")).at(QDir::toNativeSeparators(file.path()));
        }
        const QByteArray pdf = feedbackPdf(result, notation, budget);
        writeFile(file.filePath(), [&](QIODevice &device) { device.write(pdf); });
    }
}

QImage taskPictureOf(const Problem &problem)
{
    const QByteArray bytes = QByteArray::fromStdString(problem.picture);
    const char *format = imageFormatOf(bytes);
    return format != nullptr ? QImage::fromData(bytes, format) : QImage();
}

Looks looksPointingAt(const Parts &parts)
{
    Looks looks;
    for (const StateId id : parts.states) {
        looks.states[id] = {.halo = 1, .accent = 1};
    }
    for (const EdgeKey key : parts.edges) {
        looks.edges[key].accent = 1;
    }
    return looks;
}

QString solutionText(const Solution &solution)
{
    constexpr qsizetype longest = 3'000;
    QString text;
    if (const auto *subject = std::get_if<Subject>(&solution); subject != nullptr && subject->isText()) {
        text = typesetText(*subject);
    } else if (const auto *lists = std::get_if<WordLists>(&solution)) {
        const auto oneLine = [](const std::string &words) {
            return toQString(words).trimmed().replace(u'\n', u", "_s);
        };
        text = Tr::tr("In the language: %1.").arg(oneLine(lists->inside)) + u'\n'
            + Tr::tr("Not in the language: %1.").arg(oneLine(lists->outside));
    } else if (const auto *moves = std::get_if<SavedMoves>(&solution)) {
        QStringList typed;
        for (const SavedMove &move : *moves) {
            typed.append(toQString(move.text));
        }
        typed.removeAll(QString());
        text = Tr::tr("%n move(s).", nullptr, plural(moves->size())) + u' ' + typed.join(u"; ");
    }
    return text.size() > longest ? text.first(longest) + u'…' : text;
}

} // namespace nerode
