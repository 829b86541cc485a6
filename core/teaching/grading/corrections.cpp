#include "core/teaching/grading/corrections.h"

#include "core/formats/json/exercise_json.h"
#include "core/formats/table/grid.h"
#include "core/teaching/grading/file_names.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDir>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

constexpr QLatin1StringView correctionsSuffix(".marks.csv");

/// A folder may be given as `.`, or with a slash at its end.
QString fullPathOf(const QString &path)
{
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

QStringList correctionColumns()
{
    return {u"student"_s, u"problem"_s, u"points"_s, u"remark"_s};
}

/// Takes off the quote that has kept a spreadsheet from computing the cell.
QString activeCell(const QString &cell)
{
    return cell.startsWith(u'\'') && looksLikeFormula(cell.sliced(1)) ? cell.sliced(1) : cell;
}

std::optional<double> pointsIn(QString cell)
{
    bool isNumber = false;
    const double points = cell.replace(u',', u'.').toDouble(&isNumber);
    if (isNumber && points >= 0 && points <= maxPoints) {
        return points;
    }
    if (!cell.trimmed().isEmpty()) {
        throw Error(Tr::tr("The points must be a number from 0 to %1.").arg(maxPoints));
    }
    return std::nullopt;
}

} // namespace

QString correctionsPath(const QString &submissionsPath, const QString &referenceName)
{
    return fullPathOf(submissionsPath) + u'.' + safeFileName(referenceName) + correctionsSuffix;
}

QStringList correctionFilesBeside(const QString &submissionsPath)
{
    const QFileInfo submissions(fullPathOf(submissionsPath));
    QStringList names = submissions.dir().entryList({u"*"_s + correctionsSuffix}, QDir::Files);
    names.removeIf([&](const QString &name) { return !name.startsWith(submissions.fileName() + u'.'); });
    return names;
}

Corrections readCorrections(const CsvTable &table)
{
    const QStringList header = table.rows.value(0);
    if (header != correctionColumns() && header != correctionColumns().first(3)) {
        throw Error(Tr::tr("The first row must name the columns %1.").arg(correctionColumns().join(u", ")));
    }
    Corrections corrections;
    for (qsizetype index = 1; index < table.rows.size(); ++index) {
        const QStringList &cells = table.rows[index];
        try {
            const std::size_t number = cells.value(1).trimmed().toULongLong();
            if (number == 0) {
                throw Error(Tr::tr("“%1” must be a whole number, from 1.").arg(u"problem"_s));
            }
            corrections[{activeCell(cells.first()), number - 1}] = {pointsIn(cells.value(2)),
                                                                    activeCell(cells.value(3))};
        } catch (const Error &error) {
            throw error.at(Tr::tr("row %1").arg(index + 1));
        }
    }
    return corrections;
}

CsvTable correctionsAsCsv(const Corrections &corrections)
{
    CsvTable table{{correctionColumns()}};
    for (const auto &[key, correction] : corrections) {
        const QString points = correction.points ? csvNumber(*correction.points) : QString();
        // A remark may have several lines.
        const QString remark = looksLikeFormula(correction.remark) ? u'\'' + correction.remark : correction.remark;
        if (correction != Correction()) {
            table.rows.append({inertCell(key.first), QString::number(key.second + 1), points, remark});
        }
    }
    return table;
}

QString applyCorrections(const Corrections &corrections, ClassResults &results)
{
    QStringList strays;
    for (const auto &[key, correction] : corrections) {
        const auto result = std::ranges::find(results, key.first, &StudentResult::label);
        if (result != results.end() && key.second < result->grades.size()) {
            result->grades[key.second].correction = correction;
        } else {
            strays.append(u"%1 (%2)"_s.arg(key.first, QString::number(key.second + 1)));
        }
    }
    return strays.isEmpty() ? QString()
                            : Tr::tr("These changed marks match no student and problem: %1.").arg(listText(strays));
}

} // namespace nerode
