#include "ui/operations/option_form.h"

#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

#include <algorithm>

namespace nerode {

bool needsForm(const Operation &operation, bool isStepByStep)
{
    return std::ranges::any_of(operation.options, [isStepByStep](const Option &option) {
        return option.kind >= Option::Kind::Number && !option.isForCommandLine && (isStepByStep || !option.isForSteps);
    });
}

OptionForm::OptionForm(const Operation &operation, const OptionValues &given, QWidget *parent)
    : QWidget(parent)
    , m_operation(&operation)
    , m_given(given)
{
    auto *layout = new QFormLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    for (const Option &option : operation.options) {
        if (option.isFlag()) {
            continue;
        }
        QWidget *field = createField(option, given.value(option.id));
        field->setObjectName(option.id);
        field->setAccessibleName(option.title);
        layout->addRow(plainLabel(option.title), field);
        if (focusProxy() == nullptr) {
            setFocusProxy(field);
        }
    }
}

OptionValues OptionForm::values() const
{
    OptionValues all = m_given;
    for (const auto &[id, read] : m_readers.asKeyValueRange()) {
        all.insert(id, read());
    }
    return all;
}

bool OptionForm::isFilled() const
{
    return std::ranges::none_of(m_operation->options, [all = values()](const Option &option) {
        return option.isRequired && all.value(option.id).trimmed().isEmpty();
    });
}

QWidget *OptionForm::createField(const Option &option, const QString &value)
{
    if (option.kind == Option::Kind::Choice) {
        auto *box = new QComboBox;
        for (const Choice &choice : option.choices) {
            box->addItem(choice.title, choice.id);
        }
        box->setCurrentIndex(std::max(0, box->findData(value)));
        connect(box, &QComboBox::currentIndexChanged, this, &OptionForm::changed);
        m_readers.insert(option.id, [box] { return box->currentData().toString(); });
        return box;
    }
    if (option.kind == Option::Kind::Number) {
        auto *box = new QSpinBox;
        box->setRange(option.least, option.most);
        box->setValue((value.isEmpty() ? option.example : value).toInt());
        connect(box, &QSpinBox::valueChanged, this, &OptionForm::changed);
        m_readers.insert(option.id, [box] { return QString::number(box->value()); });
        return box;
    }
    return createTextField(option, value);
}

QWidget *OptionForm::createTextField(const Option &option, const QString &value)
{
    if (option.kind == Option::Kind::Lines) {
        // It starts with the example, which is quicker to change than to read about.
        auto *editor = new QPlainTextEdit(value.isEmpty() ? option.example : value);
        editor->setTabChangesFocus(true);
        editor->setMaximumHeight(130);
        editor->selectAll();
        setRole(*editor, "formula");
        connect(editor, &QPlainTextEdit::textChanged, this, &OptionForm::changed);
        m_readers.insert(option.id, [editor] { return editor->toPlainText(); });
        return editor;
    }
    auto *field = new QLineEdit;
    field->setMaxLength(std::numeric_limits<int>::max());
    field->setText(value);
    field->setPlaceholderText(option.example.isEmpty() ? QString() : tr("such as %1").arg(option.example));
    setRole(*field, "formula");
    connect(field, &QLineEdit::textChanged, this, &OptionForm::changed);
    m_readers.insert(option.id, [field] { return field->text(); });
    return field;
}

} // namespace nerode
