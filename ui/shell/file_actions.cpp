#include "core/formats/jflap/split_labels.h"
#include "core/kinds/kind_names.h"
#include "core/teaching/examples.h"
#include "core/text/tr.h"
#include "ui/editor/run/run_bar.h"
#include "ui/files/exporting.h"
#include "ui/files/file_controller.h"
#include "ui/grammar/grammar_page.h"
#include "ui/shell/action_sets.h"
#include "ui/teaching/grading_page.h"
#include "ui/widgets/controls.h"

using namespace Qt::StringLiterals;

namespace nerode {

namespace {

void openGradingPage(Workspace &workspace, FileController &files)
{
    EditorPage &reference = *workspace.currentEditor();
    reference.finishInput();
    auto *page = new GradingPage(reference.document().snapshot(), reference.document().name(), workspace.preferences());
    QObject::connect(page, &GradingPage::submissionChosen, &files, [&files](const Grade &grade, bool splitsLabels) {
        files.openAnd(grade.file, [grade, splitsLabels](EditorPage &editor) {
            if (splitsLabels && !splitLabels(editor.document().diagram()).empty()) {
                editor.splitLabels();
            }
            if (!grade.reason.isEmpty() && editor.banner().text().isEmpty()) {
                editor.banner().say(grade.reason, Banner::Tone::Bad);
            }
            if (grade.witness) {
                editor.runBar().run(*grade.witness);
            }
        });
    });
    workspace.addPage(page);
}

void addNewActions(Actions &actions, Workspace &workspace)
{
    actions.add({u"new"_s, Tr::tr("&New"), [&] { workspace.addEmptyEditor(); }, {QKeySequence::New}});
    for (const MachineKind kind : machineKinds | std::views::drop(1)) {
        actions.add({u"new/"_s + kindId(kind), kindTitle(kind), [&workspace, kind] {
                         workspace.addEditor(std::make_unique<Document>(
                             std::make_shared<Diagram>(kind), workspace.freshName(workspace.currentEditor())));
                     }});
    }
    actions.add({u"new/grammar"_s, Tr::tr("Grammar"),
                 [&] { workspace.addFilePage(new GrammarPage({}, Tr::tr("grammar"), {}, workspace.preferences())); }});
}

void addSaveActions(Actions &actions, Workspace &workspace, FileController &files)
{
    const auto canSave = [&workspace] { return workspace.currentFilePage() != nullptr; };
    const auto save = [&] { files.save(*workspace.currentFilePage()); };
    const auto saveAs = [&] { files.askToSaveAs(*workspace.currentFilePage()); };
    actions.add({u"save"_s, Tr::tr("&Save"), save, {QKeySequence::Save}, canSave});
    actions.add({u"save-as"_s, Tr::tr("Save &as…"), saveAs, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, canSave});
}

} // namespace

void addFileActions(Actions &actions, Workspace &workspace, FileController &files)
{
    const auto hasEditor = [&workspace] { return workspace.currentEditor() != nullptr; };
    const auto hasPicture = [&workspace] {
        return workspace.currentEditor() != nullptr && !workspace.currentEditor()->canvas().figure().states().empty();
    };
    addNewActions(actions, workspace);
    actions.add({u"open"_s, Tr::tr("&Open…"), [&] { files.askToOpen(); }, {QKeySequence::Open}});
    addSaveActions(actions, workspace, files);
    const auto hasSteps = [&workspace] { return workspace.currentPage().hasSteps(); };
    const auto exportSteps = [&] { files.askToExportSteps(workspace.currentPage()); };
    actions.add(
        {u"export"_s,
         Tr::tr("&Export…"),
         [&, hasEditor, exportSteps] { hasEditor() ? files.askToExport(*workspace.currentEditor()) : exportSteps(); },
         {Qt::CTRL | Qt::Key_E},
         [=] { return hasEditor() || hasSteps(); }});
    actions.add({u"export-steps"_s, Tr::tr("Export steps…"), exportSteps, {}, hasSteps})
        ->setToolTip(Tr::tr("Make a handout, slides or an animation of the walkthrough or the run"));
    actions.add({u"copy-picture"_s,
                 Tr::tr("Copy as &picture"),
                 [&] { copyPicture(*workspace.currentEditor()); },
                 {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
                 hasPicture});
    actions.add({u"print"_s,
                 Tr::tr("Prin&t…"),
                 [&] { printDiagram(*workspace.currentEditor()); },
                 {QKeySequence::Print},
                 hasPicture});
    const auto hasReference = [&workspace] {
        const EditorPage *editor = workspace.currentEditor();
        return editor != nullptr && editor->document().diagram().kind() == MachineKind::Automaton
            && (editor->document().diagram().stateCount() > 0 || editor->document().diagram().properties().exercise);
    };
    actions
        .add({u"grade"_s, Tr::tr("&Grade submissions"), [&] { openGradingPage(workspace, files); }, {}, hasReference})
        ->setToolTip(Tr::tr("Compare a class's files with this finite automaton"));
    actions.add(
        {u"close-tab"_s, Tr::tr("&Close tab"), [&] { files.close(workspace.currentPage()); }, {Qt::CTRL | Qt::Key_W}});
    actions.add({u"quit"_s, Tr::tr("&Quit"), [&] { workspace.window()->close(); }, {Qt::CTRL | Qt::Key_Q}});
    for (const Example &example : examples()) {
        actions.add({u"example/"_s + example.id, plainTitle(example.title),
                     [&files, example] { files.open({example.path()}); }});
    }
}

} // namespace nerode
