#include "core/teaching/grading/grader.h"

#include "core/formats/json/exercise_reference.h"
#include "core/layout/graphviz_process.h"
#include "core/teaching/judging/demands.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/problems/variants.h"
#include "core/text/error.h"
#include "core/text/text_subjects.h"
#include "core/text/tr.h"

#include <QFileInfo>

#include <atomic>
#include <future>

namespace nerode {
namespace {

ProblemSheet sheetToGradeBy(const Subject &reference, const Demands &demands, Budget &budget)
{
    std::optional<ProblemSheet> sheet = asSheet(reference);
    if (!sheet) {
        setReference(sheet.emplace().problems.emplace_back().exercise, reference, budget);
    }
    if (sheet->isStudentCopy()) {
        throw Error(Tr::tr("This is a student’s copy, which has no reference. Use the teacher’s file."));
    }
    if (sheet->problems.empty()) {
        throw Error(Tr::tr("The sheet has no problems."));
    }
    for (Problem &problem : sheet->problems) {
        if (asksForMachine(typeOf(problem.exercise))) {
            problem.exercise.demands = bothOf(problem.exercise.demands, demands);
        }
    }
    return std::move(*sheet);
}

Assessment unreadable(const QString &reason)
{
    return {.verdict = Verdict::Unreadable, .summary = reason};
}

/// An answer is better than none, and one of the right type is better than another. The marks play no part, or else a
/// student could hand in many guesses.
int standingOf(const Grade &grade)
{
    if (grade.assessment.mistake == Mistake::Blank) {
        return 0;
    }
    if (grade.assessment.verdict == Verdict::Unreadable) {
        return 1;
    }
    return grade.assessment.mistake == Mistake::WrongType ? 2 : 3;
}

/// Of two answers with the same standing, the later one counts.
void addGrade(StudentResult &result, Grade grade)
{
    if (!grade.problem) {
        result.uncounted.push_back(std::move(grade));
        return;
    }
    Grade &counted = result.grades[*grade.problem];
    if (standingOf(grade) >= standingOf(counted)) {
        std::swap(grade, counted);
    }
    const bool isOnlyProblem = result.grades.size() == 1;
    if (!grade.file.isEmpty() && (isOnlyProblem || standingOf(grade) > 0)) {
        result.uncounted.push_back(std::move(grade));
    }
}

void noteUncounted(StudentResult &result)
{
    for (Grade &other : result.uncounted) {
        if (other.problem) {
            Grade &counted = result.grades[*other.problem];
            const QString notice = Tr::tr("There are several files for this problem. %1 counts, and %2 does not.")
                                       .arg(QFileInfo(counted.file).fileName(), QFileInfo(other.file).fileName());
            counted.notices.append(notice);
            other.notices.append(notice);
        }
    }
}

/// Calls `work` with each number below `count`, on several threads that each have a budget of their own.
void inParallel(std::size_t count, Budget &budget, const std::function<void(std::size_t, Budget &)> &work)
{
    constexpr std::size_t maxThreads = 8;
    std::atomic<std::size_t> next = 0;
    std::stop_source stop;
    const auto run = [&] {
        const DotBatch batch;
        Budget own(budget.limits(), stop.get_token());
        for (std::size_t index = next++; index < count; index = next++) {
            own.poll();
            work(index, own);
        }
    };
    std::vector<std::future<void>> threads(
        std::min(count, std::clamp<std::size_t>(std::thread::hardware_concurrency(), 1, maxThreads)));
    std::ranges::generate(threads, [&] { return std::async(std::launch::async, run); });
    try {
        for (std::future<void> &thread : threads) {
            while (thread.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
                budget.reportStep(std::min<std::size_t>(next, count), count);
            }
            thread.get();
        }
    } catch (...) {
        stop.request_stop();
        throw;
    }
}

} // namespace

Grader::Grader(const Subject &reference, GradingRules rules, Budget &budget)
    : m_rules(std::move(rules))
    , m_sheet(std::make_shared<const ProblemSheet>(sheetToGradeBy(reference, m_rules.demands, budget)))
{
    for (const Problem &problem : m_sheet->problems) {
        m_judges.push_back(judgeFor(problem, m_rules.notation, budget));
    }
}

ClassResults Grader::grade(const QStringList &paths, Budget &budget, const QString &student) const
{
    const std::vector<Submission> submissions =
        submissionsIn(paths, {student, m_judges.size() == 1, m_rules.frontend}, budget);
    ClassResults results(submissions.size());
    inParallel(results.size(), budget,
               [&](std::size_t index, Budget &own) { results[index] = gradeStudent(submissions[index], own); });
    flagIdentical(results);
    return results;
}

StudentResult Grader::gradeStudent(const Submission &submission, Budget &budget) const
{
    StudentResult result{submission.student, submission.label, m_sheet};
    if (m_sheet->hasVariants()) {
        result.sheet = std::make_shared<const ProblemSheet>(variantFor(*m_sheet, submission.student.name, budget));
    }
    for (const Problem &problem : m_sheet->problems) {
        result.grades.push_back(
            {.problem = result.grades.size(), .maxPoints = problem.exercise.points, .assessment = blankAnswer()});
    }
    for (const SubmittedFile &file : submission.files) {
        for (const FoundAnswer &answer : answersIn(file, *result.sheet, m_rules, budget)) {
            addGrade(result, gradeAnswer(file, answer, *result.sheet, budget));
        }
    }
    noteUncounted(result);
    return result;
}

Grade Grader::gradeAnswer(const SubmittedFile &file, const FoundAnswer &answer, const ProblemSheet &variant,
                          Budget &budget) const
{
    constexpr std::size_t maxShownStates = 300;
    Grade grade{file.path,      file.order, answer.problem,    0, unreadable(answer.failure),
                answer.notices, {},         answer.fingerprint};
    grade.preview = answer.preview;
    const auto *subject = std::get_if<Subject>(&answer.solution);
    if (subject == nullptr || !subject->isDiagram() || subject->diagram().stateCount() <= maxShownStates) {
        grade.solution = answer.solution;
    }
    if (!answer.problem) {
        const QString reason =
            Tr::tr("It is not clear which problem this file is for. A name such as p3.jff would say.");
        grade.assessment = unreadable((reason + u' ' + answer.failure).trimmed());
        return grade;
    }
    const Problem &problem = variant.problems[*answer.problem];
    grade.maxPoints = problem.exercise.points;
    if (!answer.failure.isEmpty()) {
        return grade;
    }
    try {
        const bool isVariant = problem.varies && variant.hasVariants();
        grade.assessment = isVariant ? assess(problem, answer.solution, m_rules.notation, budget)
                                     : m_judges[*answer.problem](answer.solution, budget);
        if (subject != nullptr && !isBlank(*subject)) {
            Guesses guesses;
            parsedSubject(withContext(*subject, {.declared = problem.exercise.alphabet, .isWholeAlphabet = true}),
                          guesses, budget);
            grade.notices += guesses.notices;
        }
    } catch (const std::exception &) {
        grade.assessment = unreadable(failureOf(file, m_rules.frontend));
    }
    return grade;
}

} // namespace nerode
