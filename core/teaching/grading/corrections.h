// The marks and remarks that a teacher has changed, as a table with the columns student, problem, points and remark.
#pragma once

#include "core/teaching/grading/csv.h"
#include "core/teaching/grading/results.h"

namespace nerode {

/// By the student's label, and the problem's place from 0.
using Corrections = std::map<std::pair<QString, std::size_t>, Correction>;

/// Where the window keeps them: beside the folder or the ZIP file of the submissions, for each reference apart.
QString correctionsPath(const QString &submissionsPath, const QString &referenceName);
/// The names of the files that are kept so, for any reference.
QStringList correctionFilesBeside(const QString &submissionsPath);

/// Throws Error, with the row.
Corrections readCorrections(const CsvTable &table);
CsvTable correctionsAsCsv(const Corrections &corrections);
/// Returns a notice if some are for a student or a problem that is not there.
QString applyCorrections(const Corrections &corrections, ClassResults &results);

} // namespace nerode
