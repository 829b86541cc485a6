#include "ui/teaching/exercise_panel.h"

#include "core/teaching/judging/judge.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/problems/terms.h"
#include "core/teaching/shipped_exercises.h"
#include "core/text/unicode.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/word_chips.h"

#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString aidsOf(const Exercise &exercise, const Notation &notation)
{
    const QString locks =
        exercise.locksCommands ? ExercisePanel::tr("Commands that would solve it are off.") : QString();
    return (describeSamples(exercise, notation) + u' ' + locks).trimmed();
}

} // namespace

ExercisePanel::ExercisePanel(Preferences &preferences, QWidget *parent)
    : QFrame(parent)
    , m_preferences(&preferences)
    , m_title(wrappingLabel({}, "heading"))
    , m_task(wrappingLabel({}, "sentence"))
    , m_terms(wrappingLabel({}, "muted"))
    , m_verdict(plainLabel())
    , m_remark(wrappingLabel())
    , m_accepted(new WordChips(tr("Wrongly accepted"), "badWord"))
    , m_rejected(new WordChips(tr("Wrongly rejected"), "badWord"))
    , m_hint(new QPushButton)
    , m_next(new QPushButton)
    , m_report(createReport())
{
    setRole(*this, "header");
    m_title->setObjectName(u"exerciseTitle"_s);
    m_task->setObjectName(u"exerciseTask"_s);
    m_task->setTextFormat(Qt::RichText);
    m_task->setMaximumHeight(200);
    auto *button = new QPushButton(tr("Check"));
    button->setObjectName(u"checkExercise"_s);
    button->setFocusPolicy(Qt::TabFocus);
    setRole(*button, "primary");

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(16, 10, 16, 6);
    layout->setVerticalSpacing(3);
    layout->addWidget(m_title, 0, 0);
    layout->addWidget(m_task, 1, 0);
    layout->addWidget(m_terms, 2, 0);
    layout->addWidget(button, 0, 1, 3, 1, Qt::AlignVCenter);
    layout->addWidget(m_report, 3, 0, 1, 2);
    layout->setColumnStretch(0, 1);

    connect(button, &QPushButton::clicked, this, &ExercisePanel::checkRequested);
    connect(m_hint, &QPushButton::clicked, this, &ExercisePanel::showNextHint);
    connect(m_next, &QPushButton::clicked, this, [this] { Q_EMIT actionRequested(u"exercise/"_s + m_nextId); });
    connect(m_accepted, &WordChips::chosen, this, &ExercisePanel::wordChosen);
    connect(m_rejected, &WordChips::chosen, this, &ExercisePanel::wordChosen);
    connect(&m_job, &Job::failed, this,
            [this](const Failure &failure) { showVerdict(tr("Not checked"), "warningChip", failure.message); });
}

void ExercisePanel::showExercise(const Exercise &exercise, Markup markup)
{
    m_problem = {exercise};
    const QString title = plainMath(toQString(exercise.title), markup);
    m_title->setText(title.isEmpty() ? tr("Exercise") : tr("Exercise: %1").arg(title));
    m_task->setText(richMath(toQString(exercise.task), markup));
    m_terms->setText((describeTerms(exercise) + u' ' + aidsOf(exercise, m_preferences->notation())).trimmed());
    forgetVerdict();
}

void ExercisePanel::showProblem(const Problem &problem, std::optional<std::size_t> index)
{
    m_problem = problem;
    const QString heading = index ? problemHeading(problem, *index) : problemTitle(problem);
    QStringList parts{plainMath(heading, Markup::Math), tr("Points: %1").arg(pointsText(problem.exercise.points))};
    parts.removeAll(QString());
    m_title->setText(parts.join(u" · "_s));
    m_task->setText(richMath(taskText(problem), Markup::Math));
    m_terms->setText(describeTerms(problem) + u' ' + aidsOf(problem.exercise, m_preferences->notation()));
    forgetVerdict();
}

void ExercisePanel::check(const Solution &solution)
{
    showVerdict(tr("Checking…"), "muted", {});
    const auto work = [problem = m_problem, solution, notation = m_preferences->notation()](Budget &budget) {
        return assess(problem, solution, notation, budget);
    };
    m_job.start(m_preferences->limits(), work, [this](const Assessment &assessment) { showAssessment(assessment); });
}

