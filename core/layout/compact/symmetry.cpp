#include "core/layout/compact/symmetry.h"

#include <algorithm>

namespace nerode {
namespace {

/// Gives the nodes their twins in order, and goes back when a link has no image.
class TwinSearch
{
public:
    explicit TwinSearch(const Sketch &sketch)
        : m_sketch(&sketch)
        , m_edgeCounts(sketch.nodeCount(), IdVector<Node, int>(sketch.nodeCount()))
        , m_twins(sketch.nodeCount(), unpaired)
    {
        for (const Line line : sketch.lines()) {
            const auto [from, to] = sketch.facts(line).ends;
            if (from != to) {
                m_edgeCounts[from][to] = sketch.facts(line).kind == LineKind::TwoWay ? 2 : 1;
                m_edgeCounts[to][from] = m_edgeCounts[from][to];
            }
        }
    }

    std::vector<IdVector<Node, Node>> run()
    {
        pairFrom(0);
        return std::move(m_found);
    }

private:
    static constexpr Node unpaired{std::numeric_limits<std::uint32_t>::max()};
    static constexpr std::size_t maxTries = 20'000;
    static constexpr std::size_t maxFound = 64;

    void pairFrom(std::size_t index)
    {
        if (index == m_twins.size()) {
            m_found.push_back(m_twins);
            return;
        }
        const Node node = idAt<Node>(index);
        if (m_twins[node] != unpaired) {
            pairFrom(index + 1);
            return;
        }
        // A node is tried as its own twin last, so that the fuller symmetries are found first.
        for (std::size_t other = m_twins.size(); other-- > index && m_found.size() < maxFound;) {
            const Node twin = idAt<Node>(other);
            if (++m_tries < maxTries && canPair(node, twin)) {
                m_twins[node] = twin;
                m_twins[twin] = node;
                pairFrom(index + 1);
                m_twins[node] = unpaired;
                m_twins[twin] = unpaired;
            }
        }
    }

    bool canPair(Node node, Node twin) const
    {
        return m_twins[twin] == unpaired && m_sketch->neighbours(node).size() == m_sketch->neighbours(twin).size()
            && std::ranges::all_of(m_twins.ids(), [&](Node other) {
                   return m_twins[other] == unpaired || m_edgeCounts[node][other] == m_edgeCounts[twin][m_twins[other]];
               });
    }

    const Sketch *m_sketch;
    IdVector<Node, IdVector<Node, int>> m_edgeCounts;
    IdVector<Node, Node> m_twins;
    std::vector<IdVector<Node, Node>> m_found;
    std::size_t m_tries = 0;
};

} // namespace

QPointF Mirror::imageOf(QPointF point) const
{
    return axis == Qt::Horizontal ? QPointF(point.x(), -point.y()) : QPointF(-point.x(), point.y());
}

std::size_t Mirror::countOnAxis() const
{
    return static_cast<std::size_t>(std::ranges::count_if(twins.ids(), [&](Node node) { return twins[node] == node; }));
}

std::vector<Mirror> findMirrors(const Sketch &sketch)
{
    constexpr std::size_t maxMirrors = 4;
    std::vector<Mirror> mirrors;
    for (const IdVector<Node, Node> &twins : TwinSearch(sketch).run()) {
        mirrors.push_back({twins, Qt::Horizontal});
        // The start stands on the left, and so not on an upright axis.
        if (twins[Node{}] != Node{}) {
            mirrors.push_back({twins, Qt::Vertical});
        }
    }
    std::erase_if(mirrors, [&](const Mirror &mirror) { return 3 * mirror.countOnAxis() > 2 * sketch.nodeCount(); });
    // With a level axis the picture can be read from left to right.
    std::ranges::stable_sort(mirrors, {},
                             [](const Mirror &mirror) { return std::pair(mirror.countOnAxis(), mirror.axis); });
    mirrors.resize(std::min(mirrors.size(), maxMirrors));
    return mirrors;
}

} // namespace nerode
