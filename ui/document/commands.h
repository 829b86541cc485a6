// The only two undo commands of a diagram. Each holds the values that are not in the document just now, so that undo
// and redo are the same swap.
#pragma once

#include "ui/document/diagram_document.h"

namespace nerode {

class EditCommand : public QUndoCommand
{
public:
    EditCommand(DiagramDocument &document, const QString &text, Edits edits, DiagramDocument::Merging merging);

    void redo() override { m_document->exchange(m_edits); }
    void undo() override { m_document->exchange(m_edits); }
    int id() const override;
    bool mergeWith(const QUndoCommand *other) override;

private:
    DiagramDocument *m_document;
    Edits m_edits;
    DiagramDocument::Merging m_merging;
};

class ReplaceCommand : public QUndoCommand
{
public:
    ReplaceCommand(DiagramDocument &document, const QString &text, std::shared_ptr<Diagram> diagram,
                   GlideStarts glideStarts);

    void redo() override { m_document->exchange(m_diagram, m_glideStarts); }
    void undo() override { m_document->exchange(m_diagram, {}); }

private:
    DiagramDocument *m_document;
    std::shared_ptr<Diagram> m_diagram;
    GlideStarts m_glideStarts;
};

/// Whether an edit only moves or reshapes something that the diagram has.
bool changesOnlyGeometry(const Diagram &diagram, const Edit &edit);

} // namespace nerode
