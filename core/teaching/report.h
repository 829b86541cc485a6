// Grades as CSV and as JSON. Keys and verdicts are the same in every language.
#pragma once

#include "core/teaching/grader.h"

#include <QJsonObject>

namespace nerode {

QString gradesAsCsv(const std::vector<Grade> &grades);
/// For the start of a CSV file. Without it, Excel does not take the file for UTF-8.
inline QString byteOrderMark()
{
    return {QChar(QChar::ByteOrderMark)};
}
QJsonObject gradesAsJson(const std::vector<Grade> &grades);

/// How many got each verdict, as a sentence.
QString summarizeGrades(const std::vector<Grade> &grades);

} // namespace nerode
