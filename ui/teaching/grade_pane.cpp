#include "ui/teaching/grade_pane.h"

#include "core/formats/json/exercise_json.h"
#include "core/teaching/judging/judge.h"
#include "core/teaching/problems/terms.h"
#include "core/text/math_text.h"
#include "core/text/tr.h"
#include "ui/teaching/photo_view.h"
#include "ui/teaching/subject_view.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// What only the teacher is told.
QString noticesOn(const StudentResult &result, const Grade &grade)
{
    QStringList sentences = grade.notices;
    if (!grade.identicalTo.isEmpty()) {
        sentences.prepend(GradePane::tr("≡ The same as %1.").arg(listText(grade.identicalTo)));
    }
    for (const Grade &other : result.uncounted) {
        if (!other.problem) {
            sentences.append(GradePane::tr("%1: %2").arg(QFileInfo(other.file).fileName(), other.assessment.summary));
        }
    }
    return sentences.join(u'\n');
}

} // namespace

GradePane::GradePane(const Preferences &preferences, QWidget *parent)
    : QFrame(parent)
    , m_preferences(&preferences)
    , m_student(wrappingLabel({}, "sentence"))
    , m_problem(wrappingLabel({}, "muted"))
    , m_feedback(wrappingLabel())
    , m_notices(wrappingLabel({}, "warning"))
    , m_fileChoice(new QComboBox)
    , m_answer(new SubjectView(preferences))
    , m_points(new QDoubleSpinBox)
    , m_reset(linkButton({}))
    , m_share(linkButton({}))
    , m_open(new QPushButton(tr("Open")))
    , m_remark(new QPlainTextEdit)
{
    m_student->setObjectName(u"gradedStudent"_s);
    m_feedback->setObjectName(u"gradeFeedback"_s);
    m_feedback->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_answer->setMinimumHeight(150);
    m_fileChoice->setObjectName(u"gradedFile"_s);
    m_fileChoice->setAccessibleName(tr("The file that is shown"));
    m_fileChoice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_fileChoice, &QComboBox::activated, this, &GradePane::showFile);
    m_remark->setObjectName(u"gradeRemark"_s);
    m_remark->setAccessibleName(tr("Your remark for the student"));
    m_remark->setPlaceholderText(m_remark->accessibleName());
    m_remark->setTabChangesFocus(true);
    setRole(*m_remark, "prose");
    m_remark->setFixedHeight(preferences.scaled(52));

    auto *content = new QWidget;
    QVBoxLayout *column = tightColumn(content);
    column->setSpacing(8);
    for (QLabel *label : {m_problem, m_feedback, m_notices}) {
        column->addWidget(label);
    }
    column->addWidget(m_fileChoice);
    column->addWidget(m_answer, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 0, 0, 0);
    layout->addLayout(createHeader());
    layout->addWidget(scrolling(content), 1);
    layout->addLayout(createMarkRow());
    layout->addWidget(m_remark);
    // Whoever types a mark, Tab and a remark must not land on a button, which the first space would press.
    setTabOrder(m_points, m_remark);
    setTabOrder(m_remark, m_reset);
    setTabOrder(m_reset, m_share);
    connect(m_remark, &QPlainTextEdit::textChanged, this, &GradePane::announceCorrection);
}

void GradePane::showGrade(const StudentResult &result, std::size_t problem, std::size_t groupSize)
{
    const Grade &grade = result.grades.at(problem);
    const Problem &asked = result.sheet->problems.at(problem);
    const QSignalBlocker blocker(this);
    m_student->setText(printable(result.label));
    QStringList about{plainMath(problemHeading(asked, problem), Markup::Math), plainMath(taskText(asked), Markup::Math),
                      QFileInfo(grade.file).fileName()};
    about.removeAll(QString());
    m_problem->setText(about.join(u" · "_s));
    m_feedback->setText(feedbackOf(grade.assessment, m_preferences->notation()).join(u'\n'));
    setRole(*m_feedback, grade.assessment.isCorrect() ? "goodNote" : "note");
    m_notices->setText(noticesOn(result, grade));
    m_notices->setVisible(!m_notices->text().isEmpty());
    listFiles(result, grade);

    m_earnedPoints = grade.earnedPoints();
    m_points->setSuffix(u" / "_s + pointsText(grade.maxPoints));
    m_points->setValue(grade.points());
    m_reset->setText(tr("Back to %1").arg(pointsText(m_earnedPoints)));
    m_share->setText(tr("The same for all %n with this mistake", nullptr, plural(groupSize)));
    m_share->setVisible(groupSize > 1);
    m_remark->setPlainText(grade.correction.remark);
    announceCorrection();
}

