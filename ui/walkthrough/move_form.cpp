#include "ui/walkthrough/move_form.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/flow_layout.h"

#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace nerode {

MoveForm::MoveForm(QWidget *parent)
    : QWidget(parent)
{
    setLayout(new FlowLayout);
}

void MoveForm::ask(Question question)
{
    m_question = std::move(question);
    m_draft = m_question.start();
    m_chips.clear();
    setFocusProxy(nullptr);
    clearLayout(*layout());
    for (std::size_t index = 0; index < m_question.blanks.size(); ++index) {
        const Blank &blank = m_question.blanks[index];
        layout()->addWidget(plainLabel(blank.title, index == 0 ? "firstBlank" : "blank"));
        for (const Candidate &candidate : blank.candidates) {
            addChip(index, candidate);
        }
        if (blank.kind == Blank::Kind::Text) {
            addField(blank);
        }
    }
    QWidget *previous = parentWidget();
    for (int index = 0; index < layout()->count(); ++index) {
        QWidget *widget = layout()->itemAt(index)->widget();
        widget->show();
        if (widget->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(previous, widget), widget);
        }
    }
    showDraft();
}

void MoveForm::clickState(StateRef state)
{
    m_question.clickState(m_draft, state);
    showDraft();
    Q_EMIT picked();
}

void MoveForm::clickCell(ViewId view, CellIndex index)
{
    m_question.clickCell(m_draft, view, index);
    showDraft();
    Q_EMIT picked();
}

void MoveForm::addChip(std::size_t blank, const Candidate &candidate)
{
    auto *button = new QPushButton(plainTitle(candidate.text));
    button->setObjectName(u"chip/%1/%2"_s.arg(blank).arg(indexOf(candidate.pick)));
    button->setAccessibleName(m_question.blanks[blank].title + u' ' + candidate.text);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    setRole(*button, "pick");
    connect(button, &QPushButton::clicked, this, [this, blank, pick = candidate.pick] {
        m_question.toggle(m_draft, blank, pick);
        showDraft();
        Q_EMIT picked();
    });
    m_chips.push_back({blank, candidate.pick, button});
    layout()->addWidget(button);
}

void MoveForm::addField(const Blank &blank)
{
    auto *field = new QLineEdit;
    field->setObjectName(u"moveText"_s);
    field->setAccessibleName(blank.title);
    field->setFixedWidth(360);
    setRole(*field, "math");
    connect(field, &QLineEdit::textChanged, this, [this](const QString &text) { m_draft.text = text; });
    layout()->addWidget(field);
    setFocusProxy(field);
}

void MoveForm::showDraft()
{
    for (const Chip &chip : m_chips) {
        chip.button->setChecked(m_draft.picks[chip.blank].contains(chip.pick));
    }
}

} // namespace nerode
