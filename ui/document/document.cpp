#include "ui/document/document.h"

#include "core/base/overloaded.h"
#include "ui/document/commands.h"

#include <QFileInfo>

#include <algorithm>
#include <atomic>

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

Document::Document(std::shared_ptr<Diagram> diagram, QString name, QObject *parent)
    : QObject(parent)
    , m_diagram(std::move(diagram))
    , m_name(std::move(name))
{
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &Document::titleChanged);
}

Document::~Document()
{
    // A stack that is being destroyed reports that it has become clean.
    m_undoStack.disconnect();
}

QString Document::name() const
{
    return m_file.path.isEmpty() ? m_name : QFileInfo(m_file.path).completeBaseName();
}

void Document::setFile(const SourceFile &file)
{
    m_file = file;
    Q_EMIT titleChanged();
}

void Document::edit(const QString &text, Edits edits, Merging merging)
{
    if (!std::ranges::all_of(edits, [this](const Edit &edit) { return changesNothing(*m_diagram, edit); })) {
        m_undoStack.push(new EditCommand(*this, text, std::move(edits), merging));
    }
}

void Document::replace(const QString &text, std::shared_ptr<Diagram> diagram, GlideStarts glideStarts)
{
    m_undoStack.push(new ReplaceCommand(*this, text, std::move(diagram), std::move(glideStarts)));
}

void Document::exchange(Edits &edits)
{
    if (m_diagram.use_count() > 1) {
        m_diagram = std::make_shared<Diagram>(*m_diagram);
    }
    // Another thread may just have let go of its snapshot: its reading must be over before this writing.
    std::atomic_thread_fence(std::memory_order_acquire);

    DiagramChange change;
    for (Edit &edit : edits) {
        record(*m_diagram, edit, change);
        m_diagram->exchange(edit);
    }
    std::ranges::reverse(edits);
    announce(change);
}

void Document::exchange(std::shared_ptr<Diagram> &diagram, const GlideStarts &glideStarts)
{
    m_diagram.swap(diagram);
    announce({.extent = DiagramChange::Extent::Whole, .glideStarts = glideStarts});
}

void Document::announce(const DiagramChange &change)
{
    ++m_revision;
    // Whoever hears either signal must find that the selection fits the diagram.
    const Diagram nothing;
    const bool hasShrunk = m_selection.dropMissing(change.extent == DiagramChange::Extent::Whole ? nothing : diagram());
    Q_EMIT changed(change);
    if (hasShrunk) {
        Q_EMIT m_selection.changed();
    }
}

} // namespace nerode
