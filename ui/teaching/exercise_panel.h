// The task over an answer, the verdict on that answer, and the hints.
#pragma once

#include "core/model/problem_sheet.h"
#include "core/teaching/judging/assessment.h"
#include "core/text/math_text.h"
#include "ui/document/job.h"
#include "ui/widgets/preferences.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace nerode {

class WordChips;

class ExercisePanel : public QFrame
{
    Q_OBJECT

public:
    explicit ExercisePanel(Preferences &preferences, QWidget *parent = nullptr);

    /// For a drawing that holds its own exercise.
    void showExercise(const Exercise &exercise, Markup markup);
    /// For a problem of a sheet. `index` counts from 0.
    /// A problem that stands alone has no `index`, and is shown without a number.
    void showProblem(const Problem &problem, std::optional<std::size_t> index);
    void check(const Solution &solution);
    /// For when the answer has changed.
    void forgetVerdict();

Q_SIGNALS:
    void checkRequested();
    void checked(const nerode::Assessment &assessment);
    void actionRequested(const QString &id);
    void wordChosen(const nerode::TextWord &word);
    void partsShown(const nerode::Parts &parts);

private:
    QWidget *createReport();
    void showAssessment(const Assessment &assessment);
    void showNextHint();
    /// If it is a built-in exercise, this ticks it and offers the next one.
    void noteSolved();
    void showVerdict(const QString &verdict, const char *role, const QString &remark);

    Preferences *m_preferences;
    Problem m_problem;
    QLabel *m_title;
    QLabel *m_task;
    QLabel *m_terms;
    QLabel *m_verdict;
    QLabel *m_remark;
    WordChips *m_accepted;
    WordChips *m_rejected;
    QPushButton *m_hint;
    QPushButton *m_next;
    QWidget *m_report;
    QString m_nextId;
    /// Those that have not been shown yet.
    std::vector<Hint> m_hints;
    Job m_job;
};

} // namespace nerode
