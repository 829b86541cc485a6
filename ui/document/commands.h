// The only two undo commands. Each holds the values that are not in the document just now, so that undo and redo are
// the same swap.
#pragma once

#include "ui/document/document.h"

namespace nerode {

class EditCommand : public QUndoCommand
{
public:
    EditCommand(Document &document, const QString &text, Edits edits, Document::Merging merging);

    void redo() override { m_document->exchange(m_edits); }
    void undo() override { m_document->exchange(m_edits); }
    int id() const override;
    bool mergeWith(const QUndoCommand *other) override;

private:
    Document *m_document;
    Edits m_edits;
    Document::Merging m_merging;
};

class ReplaceCommand : public QUndoCommand
{
public:
    ReplaceCommand(Document &document, const QString &text, std::shared_ptr<Diagram> diagram, GlideStarts glideStarts);

    void redo() override { m_document->exchange(m_diagram, m_glideStarts); }
    void undo() override { m_document->exchange(m_diagram, {}); }

private:
    Document *m_document;
    std::shared_ptr<Diagram> m_diagram;
    GlideStarts m_glideStarts;
};

/// Whether an edit only moves or reshapes something that the diagram has.
bool changesOnlyGeometry(const Diagram &diagram, const Edit &edit);

} // namespace nerode