void ExercisePanel::forgetVerdict()
{
    m_job.cancel();
    // The room of the report is kept, so that the drawing does not jump while it is mended.
    showVerdict(tr("Press Check when you are ready."), "muted", {});
    // An algorithm needs all the room, and says by itself whether a step is right.
    const bool takesMoves = asksForMoves(typeOf(m_problem.exercise));
    m_report->setMinimumHeight(takesMoves ? 0 : m_preferences->scaled(54));
    m_report->setHidden(takesMoves);
}

QWidget *ExercisePanel::createReport()
{
    m_verdict->setObjectName(u"exerciseVerdict"_s);
    m_remark->setObjectName(u"exerciseRemark"_s);
    m_hint->setObjectName(u"exerciseHint"_s);
    m_hint->setFocusPolicy(Qt::TabFocus);
    auto *report = new QWidget;
    auto *row = new QHBoxLayout(report);
    row->setContentsMargins({});
    row->setSpacing(16);
    row->addWidget(m_verdict, 0, Qt::AlignVCenter);
    for (QWidget *part : std::initializer_list<QWidget *>{m_remark, m_accepted, m_rejected}) {
        row->addWidget(part, 1);
    }
    row->addWidget(m_hint);
    row->addWidget(m_next);
    return report;
}

void ExercisePanel::showAssessment(const Assessment &assessment)
{
    QStringList sentences{assessment.summary, assessment.remark, boundOf(assessment)};
    sentences.removeAll(QString());
    if (!assessment.isCorrect()) {
        showVerdict(tr("✗ Not yet"), "badChip", sentences.join(u' '));
    } else if (assessment.isProvisional) {
        showVerdict(tr("No fault found"), "warningChip", sentences.join(u' '));
    } else {
        showVerdict(tr("✓ Correct"), "goodChip", sentences.join(u' '));
    }
    m_accepted->setWords(assessment.wronglyAccepted, m_preferences->notation(), {});
    m_rejected->setWords(assessment.wronglyRejected, m_preferences->notation(), {});
    m_accepted->setVisible(!assessment.wronglyAccepted.empty());
    m_rejected->setVisible(!assessment.wronglyRejected.empty());
    m_hints = m_problem.exercise.locksCommands ? std::vector<Hint>() : assessment.hints;
    m_hint->setText(tr("Hint"));
    m_hint->setEnabled(true);
    m_hint->setVisible(!m_hints.empty());
    if (assessment.isCorrect()) {
        noteSolved();
    }
    Q_EMIT checked(assessment);
}

void ExercisePanel::showNextHint()
{
    const Hint hint = m_hints.front();
    m_hints.erase(m_hints.begin());
    m_remark->setText(hint.sentence);
    setRole(*m_remark, "hintNote");
    m_hint->setText(tr("Another hint"));
    m_hint->setEnabled(!m_hints.empty());
    Q_EMIT partsShown(hint.parts);
}

void ExercisePanel::noteSolved()
{
    // Its title and its task may have been saved in another language.
    const Exercise &solved = m_problem.exercise;
    std::vector<ShippedExercise> all = shippedExercises();
    const auto own = std::ranges::find_if(all, [&](const ShippedExercise &each) {
        return each.exercise.expression == solved.expression && each.exercise.automaton == solved.automaton
            && each.exercise.demands == solved.demands;
    });
    if (own == all.end()) {
        return;
    }
    m_preferences->addSolvedExercise(own->id);
    std::ranges::rotate(all, own);
    const auto isOpen = [this](const ShippedExercise &each) {
        return !m_preferences->solvedExercises().contains(each.id);
    };
    if (const auto next = std::ranges::find_if(all, isOpen); next != all.end()) {
        m_nextId = next->id;
        m_next->setText(plainTitle(tr("Next: %1").arg(toQString(next->exercise.title))));
        m_next->show();
    }
}

void ExercisePanel::showVerdict(const QString &verdict, const char *role, const QString &remark)
{
    m_report->show();
    m_verdict->setText(verdict);
    setRole(*m_verdict, role);
    m_remark->setText(remark);
    setRole(*m_remark, "");
    m_accepted->hide();
    m_rejected->hide();
    m_next->hide();
    m_hint->hide();
}

} // namespace nerode
