#include "core/layout/compact/spacing.h"

#include <algorithm>

namespace nerode {
namespace {

double upperQuartile(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.empty() ? 0 : values[3 * values.size() / 4];
}

Arrangement stretched(Arrangement arrangement, QSizeF factors)
{
    for (const Node node : arrangement.places.ids()) {
        const QPointF place = arrangement.places[node];
        arrangement.places[node] = {place.x() * factors.width(), place.y() * factors.height()};
    }
    return arrangement;
}

/// Places the labels much as a figure does, to see how many find no room.
class LabelTrial
{
public:
    explicit LabelTrial(const Sketch &sketch)
        : m_sketch(&sketch)
    {}

    int countHomeless()
    {
        int count = 0;
        for (const Line line : m_sketch->lines()) {
            const LineKind kind = m_sketch->facts(line).kind;
            if (kind == LineKind::TwoWay) {
                count += static_cast<int>(!place(line, {1}, 15)) + static_cast<int>(!place(line, {-1}, 15));
            } else if (kind == LineKind::OneWay) {
                count += static_cast<int>(!place(line, {1, -1}, 0));
            } else if (kind == LineKind::Loop) {
                count += static_cast<int>(!take(line, loopLabelBox(line)));
            }
        }
        return count;
    }

private:
    static Box boxBeside(QPointF point, QPointF normal, QSizeF size)
    {
        const double reach = ((std::abs(normal.x()) * size.width()) + (std::abs(normal.y()) * size.height())) / 2;
        return Box::around(point + (normal * (reach + 2)), size);
    }

    Box loopLabelBox(Line line) const
    {
        const Stroke &stroke = m_sketch->stroke(line);
        const QPointF outwards = stroke.ports[0].direction;
        return boxBeside(stroke.at(0.5) - (outwards * 14), outwards, m_sketch->facts(line).labelSize);
    }

    bool place(Line line, std::initializer_list<double> sides, double bulge)
    {
        const Stroke &stroke = m_sketch->stroke(line);
        for (const double along : {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74}) {
            const QPointF tangent = stroke.at(along + 0.01) - stroke.at(along - 0.01);
            for (const double side : sides) {
                const QPointF normal = QPointF(tangent.y(), -tangent.x()) * side / (lengthOf(tangent) + 1e-9);
                if (take(line,
                         boxBeside(stroke.at(along) + (normal * bulge), normal, m_sketch->facts(line).labelSize))) {
                    return true;
                }
            }
        }
        return false;
    }

    bool take(Line line, const Box &box)
    {
        // The corners of a state's box are empty, so a label may reach into them a little.
        const auto isOnState = [&](Node node) { return box.overlapWith(m_sketch->boxOf(node)) > 5; };
        const auto isOnLabel = [&](const Box &label) { return box.overlapWith(label) > -5; };
        const auto isOnLine = [&](Line other) {
            const Stroke &stroke = m_sketch->stroke(other);
            return other != line && box.overlapWith(stroke.box) > 0 && stroke.meets(box);
        };
        if (std::ranges::any_of(m_sketch->nodes(), isOnState) || std::ranges::any_of(m_labels, isOnLabel)
            || std::ranges::any_of(m_sketch->lines(), isOnLine)) {
            return false;
        }
        m_labels.push_back(box);
        return true;
    }

    const Sketch *m_sketch;
    std::vector<Box> m_labels;
};

} // namespace

Pitch pitchFor(const LayoutGraph &graph)
{
    constexpr double shortestEdge = 58;
    constexpr double largestSquare = 140;
    std::vector<double> nodeWidths;
    std::ranges::transform(graph.nodeSizes, std::back_inserter(nodeWidths), &QSizeF::width);
    std::vector<double> labelWidths;
    double labelHeight = 0;
    for (const LayoutLink &link : graph.links) {
        labelWidths.push_back(estimatedLabelSize(link.labelLength).width());
        labelHeight = std::max(labelHeight, estimatedLabelSize(link.labelLength).height());
    }
    const double usualWidth = upperQuartile(nodeWidths);
    const double greatestWidth = std::min(std::ranges::max(nodeWidths), 2.5 * usualWidth);
    const double width = std::max(usualWidth + std::max(shortestEdge, upperQuartile(labelWidths) + 24),
                                  ((usualWidth + greatestWidth) / 2) + shortestEdge - 8);
    const double height = width <= largestSquare ? width : std::max(std::min(0.7 * width, 150.0), 90 + labelHeight);
    // Even numbers keep the middle between two states on a whole pixel.
    return {2 * std::round(width / 2), 2 * std::round(height / 2)};
}

void makeRoomForLabels(Sketch &sketch)
{
    constexpr std::array<QSizeF, 7> stretches{
        {{1, 1}, {1.15, 1.15}, {1.3, 1}, {1.3, 1.3}, {1.6, 1.15}, {1.6, 1.6}, {2, 1.3}}};
    const Arrangement plain = sketch.arrangement();
    const bool isSquare = sketch.pitch().width() == sketch.pitch().height();
    QSizeF best(1, 1);
    double leastCost = std::numeric_limits<double>::infinity();
    for (const QSizeF factors : stretches) {
        // A square grid stays square if it can, so that its diagonals stay at 45 degrees.
        const double distortion = isSquare && factors.width() != factors.height() ? 2 : 0;
        const double growth = factors.width() + factors.height() - 2;
        const double dislike = distortion + (growth * (2 + (0.3 * static_cast<double>(sketch.nodeCount()))));
        if (dislike < leastCost) {
            sketch.arrange(stretched(plain, factors));
            const double cost = dislike + (2 * LabelTrial(sketch).countHomeless());
            best = cost < leastCost ? factors : best;
            leastCost = std::min(leastCost, cost);
        }
    }
    sketch.arrange(stretched(plain, best));
}

void makeRoomForCrossings(Sketch &sketch)
{
    constexpr double factor = 1.25;
    // A larger picture would only be shown smaller.
    constexpr std::size_t maxNodes = 12;
    if (sketch.nodeCount() <= maxNodes && 2 * static_cast<std::size_t>(sketch.crossingCount()) > sketch.nodeCount()) {
        sketch.arrange(stretched(sketch.arrangement(), {factor, factor}));
    }
}

void makeRoomForNames(Sketch &sketch)
{
    constexpr double gap = 46;
    constexpr double largestFactor = 3;
    double factor = 1;
    for (const Node one : sketch.nodes()) {
        for (const Node other : sketch.nodes()) {
            const Box box = sketch.boxOf(one);
            const QPointF offset = sketch.place(other) - sketch.place(one);
            const bool isBeside = std::abs(offset.y()) < 1.3 * box.height() && std::abs(offset.x()) > box.height() / 2;
            if (isBeside && box.width() > box.height()) {
                factor =
                    std::max(factor, (((box.width() + sketch.boxOf(other).width()) / 2) + gap) / std::abs(offset.x()));
            }
        }
    }
    sketch.arrange(stretched(sketch.arrangement(), {std::min(factor, largestFactor), 1}));
}

} // namespace nerode
