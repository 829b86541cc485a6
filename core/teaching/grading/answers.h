// Reads a student's file, and finds the problems that it answers. The student's copy of a task serves only to find
// them.
#pragma once

#include "core/formats/format.h"
#include "core/model/problem_sheet.h"
#include "core/teaching/grading/preview.h"
#include "core/teaching/grading/submissions.h"
#include "core/text/notation.h"

namespace nerode {

struct GradingRules
{
    /// They hold for each problem that asks for a machine, beside its own.
    Demands demands{};
    /// How a diagram is prepared once it is read. It may add notices.
    std::function<void(ReadResult &)> prepare{};
    ReadOptions reading{};
    Notation notation{};
    Frontend frontend = Frontend::CommandLine;
};

struct FoundAnswer
{
    /// Counted from 0. None if it is not known which problem the file is for.
    std::optional<std::size_t> problem;
    Solution solution{};
    /// Why the file cannot be read. Empty if it can.
    QString failure{};
    /// What was guessed.
    QStringList notices{};
    /// Equal for two answers if their files are the same, or their drawings are to the pixel.
    QByteArray fingerprint{};
    Preview preview{};
};

/// `sheet` is the student's variant. A sheet gives an answer for each of its problems, and any other file gives one.
/// Throws only Cancelled.
std::vector<FoundAnswer> answersIn(const SubmittedFile &file, const ProblemSheet &sheet, const GradingRules &rules,
                                   Budget &budget);
/// Explains the exception that is being handled, without the file's name. Throws it again if it is Cancelled.
QString failureOf(const SubmittedFile &file, Frontend frontend);

} // namespace nerode
