#include "ui/shell/limits_dialog.h"

#include "core/text/tr.h"
#include "ui/widgets/dialogs/open_dialog.h"
#include "ui/widgets/preferences.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace nerode {
namespace {

constexpr std::size_t mebibyte = std::size_t{1} << 20U;

QSpinBox *addCount(QFormLayout &form, const QString &title)
{
    auto *box = new QSpinBox;
    box->setRange(1, std::numeric_limits<int>::max());
    box->setGroupSeparatorShown(true);
    box->setAlignment(Qt::AlignRight);
    form.addRow(title, box);
    return box;
}

} // namespace

void editLimits(Preferences &preferences, QWidget *parent)
{
    auto *dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Limits"));
    auto *form = new QFormLayout(dialog);
    QSpinBox *states = addCount(*form, Tr::tr("&States in a result:"));
    QSpinBox *memory = addCount(*form, Tr::tr("Working &memory, in MiB:"));
    QSpinBox *steps = addCount(*form, Tr::tr("Steps in a &walkthrough:"));
    const auto display = [states, memory, steps](const Limits &limits) {
        states->setValue(plural(limits.states));
        memory->setValue(plural(limits.memoryBytes / mebibyte));
        steps->setValue(plural(limits.steps));
    };
    display(preferences.limits());

    auto *buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, dialog,
                     [display] { display({}); });
    const auto valueOf = [](const QSpinBox *box) { return static_cast<std::size_t>(box->value()); };
    openDialog(dialog, [=, &preferences] {
        preferences.setLimits({valueOf(states), valueOf(memory) * mebibyte, valueOf(steps)});
    });
}

} // namespace nerode