void GradePane::listFiles(const StudentResult &result, const Grade &grade)
{
    m_files = {grade};
    m_fileChoice->clear();
    m_fileChoice->addItem(grade.file.isEmpty() ? tr("No answer") : tr("The answer that counts"));
    for (const Grade &other : result.uncounted) {
        if (!other.problem || other.problem == grade.problem) {
            m_files.push_back(other);
            m_fileChoice->addItem(tr("Not counted: %1").arg(printable(QFileInfo(other.file).fileName())));
        }
    }
    m_fileChoice->setVisible(m_files.size() > 1);
    // A missing answer is most likely among the files that were not counted.
    m_fileChoice->setCurrentIndex(grade.file.isEmpty() && m_files.size() > 1 ? 1 : 0);
    showFile(m_fileChoice->currentIndex());
}

void GradePane::showFile(int index)
{
    const Grade &file = m_files.at(static_cast<std::size_t>(index));
    if (const auto *photo = std::get_if<Photo>(&file.preview)) {
        m_answer->showPhoto(file.file, photo->bytes);
    } else if (const auto *start = std::get_if<TextStart>(&file.preview)) {
        m_answer->showText(start->text);
    } else if (!file.file.isEmpty() && std::holds_alternative<std::monostate>(file.solution)
               && file.assessment.verdict == Verdict::Unreadable) {
        m_answer->showText(tr("Nerode cannot show this file: %1").arg(QDir::toNativeSeparators(file.file)));
    } else {
        m_answer->showSolution(file.solution, file.assessment.diagnosis.parts);
    }
    updateOpenButton();
}

void GradePane::updateOpenButton()
{
    const bool showsPhoto = m_answer->shownPhoto() != nullptr;
    m_open->setEnabled(showsPhoto || m_files.front().canBeOpened());
    m_open->setToolTip(showsPhoto ? tr("Show the picture larger")
                                  : tr("Open the answer in a tab, with its first wrong word"));
}

QLayout *GradePane::createHeader()
{
    auto *row = new QHBoxLayout;
    row->addWidget(m_student, 1);
    for (const int step : {-1, 1}) {
        QToolButton *button =
            step < 0 ? iconButton(u"back"_s, tr("Previous student")) : iconButton(u"next"_s, tr("Next student"));
        button->setObjectName(step < 0 ? u"previousStudent"_s : u"nextStudent"_s);
        button->setShortcut(Qt::ALT | (step < 0 ? Qt::Key_Left : Qt::Key_Right));
        connect(button, &QToolButton::clicked, this, [this, step] { Q_EMIT stepRequested(step); });
        row->addWidget(button);
    }
    m_open->setObjectName(u"openAnswer"_s);
    // A photo is shown only once it is decoded, which may fail.
    connect(m_answer, &QStackedWidget::currentChanged, this, &GradePane::updateOpenButton);
    connect(m_open, &QPushButton::clicked, this, [this] {
        if (PhotoView *photo = m_answer->shownPhoto()) {
            photo->enlarge(m_student->text() + u" · "_s + m_problem->text());
        } else {
            Q_EMIT openRequested();
        }
    });
    row->addWidget(m_open);
    return row;
}

QLayout *GradePane::createMarkRow()
{
    m_points->setObjectName(u"gradePoints"_s);
    m_points->setRange(0, maxPoints);
    m_points->setSingleStep(0.5);
    connect(m_points, &QDoubleSpinBox::valueChanged, this, &GradePane::announceCorrection);
    connect(m_reset, &QPushButton::clicked, this, [this] { m_points->setValue(m_earnedPoints); });
    connect(m_share, &QPushButton::clicked, this, &GradePane::sharingRequested);
    auto *row = new QHBoxLayout;
    row->addWidget(labelFor(*m_points, tr("&Points")));
    row->addWidget(m_points);
    row->addWidget(m_reset);
    row->addStretch();
    row->addWidget(m_share);
    return row;
}

void GradePane::announceCorrection()
{
    constexpr double halfAHundredth = 0.005;
    const bool isChanged = std::abs(m_points->value() - m_earnedPoints) > halfAHundredth;
    m_reset->setVisible(isChanged);
    Q_EMIT corrected({isChanged ? std::optional(m_points->value()) : std::nullopt, m_remark->toPlainText().trimmed()});
}

} // namespace nerode
