#include "core/steps/stage.h"

#include "core/base/overloaded.h"

#include <algorithm>

namespace nerode {
namespace {

void setBlock(ViewContent &content, const change::SetBlock &change)
{
    const auto [place, isNew] = content.blocks.try_emplace(change.state, change.block);
    if (!isNew && place->second != change.block) {
        content.marks.previousBlocks.try_emplace(change.state, place->second);
        place->second = change.block;
    }
}

void addState(Diagram &grown, const Diagram &whole, StateId id)
{
    if (grown.stateCount() == 0) {
        grown = Diagram::emptyLike(whole);
    }
    grown.apply(StateEdit{id, whole.state(id)});
}

template <class Key>
void emphasise(std::map<Key, Emphasis> &marks, Key key, Emphasis emphasis)
{
    marks[key] = std::max(marks[key], emphasis);
}

void apply(const change::Any &what, const View &view, ViewContent &content)
{
    using namespace change;
    std::visit(Overloaded{
                   [&](const Show &show) { content.isShown = show.isShown; },
                   [&](const AddState &add) { addState(content.grown, *view.diagram, add.state); },
                   [&](const SetFinal &set) {
                       DiagramState state = content.grown.state(set.state);
                       state.isFinal = set.isFinal;
                       content.grown.apply(StateEdit{set.state, std::move(state)});
                   },
                   [&](const AddTransition &add) { content.grown.addTransition(add.edge, add.label); },
                   [&](const SetBlock &set) { setBlock(content, set); },
                   [&](const SetCell &set) { content.cells[set.index] = set.cell; },
                   [&](const ClearCells &) { content.cells.clear(); },
                   [&](const Redraw &redraw) { content.redrawn = redraw.diagram; },
                   [&](const AppendItem &append) {
                       content.items.push_back(append.text);
                       ++content.marks.newItemCount;
                   },
                   [&](const RemoveItem &remove) {
                       content.items.erase(content.items.begin() + static_cast<std::ptrdiff_t>(remove.index));
                   },
                   [&](const MarkState &mark) { emphasise(content.marks.states, mark.state, mark.emphasis); },
                   [&](const MarkEdge &mark) { content.marks.edges.insert(mark.edge); },
                   [&](const MarkCell &mark) { emphasise(content.marks.cells, mark.index, mark.emphasis); },
               },
               what);
}

} // namespace

void Stage::replaceMarks(const std::vector<Change> &marks)
{
    for (const ViewId view : m_contents.ids()) {
        m_contents[view].marks = {};
    }
    for (const Change &change : marks) {
        apply(change.what, m_walkthrough->views[change.view], m_contents[change.view]);
    }
}

Stage::Stage(std::shared_ptr<const Walkthrough> walkthrough)
    : m_walkthrough(std::move(walkthrough))
    , m_contents(m_walkthrough->views.size())
{
    playNext();
}

void Stage::seek(std::size_t position)
{
    const std::size_t wantedCount = std::min(position + 1, m_walkthrough->steps.size());
    if (wantedCount < m_playedCount) {
        // Assigned in place: widgets hold references to the contents.
        for (const ViewId view : m_contents.ids()) {
            m_contents[view] = {};
        }
        m_playedCount = 0;
    }
    while (m_playedCount < wantedCount) {
        playNext();
    }
}

void Stage::playNext()
{
    replaceMarks(m_walkthrough->steps.at(m_playedCount).changes);
    ++m_playedCount;
}

} // namespace nerode
