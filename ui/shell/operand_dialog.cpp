#include "ui/shell/operand_dialog.h"

#include "core/text/tr.h"
#include "ui/exchange/file_dialogs.h"
#include "ui/shell/examples.h"
#include "ui/widgets/controls.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QListWidget>
#include <QVBoxLayout>

namespace nerode {
namespace {

std::vector<OperandSource> listCandidates(const Workspace &workspace, const EditorPage &first, QListWidget &list)
{
    std::vector<OperandSource> candidates;
    for (const EditorPage *editor : workspace.editors()) {
        if (editor != &first && !editor->isPristine()) {
            candidates.push_back({editor->document().name(), editor->document().snapshot()});
            list.addItem(Tr::tr("Tab: %1").arg(editor->document().name()));
        }
    }
    for (const Example &example : examples()) {
        candidates.push_back({.name = example.id, .path = example.path()});
        list.addItem(Tr::tr("Example: %1").arg(example.title));
    }
    list.setCurrentRow(0);
    return candidates;
}

} // namespace

std::optional<OperandSource> askForOperand(Workspace &workspace, const EditorPage &first, const Operation &operation)
{
    QDialog dialog(&workspace);
    dialog.setWindowTitle(operation.title);
    auto *list = new QListWidget;
    list->setAccessibleName(Tr::tr("Second automaton"));
    const std::vector<OperandSource> candidates = listCandidates(workspace, first, *list);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const QPushButton *browse = buttons->addButton(Tr::tr("Choose a &file…"), QDialogButtonBox::ResetRole);

    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(wrappingLabel(operation.summary, "heading"));
    layout->addWidget(
        wrappingLabel(Tr::tr("The first automaton is %1. Choose the second:").arg(first.document().name())));
    layout->addWidget(list);
    layout->addWidget(buttons);
    dialog.resize(440, 400);

    QString path;
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(browse, &QPushButton::clicked, &dialog, [&] {
        path = askForFileToOpen(&dialog, QFileInfo(first.document().file().path).path());
        if (!path.isEmpty()) {
            dialog.accept();
        }
    });
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    if (!path.isEmpty()) {
        return OperandSource{.name = QFileInfo(path).completeBaseName(), .path = path};
    }
    return candidates.at(static_cast<std::size_t>(list->currentRow()));
}

} // namespace nerode
