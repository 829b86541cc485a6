// No dialog runs an event loop of its own, because a tab can go away at any time, and would then be gone when that loop
// returned. A dialog is the child of what it is about. It dies with that, and its function is then never called.

#pragma once

#include <QDialog>
#include <QMessageBox>

#include <functional>

namespace nerode {

/// Shows the dialog as a modal one, and returns at once. `finished` gets its result. The dialog deletes itself.
void openDialog(QDialog *dialog, const std::function<void(int result)> &finished);
/// The same, where nothing is left to do if the user cancels.
void openDialog(QDialog *dialog, const std::function<void()> &accepted);

/// A message box that never takes its text for HTML. Its result is the standard button that was chosen.
QMessageBox *plainMessageBox(QMessageBox::Icon icon, const QString &title, const QString &text,
                             QMessageBox::StandardButtons buttons, QWidget &parent);

} // namespace nerode
