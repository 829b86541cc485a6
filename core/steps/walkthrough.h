// A walkthrough is data: a few views, and steps that each hold a sentence and changes to those views. One player
// shows them all, and knows no algorithm.
#pragma once

#include "core/base/budget.h"
#include "core/model/diagram/diagram.h"

#include <QStringList>

#include <memory>

namespace nerode {

enum class ViewId : std::uint32_t {};
enum class ViewKind : std::uint8_t { Graph, Table, Partition, List, Tape };

enum class BlockNaming : std::uint8_t { Letters, Numbers };

/// A state in some view.
struct StateRef
{
    ViewId view;
    StateId state;
};

struct View
{
    ViewKind kind;
    QString title;
    /// What a graph or a partition shows. It is the finished automaton, so that it is laid out once and nothing jumps.
    std::shared_ptr<const Diagram> diagram{};
    /// Whether the graph starts empty and steps add its parts.
    bool grows = false;
    /// A tree's edges have none.
    bool hasLabels = true;
    /// Whether each redrawing is an automaton of its own, with its own positions.
    bool isRedrawnFreely = false;
    /// An earlier graph with the same states, whose positions this one takes.
    std::optional<ViewId> placedLike{};
    /// For each state of a graph, what it was made from.
    std::multimap<StateId, StateRef> origins{};
    /// The headings of a table. Without them it is as wide as its cells make it.
    QStringList columnTitles{};
    QStringList rowTitles{};
    /// Whether its cells need the width of the window.
    bool isWide = false;
    /// Whether each row under a tape's symbols is one sweep of the head, the odd ones to the right.
    bool hasZigzag = false;
    /// All views of a walkthrough name their blocks alike.
    BlockNaming blockNaming = BlockNaming::Letters;

    /// Beside the graphs, under the pseudocode. What is neither that nor a graph lies under the graphs.
    bool standsBeside() const { return kind == ViewKind::List || (kind == ViewKind::Table && !isWide); }
};

struct CellIndex
{
    int row;
    int column;

    auto operator<=>(const CellIndex &) const = default;
};

struct Cell
{
    QString text;
    std::optional<Block> block{};
    bool isTitle = false;

    bool operator==(const Cell &) const = default;
};

/// Primary is what the step finds, and secondary what it looks at.
enum class Emphasis : std::uint8_t { Secondary, Primary };

namespace change {

// These last until they are changed again.
struct Show
{
    bool isShown;
};
struct AddState
{
    StateId state;
};
struct SetFinal
{
    StateId state;
    bool isFinal;
};
struct AddTransition
{
    EdgeKey edge;
    Label label;
};
struct SetBlock
{
    StateId state;
    Block block;
};
/// A tape is a table too: its symbols are row 0, and the captions under them row 1.
struct SetCell
{
    CellIndex index;
    Cell cell;
};
struct ClearCells
{};
/// The graph is now this one, whose states are among those of View::diagram and keep their places, unless
/// it is redrawn freely.
struct Redraw
{
    std::shared_ptr<const Diagram> diagram;
};
struct AppendItem
{
    QString text;
};
struct RemoveItem
{
    std::size_t index = 0;
};

// These last for one step.
struct MarkState
{
    StateId state;
    Emphasis emphasis;
};
struct MarkEdge
{
    EdgeKey edge;
};
struct MarkCell
{
    CellIndex index;
    Emphasis emphasis;
};

using Any = std::variant<Show, AddState, SetFinal, AddTransition, SetBlock, SetCell, ClearCells, Redraw, AppendItem,
                         RemoveItem, MarkState, MarkEdge, MarkCell>;

} // namespace change

struct Change
{
    ViewId view;
    change::Any what;
};

struct Step
{
    QString sentence;
    /// An index into the pseudocode, if any line is at work.
    std::optional<int> line;
    std::vector<Change> changes;
};

/// The steps from `firstStep` to the last show one thing for the values 0, 1, 2 and so on.
struct Dial
{
    QString title;
    std::size_t firstStep = 0;
};

struct Walkthrough
{
    QString title;
    /// Leading spaces indent a line, two for each level.
    QStringList pseudocode;
    IdVector<ViewId, View> views;
    /// At least one.
    std::vector<Step> steps;
    /// The graph that ends as the algorithm's result.
    std::optional<ViewId> resultView;
    std::optional<Dial> dial;
};

/// `from` must have all the states of `to`.
void copyPositions(const Diagram &from, Diagram &to);

/// Gives every graph that can be drawn its positions. Returns notices.
QStringList layOutGraphs(Walkthrough &walkthrough, Budget &budget);

} // namespace nerode
