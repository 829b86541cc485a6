#include "ui/editor/canvas/inline_editor.h"

#include "core/text/error.h"
#include "ui/widgets/controls.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace nerode {

InlineEditor::InlineEditor(QWidget *parent)
    : QFrame(parent)
    , m_field(new QLineEdit)
    , m_remark(plainLabel())
{
    setAttribute(Qt::WA_NoMousePropagation);
    m_field->setObjectName(u"inlineField"_s);
    m_field->setAlignment(Qt::AlignCenter);
    m_field->installEventFilter(this);
    m_remark->setObjectName(u"inlineRemark"_s);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    // This puts the remark below the states at either side of the label.
    layout->setSpacing(28);
    layout->addWidget(m_field, 0, Qt::AlignHCenter);
    layout->addWidget(m_remark, 0, Qt::AlignHCenter);
    connect(m_field, &QLineEdit::textChanged, this, &InlineEditor::validate);
    hide();
}

void InlineEditor::open(Prompt prompt)
{

    m_field->setAccessibleName(prompt.accessibleName);
    m_field->setText(prompt.text);
    m_field->selectAll();
    m_prompt = std::move(prompt);
    show();
    raise();
    validate();
    m_field->setFocus();
}

void InlineEditor::moveTo(QPoint center)
{
    m_center = center;
    const QSize room = parentWidget()->size();
    m_field->setFixedWidth(
        std::min(std::max(m_field->fontMetrics().horizontalAdvance(m_field->text()) + 36, 72), room.width()));
    layout()->activate();
    resize(sizeHint().boundedTo(room));
    move(std::clamp(center.x() - (width() / 2), 0, std::max(0, room.width() - width())),
         std::clamp(center.y() - (m_field->sizeHint().height() / 2), 0, std::max(0, room.height() - height())));
}

void InlineEditor::leave()
{
    // A click elsewhere must not make an ε-move of a label that was never typed.
    if (!m_field->text().isEmpty() && validate()) {
        commit();
    } else {
        cancel();
    }
}

void InlineEditor::cancel()
{
    if (!isOpen()) {
        return;
    }
    m_prompt.reset();
    if (m_field->hasFocus()) {
        parentWidget()->setFocus();
    }
    hide();
    Q_EMIT closed();
}

bool InlineEditor::eventFilter(QObject *watched, QEvent *event)
{
    if (const auto *focus = dynamic_cast<QFocusEvent *>(event); focus != nullptr && focus->lostFocus()) {
        if (focus->reason() != Qt::ActiveWindowFocusReason && focus->reason() != Qt::PopupFocusReason) {
            leave();
        }
        return false;
    }
    const auto *key = dynamic_cast<QKeyEvent *>(event);
    if (key == nullptr
        || (key->key() != Qt::Key_Escape && key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter)) {
        return QFrame::eventFilter(watched, event);
    }
    event->accept();
    if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape) {
        cancel();
    } else if (event->type() == QEvent::KeyPress && validate()) {
        commit();
    }
    return true;
}

bool InlineEditor::validate()
{
    if (!m_prompt) {
        return false;
    }
    bool isValid = true;
    try {
        m_remark->setText(m_prompt->describe(m_field->text()));
    } catch (const Error &error) {
        m_remark->setText(error.message());
        isValid = false;
    }
    setRole(*m_remark, isValid ? "" : "bad");
    m_remark->setVisible(!m_remark->text().isEmpty());
    m_field->setAccessibleDescription(m_remark->text());
    moveTo(m_center);
    return isValid;
}

void InlineEditor::commit()
{
    if (!m_prompt) {
        return;
    }
    const auto commitText = std::move(m_prompt->commit);
    const QString text = m_field->text();
    cancel();
    commitText(text);
}

} // namespace nerode
