#include "ui/sheet/problem_bar.h"

#include "core/teaching/judging/judge.h"
#include "core/teaching/problems/terms.h"
#include "core/text/math_text.h"
#include "core/text/unicode.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/flow_layout.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace nerode {

ProblemBar::ProblemBar(QWidget *parent)
    : QFrame(parent)
    , m_title(plainLabel({}, "heading"))
    , m_buttonRow(new FlowLayout)
    , m_progress(plainLabel({}, "muted"))
    , m_teacherButtons(createTeacherButtons())
{
    setRole(*this, "header");
    m_title->setObjectName(u"sheetTitle"_s);
    m_progress->setObjectName(u"sheetProgress"_s);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(16, 6, 16, 6);
    row->setSpacing(12);
    row->addWidget(m_title);
    row->addLayout(m_buttonRow, 1);
    row->addWidget(m_progress);
    row->addWidget(m_teacherButtons);
}

void ProblemBar::showSheet(const ProblemSheet &sheet, std::size_t current, std::span<const Status> statuses)
{
    constexpr int widestTitle = 260;
    QStringList names{plainMath(toQString(sheet.title), Markup::Math), toQString(sheet.student)};
    names.removeAll(QString());
    m_title->setText(m_title->fontMetrics().elidedText(printable(names.join(u" · "_s)), Qt::ElideRight, widestTitle));
    m_title->setHidden(names.isEmpty());
    makeButtons(sheet.problems.size());
    int answeredCount = 0;
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        const Problem &problem = sheet.problems[index];
        const bool isAnswered = !isBlank(problem.solution);
        const QChar sign = isAnswered ? std::array{u'●', u'✓', u'✗'}.at(indexOf(statuses[index])) : u'○';
        answeredCount += isAnswered ? 1 : 0;
        m_buttons[index]->setText(u"%1 %2"_s.arg(QString::number(index + 1), sign));
        m_buttons[index]->setToolTip(plainToolTip(plainMath(problemHeading(problem, index), Markup::Math)));
        m_buttons[index]->setChecked(index == current);
        m_buttons[index]->setVisible(m_buttons.size() > 1);
    }
    m_progress->setText(tr("Answered: %1 of %2").arg(answeredCount).arg(m_buttons.size()) + u" · "_s
                        + tr("Points: %1").arg(pointsText(sheet.totalPoints())));
    m_teacherButtons->setHidden(sheet.isStudentCopy());
}

QWidget *ProblemBar::createTeacherButtons()
{
    auto *buttons = new QWidget;
    auto *row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    const auto addButton = [row](const QString &id, const QString &title) {
        auto *button = new QPushButton(title);
        button->setObjectName(u"sheet/"_s + id);
        button->setFocusPolicy(Qt::TabFocus);
        setRole(*button, "small");
        row->addWidget(button);
        return button;
    };
    for (const auto &[id, title] :
         {std::pair(u"add-problem"_s, tr("Add a problem…")), std::pair(u"make-exercise"_s, tr("Change…"))}) {
        connect(addButton(id, title), &QPushButton::clicked, this,
                [this, action = id] { Q_EMIT actionRequested(action); });
    }
    const QPushButton *more = addButton(u"homework-menu"_s, tr("Sheet") + u" ▾"_s);
    connect(more, &QPushButton::clicked, this, [this, more] {
        window()->findChild<QMenu *>(u"homeworkMenu"_s)->popup(more->mapToGlobal(more->rect().bottomLeft()));
    });
    return buttons;
}

void ProblemBar::makeButtons(std::size_t count)
{
    if (m_buttons.size() == count) {
        return;
    }
    clearLayout(*m_buttonRow);
    m_buttons.clear();
    for (std::size_t index = 0; index < count; ++index) {
        QPushButton *button = m_buttons.emplace_back(new QPushButton);
        button->setObjectName(u"problem/%1"_s.arg(index + 1));
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        setRole(*button, "problem");
        connect(button, &QPushButton::clicked, this, [this, index] { Q_EMIT problemChosen(index); });
        m_buttonRow->addWidget(button);
    }
}

} // namespace nerode
