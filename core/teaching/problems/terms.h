// What a student is told besides the task.
#pragma once

#include "core/model/problem_sheet.h"
#include "core/text/notation.h"

#include <QString>

namespace nerode {

/// Such as "It must be a DFA." Empty if there are none.
QString describeDemands(const Exercise &exercise);
/// The alphabet and the demands.
QString describeTerms(const Exercise &exercise);
/// The same, after what is to be given.
QString describeTerms(const Problem &problem);
/// Empty if it has no sample words.
QString describeSamples(const Exercise &exercise, const Notation &notation);
/// Such as "2.5", in the user's locale.
QString pointsText(double points);
/// Empty if the teacher has given it none.
QString problemTitle(const Problem &problem);
/// Such as "Problem 2: Even length", with its mathematics as it was typed. `index` counts from 0.
QString problemHeading(const Problem &problem, std::size_t index);
/// Without the backticks that mark the words of a variant.
QString taskText(const Problem &problem);
/// An expression, a grammar or a set, without the lines that say how it is read.
QString shownText(const Subject &subject);

} // namespace nerode
