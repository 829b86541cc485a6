#include "ui/widgets/dialogs/open_dialog.h"

#include <cassert>

namespace nerode {

void openDialog(QDialog *dialog, const std::function<void(int result)> &finished)
{
    assert(dialog->parentWidget() != nullptr);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::finished, dialog->parentWidget(), finished, Qt::SingleShotConnection);
    dialog->open();
}

void openDialog(QDialog *dialog, const std::function<void()> &accepted)
{
    openDialog(dialog, [accepted](int result) {
        if (result == QDialog::Accepted) {
            accepted();
        }
    });
}

QMessageBox *plainMessageBox(QMessageBox::Icon icon, const QString &title, const QString &text,
                             QMessageBox::StandardButtons buttons, QWidget &parent)
{
    auto *box = new QMessageBox(icon, title, {}, buttons, &parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

} // namespace nerode
