#include "ui/document/diagram_document.h"

#include "core/base/overloaded.h"
#include "core/base/sole_owner.h"
#include "ui/document/commands.h"

#include <QFileInfo>

#include <algorithm>

namespace nerode {
namespace {

bool changesNothing(const Diagram &diagram, const Edit &edit)
{
    return std::visit(Overloaded{
                          [&](const StateEdit &part) {
                              return diagram.contains(part.id) ? part.state == diagram.state(part.id) : !part.state;
                          },
                          [&](const EdgeEdit &part) {
                              const Edge *edge = diagram.findEdge(part.key);
                              return edge != nullptr ? part.edge == *edge : !part.edge || part.edge->labels.empty();
                          },
                          [&](const NoteEdit &part) {
                              return diagram.notes().contains(part.id) ? part.note == diagram.notes().at(part.id)
                                                                       : !part.note;
                          },
                          [&](const Properties &part) { return part == diagram.properties(); },
                      },
                      edit);
}

void record(const Diagram &diagram, const Edit &edit, DiagramChange &change)
{
    if (!changesOnlyGeometry(diagram, edit)) {
        change.extent = DiagramChange::Extent::Parts;
    }
    std::visit(Overloaded{
                   [&](const StateEdit &part) { change.states.push_back(part.id); },
                   [&](const EdgeEdit &part) { change.edges.push_back(part.key); },
                   [&](const NoteEdit &part) { change.notes.push_back(part.id); },
                   [](const Properties &) {},
               },
               edit);
}

} // namespace

DiagramDocument::DiagramDocument(std::shared_ptr<Diagram> diagram, QString name, QObject *parent)
    : Document(std::move(name), parent)
    , m_diagram(std::move(diagram))
{}

void DiagramDocument::replaceSubject(const QString &undoText, Subject subject)
{
    replace(undoText, std::make_shared<Diagram>(std::move(subject).takeDiagram()));
}

void DiagramDocument::edit(const QString &text, Edits edits, Merging merging)
{
    if (!std::ranges::all_of(edits, [this](const Edit &edit) { return changesNothing(*m_diagram, edit); })) {
        undoStack().push(new EditCommand(*this, text, std::move(edits), merging));
        limitHistory(undoStack(), m_maxHistoryBytes);
    }
}

void DiagramDocument::replace(const QString &text, std::shared_ptr<Diagram> diagram, GlideStarts glideStarts,
                              Cause cause)
{
    undoStack().push(new ReplaceCommand(*this, text, std::move(diagram), std::move(glideStarts), cause));
    limitHistory(undoStack(), m_maxHistoryBytes);
}

QString DiagramDocument::unsavedConstruction() const
{
    for (int index = undoStack().index() - 1; index >= std::max(0, undoStack().cleanIndex()); --index) {
        const auto *command = dynamic_cast<const ReplaceCommand *>(undoStack().command(index));
        if (command != nullptr && command->cause() == Cause::Construction) {
            return command->text();
        }
    }
    return {};
}

void DiagramDocument::exchange(Edits &edits)
{
    if (!isSoleOwner(m_diagram)) {
        m_diagram = std::make_shared<Diagram>(*m_diagram);
    }

    DiagramChange change;
    for (Edit &edit : edits) {
        record(*m_diagram, edit, change);
        m_diagram->exchange(edit);
    }
    std::ranges::reverse(edits);
    announce(change);
}

void DiagramDocument::exchange(std::shared_ptr<Diagram> &diagram, const GlideStarts &glideStarts)
{
    m_diagram.swap(diagram);
    announce({.extent = DiagramChange::Extent::Whole, .glideStarts = glideStarts});
}

void DiagramDocument::announce(const DiagramChange &change)
{
    countChange();
    // Whoever hears either signal must find that the selection fits the diagram.
    const Diagram nothing;
    const bool hasShrunk = m_selection.dropMissing(change.extent == DiagramChange::Extent::Whole ? nothing : diagram());
    Q_EMIT changed(change);
    if (hasShrunk) {
        Q_EMIT m_selection.changed();
    }
}

} // namespace nerode
