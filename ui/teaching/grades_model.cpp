#include "ui/teaching/grades_model.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/word_chips.h"

#include <QDir>

namespace nerode {

GradesModel::GradesModel(const Preferences &preferences, QObject *parent)
    : QAbstractTableModel(parent)
    , m_preferences(&preferences)
{}

int GradesModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_grades.size());
}

int GradesModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : RemarkColumn + 1;
}

QVariant GradesModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    const Grade &grade = m_grades.at(static_cast<std::size_t>(index.row()));
    const Theme &theme = m_preferences->theme();
    const std::array tints{theme.good, theme.bad, theme.warning};
    switch (role) {
    case Qt::DisplayRole:
        return textOf(grade, index.column());
    case Qt::ToolTipRole:
        return plainToolTip(index.column() == FileColumn ? QDir::toNativeSeparators(grade.file)
                                                         : textOf(grade, RemarkColumn));
    case Qt::ForegroundRole:
        return index.column() == VerdictColumn ? tints.at(static_cast<std::size_t>(grade.verdict)).strong : theme.ink;
    case Qt::FontRole:
        return index.column() == WitnessColumn ? mathFont(m_preferences->scaled(17))
                                               : proseFont(m_preferences->scaled(13));
    case sortRole:
        return sortKeyOf(index);
    default:
        return {};
    }
}

QVariant GradesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const QStringList titles{tr("File"),        tr("Verdict"), tr("Counterexample"),
                             tr("Accepted by"), tr("States"),  tr("Remarks")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

void GradesModel::expect(const QStringList &files)
{
    QStringView common = files.isEmpty() ? QStringView() : QStringView(files.first());
    for (const QString &file : files) {
        common = common.first(std::ranges::mismatch(common, file).in1 - common.begin());
    }
    beginResetModel();
    m_grades.clear();
    m_folderLength = common.lastIndexOf(u'/') + 1;
    endResetModel();
}

void GradesModel::append(const std::vector<Grade> &grades)
{
    if (!grades.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(grades.size()) - 1);
        m_grades.insert(m_grades.end(), grades.begin(), grades.end());
        endInsertRows();
    }
}

QString GradesModel::textOf(const Grade &grade, int column) const
{
    switch (column) {
    case FileColumn:
        return printable(QDir::toNativeSeparators(grade.file.mid(m_folderLength)));
    case VerdictColumn:
        if (grade.verdict == Verdict::Wrong && grade.hasRightLanguage) {
            return tr("✗ Wrong form");
        }
        return QStringList{tr("✓ Correct"), tr("✗ Wrong"), tr("? Unreadable")}.at(
            static_cast<qsizetype>(grade.verdict));
    case WitnessColumn:
        return grade.witness ? shortenedWord(*grade.witness, m_preferences->notation()) : QString();
    case AccepterColumn:
        if (!grade.witness) {
            return {};
        }
        return grade.isWitnessAcceptedBySubmission ? tr("the submission") : tr("the reference");
    case StatesColumn:
        return grade.stateCount ? QLocale().toString(qulonglong{*grade.stateCount}) : QString();
    default:
        return (QStringList{grade.reason} + grade.notices).join(u' ').trimmed();
    }
}

QVariant GradesModel::sortKeyOf(const QModelIndex &index) const
{
    const Grade &grade = m_grades.at(static_cast<std::size_t>(index.row()));
    switch (index.column()) {
    case FileColumn:
        // The files come in a reader's order.
        return index.row();
    case VerdictColumn:
        return static_cast<int>(grade.verdict);
    case WitnessColumn:
        return grade.witness
            ? QString::number(grade.witness->size()).rightJustified(10, u'0') + textOf(grade, WitnessColumn)
            : QString();
    case StatesColumn:
        return qulonglong{grade.stateCount.value_or(0)};
    default:
        return textOf(grade, index.column());
    }
}

} // namespace nerode
