// A graph with a place for each node and a shape for each line, and what its flaws cost a reader.
#pragma once

#include "core/layout/compact/stroke.h"
#include "core/layout/layout_graph.h"

namespace nerode {

/// The links of a LayoutGraph in their order, then its loops, then its start arrows.
enum class Line : std::uint32_t {};

inline std::size_t lineCountOf(const LayoutGraph &graph)
{
    return static_cast<std::size_t>(graph.links.size() + graph.loops.size() + graph.initialCount);
}

/// The distances between the columns and between the rows of a grid.
using Pitch = QSizeF;

struct Arrangement
{
    IdVector<Node, QPointF> places;
    IdVector<Line, LineShape> shapes;
};

class Sketch
{
public:
    struct LineFacts
    {
        LineKind kind{};
        std::array<Node, 2> ends{};
        QSizeF labelSize{};
        /// Whether its second end is further from the start, so that a reader expects it to the right.
        bool leadsOn = false;
    };

    /// Some nodes with all their lines, or some lines alone.
    struct Part
    {
        std::vector<Node> nodes;
        std::vector<Line> lines;
    };

    Sketch(const LayoutGraph &graph, Pitch pitch);

    std::size_t nodeCount() const { return m_sizes.size(); }
    std::size_t lineCount() const { return m_facts.size(); }
    auto nodes() const { return m_sizes.ids(); }
    auto lines() const { return m_facts.ids(); }
    Pitch pitch() const { return m_pitch; }
    const LineFacts &facts(Line line) const { return m_facts[line]; }
    const std::vector<Line> &linesAt(Node node) const { return m_linesAt[node]; }
    const std::vector<Node> &neighbours(Node node) const { return m_neighbours[node]; }

    const Arrangement &arrangement() const { return m_arrangement; }
    QPointF place(Node node) const { return m_arrangement.places[node]; }
    LineShape shape(Line line) const { return m_arrangement.shapes[line]; }
    const Stroke &stroke(Line line) const { return m_strokes[line]; }
    Box boxOf(Node node) const { return Box::around(place(node), m_sizes[node]); }

    void arrange(Arrangement arrangement);
    // The lines concerned have to be redrawn after these two.
    void setPlace(Node node, QPointF place) { m_arrangement.places[node] = place; }
    void setShape(Line line, LineShape shape) { m_arrangement.shapes[line] = shape; }
    void redraw(Line line);

    /// Lines that stick out of the frame are charged for it.
    void setFrame(std::optional<Box> frame) { m_frame = frame; }
    /// From 0 to 1: how much of its cost a line through a state is charged. Early in a search such a line stands for
    /// the arc that it may become.
    void setStrictness(double strictness) { m_strictness = strictness; }
    /// Whether nodes to the left of the first are charged for it.
    void setKeepsStartLeft(bool keeps) { m_keepsStartLeft = keeps; }

    /// All the costs that the part has a share in. It may stop counting at `enough`, and else redraws the part's lines.
    double costOf(const Part &part, double enough = std::numeric_limits<double>::infinity());
    double cost();
    /// How many pairs of edges cross.
    int crossingCount() const;
    Box bounds() const;
    /// How many pairs of things have been compared.
    std::size_t work() const { return m_work; }

private:
    void addLine(const LineFacts &facts);
    double spanCost(Line line) const;
    double crowdingCost(Node node, std::span<const Node> counted) const;
    double overhangCost(const Stroke &stroke) const;
    double intrusionCost(const Stroke &stroke, Node node) const;
    double intrusionsOf(Line line) const;
    double conflictsOf(Line line) const;
    double conflictCost(const Stroke &one, const Stroke &other) const;
    double strokeCosts(const Part &part, double enough);

    Pitch m_pitch;
    IdVector<Node, QSizeF> m_sizes;
    IdVector<Line, LineFacts> m_facts;
    IdVector<Node, std::vector<Line>> m_linesAt;
    IdVector<Node, std::vector<Node>> m_neighbours;
    Arrangement m_arrangement;
    IdVector<Line, Stroke> m_strokes;
    /// The strokes' boxes again, close together in memory. That of a line is empty while costOf() has to skip it.
    IdVector<Line, Box> m_boxes;
    std::optional<Box> m_frame;
    double m_strictness = 1;
    bool m_keepsStartLeft = true;
    std::size_t m_work = 0;
};

} // namespace nerode
