#include "ui/shell/context_help.h"

#include "core/kinds/kind_names.h"
#include "core/operations/catalog.h"
#include "ui/manual/manual_window.h"
#include "ui/sheet/sheet_page.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QShortcut>
#include <QWindow>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString classTopicOf(const QObject &object)
{
    return QString::fromLatin1(object.metaObject()->className()).section(u':', -1);
}

/// The dialogs of an operation bear its title.
QStringList dialogTopicsOf(const QDialog &dialog)
{
    const auto operation = std::ranges::find(catalog(), dialog.windowTitle(), &Operation::title);
    return {operation != catalog().end() ? u"operation/"_s + operation->id : classTopicOf(dialog), dialog.objectName()};
}

QString usualTopicOf(const Page &page)
{
    if (const auto *sheet = qobject_cast<const SheetPage *>(&page)) {
        return sheet->document().sheet().isStudentCopy() ? u"student-copy"_s : classTopicOf(page);
    }
    if (const auto *filePage = qobject_cast<const FilePage *>(&page)) {
        const Subject subject = filePage->document().subject();
        const bool isExercise = subject.isDiagram() && subject.diagram().properties().exercise;
        return isExercise ? u"exercise"_s : kindId(subject.kind());
    }
    return classTopicOf(page);
}

} // namespace

QStringList helpTopicsOf(const Workspace &workspace)
{
    // Whoever opens a page may know better what it is for, and gives it that topic as its name.
    const Page &page = workspace.currentPage();
    return {page.objectName(), usualTopicOf(page)};
}

void offerHelpInDialogs(QWidget &window, const Workspace &workspace)
{
    QObject::connect(qApp, &QGuiApplication::focusWindowChanged, &workspace, [&window, &workspace] {
        auto *dialog = qobject_cast<QDialog *>(QApplication::activeWindow());
        const bool isOurs =
            dialog != nullptr && dialog->parentWidget() != nullptr && dialog->parentWidget()->window() == &window;
        if (!isOurs || qobject_cast<ManualWindow *>(dialog) != nullptr
            || dialog->findChild<QShortcut *>(u"help"_s) != nullptr) {
            return;
        }
        auto *shortcut = new QShortcut(Qt::Key_F1, dialog, &workspace, [dialog, &workspace] {
            ManualWindow::showFor(*dialog, dialogTopicsOf(*dialog) + helpTopicsOf(workspace));
        });
        shortcut->setObjectName(u"help"_s);
    });
}

} // namespace nerode
