#include "ui/editor/canvas/prompts.h"

#include "core/kinds/kind.h"
#include "core/layout/arrange.h"
#include "core/model/diagram/settings.h"
#include "core/text/syntax/machine_syntax.h"
#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/editor/canvas/canvas.h"

#include <QInputDialog>

namespace nerode {
namespace {

/// `commit` gets the labels that the text was read as.
Prompt labelPrompt(Canvas &canvas, EdgeKey key, const QString &text,
                   const std::function<void(const std::vector<Label> &)> &commit)
{
    const MachineSyntax syntax(canvas.diagram());
    const Notation notation = canvas.preferences().notation();
    const EdgeFigure *edge = canvas.figure().findEdge(key);
    const Edge *existing = text.isEmpty() ? canvas.diagram().findEdge(key) : nullptr;
    const QString hint = existing != nullptr
        ? Tr::tr("Type symbols to add to %1").arg(syntax.drawn(existing->labels, notation).left(40))
        : QString(definitionOf(canvas.diagram().kind()).labelHint).replace(u'ε', notation.emptyWord);
    return {Tr::tr("Label"), edge != nullptr ? edge->labelRect.center() : canvas.visibleRect().center(), text,
            [syntax, notation, hint](const QString &typed) {
                return typed.isEmpty() ? hint : syntax.describe(syntax.parse(typed), notation);
            },
            [syntax, commit](const QString &typed) { commit(syntax.parse(typed)); }};
}

void promptForNewWords(Canvas &canvas, EdgeKey key, const Edits &before)
{
    const auto editsFor = [&canvas, key, before](const std::vector<Label> &labels) {
        Edits all = before;
        all.emplace_back(edits::addLabels(canvas.diagram(), key, labels));
        return all;
    };
    // A new edge needs some label in order to be shown while its own is typed.
    const bool isNew = canvas.diagram().findEdge(key) == nullptr;
    canvas.preview(editsFor(isNew ? std::vector{idleLabel(canvas.diagram().properties())} : std::vector<Label>()));
    canvas.prompt(labelPrompt(canvas, key, {}, [&canvas, key, editsFor](const std::vector<Label> &labels) {
        canvas.document().edit(Tr::tr("Add transition"), editsFor(labels));
        canvas.select({.states = {key.to}});
    }));
}

QPointF centerOf(const Canvas &canvas, StateId id)
{
    return toQt(canvas.diagram().state(id).position.value_or(Point()));
}

} // namespace

void promptForTransition(Canvas &canvas, EdgeKey key)
{
    promptForNewWords(canvas, key, {});
}

void promptForTransition(Canvas &canvas, StateId source, const StateEdit &newTarget)
{
    promptForNewWords(canvas, {source, newTarget.id}, {newTarget});
}

void promptForTarget(Canvas &canvas, StateId source)
{
    const auto describe = [&canvas](const QString &typed) {
        if (typed.trimmed().isEmpty()) {
            return Tr::tr("Type the name of the state to go to · Enter alone makes a new one");
        }
        return (canvas.diagram().findState(typed.trimmed().toStdString()) ? Tr::tr("To %1")
                                                                          : Tr::tr("To a new state, %1"))
            .arg(printable(typed.trimmed()));
    };
    const auto commit = [&canvas, source](const QString &typed) {
        const std::string name = typed.trimmed().toStdString();
        if (const std::optional<StateId> target = canvas.diagram().findState(name)) {
            promptForTransition(canvas, {source, *target});
            return;
        }
        StateEdit added =
            edits::newState(canvas.diagram(),
                            freePlaceNear(canvas.diagram(), roundedPoint(centerOf(canvas, source) + QPointF(160, 0))));
        if (added.state && !name.empty()) {
            added.state->name = name;
        }
        promptForTransition(canvas, source, added);
    };
    canvas.prompt(
        {Tr::tr("State to go to"), centerOf(canvas, source) + QPointF(0, stateRadius + 26), {}, describe, commit});
}

void promptForLabel(Canvas &canvas, EdgeKey key)
{
    const QString text = MachineSyntax(canvas.diagram()).editable(canvas.diagram().findEdge(key)->labels);
    canvas.prompt(labelPrompt(canvas, key, text, [&canvas, key](const std::vector<Label> &labels) {
        canvas.document().edit(Tr::tr("Change label"), {edits::setLabels(canvas.diagram(), key, labels)});
    }));
}

void promptForName(Canvas &canvas, StateId id)
{
    const auto describe = [&canvas, id](const QString &typed) {
        edits::rename(canvas.diagram(), id, typed);
        return QString();
    };
    const auto commit = [&canvas, id](const QString &typed) {
        canvas.document().edit(Tr::tr("Rename"), {edits::rename(canvas.diagram(), id, typed)});
    };
    canvas.prompt({Tr::tr("Name of the state"), centerOf(canvas, id),
                   MachineSyntax(canvas.diagram()).editableState(canvas.diagram().state(id)), describe, commit});
}

void promptForNote(Canvas &canvas, NoteId id, Point position)
{
    const std::map<NoteId, Note> &notes = canvas.diagram().notes();
    const Note old = notes.contains(id) ? notes.at(id) : Note{{}, position};
    auto *dialog = new QInputDialog(&canvas);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Note"));
    dialog->setLabelText(Tr::tr("Text of the note. Mathematics such as a^n, q_1 and \\alpha needs no $."));
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog->setTextValue(QString::fromStdString(old.text));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &canvas, [&canvas, id, old](const QString &text) {
        const Note note{text.trimmed().toStdString(), old.position, old.unknownKeys};
        canvas.document().edit(Tr::tr("Edit note"),
                               {NoteEdit{id, note.text.empty() ? std::nullopt : std::optional(note)}});
    });
    dialog->open();
}

} // namespace nerode
