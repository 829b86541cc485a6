// The marks of a class.
#pragma once

#include "core/model/problem_sheet.h"
#include "core/teaching/grading/file_names.h"
#include "core/teaching/grading/preview.h"
#include "core/teaching/judging/assessment.h"

namespace nerode {

/// What the teacher has changed about one mark.
struct Correction
{
    std::optional<double> points{};
    QString remark{};

    bool operator==(const Correction &) const = default;
};

struct Grade
{
    /// Empty if nothing was handed in.
    QString file{};
    /// The file's place among all, in the order given.
    std::size_t order = 0;
    /// Counted from 0. None for a file that belongs to no problem.
    std::optional<std::size_t> problem{};
    double maxPoints = 0;
    Assessment assessment{};
    /// What was guessed or left out.
    QStringList notices{};
    /// It is left out if it is too large to show.
    Solution solution{};
    QByteArray fingerprint{};
    /// The first few other students who have handed in the very same.
    QStringList identicalTo{};
    Correction correction{};
    Preview preview{};

    /// Whether there is a file that Nerode's editors may be able to show.
    bool canBeOpened() const;

    /// To two decimals. They are never rounded up to full points.
    double earnedPoints() const;
    double points() const { return correction.points.value_or(earnedPoints()); }
    /// For the student, in paragraphs: what the judge says, and then the teacher.
    QStringList feedback(const Notation &notation) const;
};

struct StudentResult
{
    Student student;
    QString label;
    /// The student's variant.
    std::shared_ptr<const ProblemSheet> sheet;
    /// One for each problem.
    std::vector<Grade> grades{};
    /// The files that belong to no problem, or that another file counts in place of.
    std::vector<Grade> uncounted{};

    double points() const;
};

using ClassResults = std::vector<StudentResult>;

void flagIdentical(ClassResults &results);

/// Students who are wrong on one problem in the same way, and on the same words.
struct MistakeGroup
{
    std::size_t problem;
    QString description;
    /// Their places in the results.
    std::vector<std::size_t> students;
};

/// By problem, and within each the largest first.
std::vector<MistakeGroup> groupByMistake(const ClassResults &results, const Notation &notation);

} // namespace nerode
