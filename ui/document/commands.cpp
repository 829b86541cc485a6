#include "ui/document/commands.h"

#include "core/base/overloaded.h"

#include <algorithm>

namespace nerode {
namespace {

bool touchSamePart(const Edit &one, const Edit &other)
{
    return std::visit(Overloaded{
                          [](const StateEdit &first, const StateEdit &second) { return first.id == second.id; },
                          [](const EdgeEdit &first, const EdgeEdit &second) { return first.key == second.key; },
                          [](const NoteEdit &first, const NoteEdit &second) { return first.id == second.id; },
                          [](const auto &, const auto &) { return false; },
                      },
                      one, other);
}

} // namespace

EditCommand::EditCommand(DiagramDocument &document, const QString &text, Edits edits, DiagramDocument::Merging merging)
    : QUndoCommand(text)
    , m_document(&document)
    , m_edits(std::move(edits))
    , m_merging(merging)
{}

int EditCommand::id() const
{
    return m_merging == DiagramDocument::Merging::WithPrevious ? 1 : -1;
}

/// This command holds the values from before both, so there is nothing to take from the other.
bool EditCommand::mergeWith(const QUndoCommand *other)
{
    const auto *next = dynamic_cast<const EditCommand *>(other);
    return next != nullptr && next->text() == text() && std::ranges::equal(m_edits, next->m_edits, touchSamePart);
}

ReplaceCommand::ReplaceCommand(DiagramDocument &document, const QString &text, std::shared_ptr<Diagram> diagram,
                               GlideStarts glideStarts)
    : QUndoCommand(text)
    , m_document(&document)
    , m_diagram(std::move(diagram))
    , m_glideStarts(std::move(glideStarts))
{}

bool changesOnlyGeometry(const Diagram &diagram, const Edit &edit)
{
    return std::visit(Overloaded{
                          [&](const StateEdit &part) {
                              if (!part.state || !diagram.contains(part.id)) {
                                  return false;
                              }
                              DiagramState moved = diagram.state(part.id);
                              moved.position = part.state->position;
                              return moved == *part.state;
                          },
                          [&](const EdgeEdit &part) {
                              const Edge *edge = diagram.findEdge(part.key);
                              return edge != nullptr && part.edge && part.edge->labels == edge->labels;
                          },
                          [&](const NoteEdit &part) {
                              return part.note && diagram.notes().contains(part.id)
                                  && diagram.notes().at(part.id).text == part.note->text;
                          },
                          [](const Properties &) { return false; },
                      },
                      edit);
}

} // namespace nerode
