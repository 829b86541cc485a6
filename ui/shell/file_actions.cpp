#include "ui/shell/action_sets.h"

#include "core/text/tr.h"
#include "ui/shell/clipboard.h"
#include "ui/shell/examples.h"
#include "ui/shell/file_controller.h"
#include "ui/widgets/controls.h"

using namespace Qt::StringLiterals;

namespace nerode {

void addFileActions(Actions &actions, Workspace &workspace, FileController &files)
{
    const auto hasEditor = [&workspace] { return workspace.currentEditor() != nullptr; };
    const auto hasPicture = [&workspace] {
        return workspace.currentEditor() != nullptr && !workspace.currentEditor()->canvas().figure().states().empty();
    };
    actions.add({u"new"_s, Tr::tr("&New"), [&] { workspace.addEmptyEditor(); }, {QKeySequence::New}});
    actions.add({u"open"_s, Tr::tr("&Open…"), [&] { files.askToOpen(); }, {QKeySequence::Open}});
    actions.add(
        {u"save"_s, Tr::tr("&Save"), [&] { files.save(*workspace.currentEditor()); }, {QKeySequence::Save}, hasEditor});
    actions.add({u"save-as"_s,
                 Tr::tr("Save &as…"),
                 [&] { files.askToSaveAs(*workspace.currentEditor()); },
                 {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                 hasEditor});
    actions.add({u"export"_s,
                 Tr::tr("&Export…"),
                 [&] { files.askToExport(*workspace.currentEditor()); },
                 {Qt::CTRL | Qt::Key_E},
                 hasEditor});
    actions.add({u"copy-picture"_s,
                 Tr::tr("Copy as &picture"),
                 [&] { copyPicture(*workspace.currentEditor()); },
                 {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
                 hasPicture});
    actions.add(
        {u"close-tab"_s, Tr::tr("&Close tab"), [&] { files.close(workspace.currentPage()); }, {Qt::CTRL | Qt::Key_W}});
    actions.add({u"quit"_s, Tr::tr("&Quit"), [&] { workspace.window()->close(); }, {Qt::CTRL | Qt::Key_Q}});
    for (const Example &example : examples()) {
        actions.add({u"example/"_s + example.id, plainTitle(example.title),
                     [&files, example] { files.open({example.path()}); }});
    }
}

} // namespace nerode
