// One answer with all its feedback, and the fields in which the teacher changes its mark.
#pragma once

#include "core/teaching/grading/results.h"
#include "ui/widgets/preferences.h"

#include <QFrame>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace nerode {

class SubjectView;

class GradePane : public QFrame
{
    Q_OBJECT

public:
    explicit GradePane(const Preferences &preferences, QWidget *parent = nullptr);

    /// `groupSize` counts the students with the same mistake, this one included.
    void showGrade(const StudentResult &result, std::size_t problem, std::size_t groupSize);

Q_SIGNALS:
    void corrected(const nerode::Correction &correction);
    /// The correction is to hold for all students with the same mistake.
    void sharingRequested();
    /// -1 for the previous student, and 1 for the next.
    void stepRequested(int step);
    void openRequested();

private:
    QLayout *createHeader();
    QLayout *createMarkRow();
    void announceCorrection();
    void listFiles(const StudentResult &result, const Grade &grade);
    void showFile(int index);
    void updateOpenButton();

    const Preferences *m_preferences;
    QLabel *m_student;
    QLabel *m_problem;
    QLabel *m_feedback;
    QLabel *m_notices;
    QComboBox *m_fileChoice;
    SubjectView *m_answer;
    QDoubleSpinBox *m_points;
    QPushButton *m_reset;
    QPushButton *m_share;
    QPushButton *m_open;
    QPlainTextEdit *m_remark;
    /// The answer that counts, and then the files of this student that do not.
    std::vector<Grade> m_files;
    double m_earnedPoints = 0;
};

} // namespace nerode
