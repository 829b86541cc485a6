#include "core/layout/simple_layouts.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nerode {
namespace {

double nodePitch(const LayoutGraph &graph)
{
    constexpr double gap = 110;
    double widest = 0;
    for (const QSizeF size : graph.nodeSizes) {
        widest = std::max(widest, size.width());
    }
    return widest + gap;
}

} // namespace

NodePositions columnLayout(const LayoutGraph &graph)
{
    constexpr double rowPitch = 140;
    const double columnPitch = nodePitch(graph);
    const qsizetype count = graph.depths.size();
    const qsizetype tallest = std::max<qsizetype>(6, std::lround(std::sqrt(count)));
    NodePositions positions;
    for (double x = 0; positions.size() < count; x += columnPitch) {
        const qsizetype first = positions.size();
        qsizetype height = 1;
        while (height < tallest && first + height < count && graph.depths[first + height] == graph.depths[first]) {
            ++height;
        }
        for (qsizetype row = 0; row < height; ++row) {
            positions.append({x, rowPitch * static_cast<double>((2 * row) - height + 1) / 2});
        }
    }
    return positions;
}

bool isLongChain(const LayoutGraph &graph)
{
    constexpr qsizetype longestRow = 12;
    return graph.nodeSizes.size() > longestRow && graph.links.size() == graph.nodeSizes.size() - 1
        && std::ranges::all_of(graph.links, [](const LayoutLink &link) { return link.to == link.from + 1; });
}

NodePositions snakeLayout(const LayoutGraph &graph)
{
    constexpr double rowPitch = 170;
    constexpr double characterWidth = 9;
    constexpr double wantedAspect = 2.2;
    const qint32 longestLabel = std::ranges::max(graph.links, {}, &LayoutLink::labelLength).labelLength;
    const double columnPitch = nodePitch(graph) + (characterWidth * std::max(0, longestLabel - 6));
    const qsizetype count = graph.nodeSizes.size();
    const auto width = static_cast<qsizetype>(
        std::ceil(std::sqrt(wantedAspect * static_cast<double>(count) * rowPitch / columnPitch)));
    NodePositions positions;
    for (qsizetype node = 0; node < count; ++node) {
        const qsizetype row = node / width;
        const qsizetype column = row % 2 == 0 ? node % width : width - 1 - (node % width);
        positions.append({columnPitch * static_cast<double>(column), rowPitch * static_cast<double>(row)});
    }
    return positions;
}

NodePositions circleLayout(const LayoutGraph &graph)
{
    const qsizetype count = graph.nodeSizes.size();
    const double turn = 2 * std::numbers::pi / static_cast<double>(std::max<qsizetype>(count, 2));
    const double radius = nodePitch(graph) / (2 * std::sin(turn / 2));
    NodePositions positions;
    for (qsizetype node = 0; node < count; ++node) {
        const double angle = turn * static_cast<double>(node);
        positions.append({-radius * std::cos(angle), -radius * std::sin(angle)});
    }
    return positions;
}

} // namespace nerode
