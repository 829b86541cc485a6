#pragma once

#include "core/teaching/grader.h"
#include "ui/widgets/preferences.h"

#include <QAbstractTableModel>

namespace nerode {

class GradesModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : std::uint8_t { FileColumn, VerdictColumn, WitnessColumn, AccepterColumn, StatesColumn, RemarkColumn };
    static constexpr int sortRole = Qt::UserRole;

    explicit GradesModel(const Preferences &preferences, QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

    const std::vector<Grade> &grades() const { return m_grades; }
    /// Leaves no rows. Those to come are named without what all of `files` start with.
    void expect(const QStringList &files);
    void append(const std::vector<Grade> &grades);

private:
    QString textOf(const Grade &grade, int column) const;
    QVariant sortKeyOf(const QModelIndex &index) const;

    const Preferences *m_preferences;
    std::vector<Grade> m_grades;
    qsizetype m_folderLength = 0;
};

} // namespace nerode
