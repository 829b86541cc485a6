#include "core/layout/compact/compact_layout.h"

#include "core/layout/compact/annealer.h"
#include "core/layout/compact/motifs.h"
#include "core/layout/compact/spacing.h"
#include "core/layout/tidy.h"
#include "core/text/error.h"

#include <algorithm>

namespace nerode {
namespace {

/// A grid with the origin in its middle.
QRectF gridArea(int columns, int rows, Pitch pitch)
{
    const QSizeF size((columns - 1) * pitch.width(), (rows - 1) * pitch.height());
    return {QPointF(-size.width() / 2, -size.height() / 2), size};
}

/// Turns the picture over if that brings the states that are read first to the top.
Arrangement firstStatesUp(Sketch &sketch)
{
    Arrangement arrangement = sketch.arrangement();
    const auto [top, bottom] = std::ranges::minmax(arrangement.places, {}, &QPointF::y);
    const double middle = (top.y() + bottom.y()) / 2;
    const QPointF *first =
        std::ranges::find_if(arrangement.places, [&](QPointF place) { return std::abs(place.y() - middle) > 1; });
    if (first == arrangement.places.end() || first->y() < middle) {
        return arrangement;
    }
    for (const Node node : sketch.nodes()) {
        arrangement.places[node].ry() *= -1;
    }
    for (const Line line : sketch.lines()) {
        arrangement.shapes[line] = mirroredShape(sketch.facts(line).kind, sketch.shape(line));
    }
    return arrangement;
}

/// Runs the searches, and keeps their results.
class Contest
{
public:
    Contest(const LayoutGraph &graph, QSizeF view, Budget &budget)
        : m_graph(&graph)
        , m_view(view)
        , m_budget(&budget)
        , m_sketch(graph, pitchFor(graph))
        , m_work(workFor(m_sketch.nodeCount()))
    {}

    Arrangement run(const LayoutWorker &worker)
    {
        searchFromScratch(0);
        // Graphviz works meanwhile. A picture without crossings has no need of it.
        std::optional<GraphvizRun> graphviz;
        const GraphvizEngine engine = engineFor(*m_graph, true).value_or(GraphvizEngine::Dot);
        if (best().crossings > 0) {
            graphviz.emplace(*m_graph, engine, worker);
        }
        for (const int extraRows : {1, 0, 1}) {
            searchFromScratch(extraRows);
        }
        for (const Mirror &mirror : findMirrors(m_sketch)) {
            searchMirrored(mirror);
        }
        if (const std::optional<Motif> motif = findMotif(*m_graph, m_sketch, m_view)) {
            searchAround(*motif);
        }
        refine();
        refine();
        if (best().crossings > 0) {
            searchFromGraphviz(graphviz ? *graphviz : graphviz.emplace(*m_graph, engine, worker));
        }
        refine();
        refine();
        return finish();
    }

private:
    struct Entry
    {
        Arrangement arrangement;
        Freedom freedom;
        double merit = 0;
        double score = 0;
        int crossings = 0;
    };

    Freedom everything(const QRectF &area) const
    {
        return {{m_sketch.nodes().begin(), m_sketch.nodes().end()},
                {m_sketch.lines().begin(), m_sketch.lines().end()},
                area};
    }

    double cellCount() const { return cellsPerNode * static_cast<double>(m_sketch.nodeCount()); }

    /// So many that the grid has about the shape of the view.
    int rowCount() const
    {
        const Pitch pitch = m_sketch.pitch();
        const double aspect = (m_view.width() / pitch.width()) / (m_view.height() / pitch.height());
        return std::max(2, static_cast<int>(std::sqrt(cellCount() / std::clamp(aspect, 0.4, 4.0)) + 0.3));
    }

    int columnCount(int rows) const { return static_cast<int>(std::ceil(cellCount() / rows)) + 1; }

    Annealer annealerFor(const Freedom &freedom)
    {
        constexpr double margin = 30;
        m_sketch.setFrame(Box{0, freedom.area.top() - margin, 0, freedom.area.bottom() + margin});
        return {m_sketch, freedom, ++m_seed, *m_budget};
    }

    void search(const Freedom &freedom, std::size_t work, double merit)
    {
        Annealer annealer = annealerFor(freedom);
        annealer.scatter();
        annealer.anneal(hotStart, work);
        enter(freedom, merit);
    }

    void searchFromScratch(int extraRows)
    {
        const int rows = rowCount() + extraRows;
        search(everything(gridArea(columnCount(rows), rows, m_sketch.pitch())), m_work, 0);
    }

    void searchMirrored(const Mirror &mirror)
    {
        // Nodes on the axis need a row or a column there. Without them, twins stand best on its two sides.
        const auto fitted = [&](int count) { return count + ((count + (mirror.countOnAxis() > 0 ? 1 : 0)) % 2); };
        const bool isLevel = mirror.axis == Qt::Horizontal;
        const int rows = isLevel ? fitted(rowCount()) : rowCount() + 1;
        const int columns = isLevel ? columnCount(rows) + 1 : fitted(columnCount(rows));
        Freedom freedom = everything(gridArea(columns, rows, m_sketch.pitch()));
        freedom.mirror = mirror;
        search(freedom, m_work / 2, 1 + (0.5 * static_cast<double>(m_sketch.nodeCount())));
    }

    void searchAround(const Motif &motif)
    {
        Box box = Box::around(motif.places.begin()->second, {0, 0});
        for (const auto &[node, place] : motif.places) {
            m_sketch.setPlace(node, place);
            box.include(Box::around(place, {0, 0}));
        }
        const Pitch pitch = m_sketch.pitch();
        const auto others = static_cast<double>(m_sketch.nodeCount() - motif.places.size());
        Freedom freedom =
            everything(gridOver(box.grownBy({others * pitch.width(), 2 * pitch.height()}), {0, 0}, pitch));
        std::erase_if(freedom.nodes, [&](Node node) { return motif.places.contains(node); });
        search(freedom, m_work, motif.merit);
    }

    void searchFromGraphviz(GraphvizRun &graphviz)
    {
        NodePositions positions;
        try {
            positions = graphviz.result(*m_budget).nodes;
        } catch (const Error &) {
            // It is only one start among several.
            return;
        }
        straightenRows(positions);
        for (const Node node : m_sketch.nodes()) {
            m_sketch.setPlace(node, positions[static_cast<qsizetype>(indexOf(node))]);
        }
        m_sketch.setFrame({});
        shapeLines(m_sketch, *m_budget);
        enter({}, 0);
        m_maxCrossings = m_entries.back().crossings;

        const int rows = rowCount() + 1;
        const Freedom freedom = everything(gridArea(columnCount(rows), rows, m_sketch.pitch()));
        Annealer annealer = annealerFor(freedom);
        annealer.snapToGrid();
        annealer.anneal(warmStart, m_work);
        enter(freedom, 0);
    }

    /// Searches on from the best entry so far.
    void refine()
    {
        const Entry entry = best();
        if (!entry.freedom.nodes.empty()) {
            m_sketch.arrange(entry.arrangement);
            annealerFor(entry.freedom).anneal(warmStart, 5 * m_work / 4);
            enter(entry.freedom, entry.merit);
        }
    }

    /// Judges the sketch as it is now. Beside its flaws, it counts how small its text will be in the view.
    void enter(const Freedom &freedom, double merit)
    {
        constexpr double largestZoom = 1.25;
        constexpr double margin = 40;
        m_sketch.setFrame({});
        const Box bounds = m_sketch.bounds();
        const double shrinking = std::max({1 / largestZoom, (bounds.width() + margin) / m_view.width(),
                                           (bounds.height() + margin) / m_view.height()});
        const double score = m_sketch.cost() + (1.8 * shrinking * static_cast<double>(m_sketch.nodeCount())) - merit;
        m_entries.push_back({m_sketch.arrangement(), freedom, merit, score, m_sketch.crossingCount()});
    }

    const Entry &best() const
    {
        return *std::ranges::min_element(m_entries, {}, [this](const Entry &entry) {
            return std::pair(entry.crossings > m_maxCrossings, entry.score);
        });
    }

    Arrangement finish()
    {
        m_sketch.arrange(best().arrangement);
        m_sketch.arrange(firstStatesUp(m_sketch));
        makeRoomForLabels(m_sketch);
        return m_sketch.arrangement();
    }

    const LayoutGraph *m_graph;
    QSizeF m_view;
    Budget *m_budget;
    Sketch m_sketch;
    std::size_t m_work;
    std::uint32_t m_seed = 0;
    std::vector<Entry> m_entries;
    /// As many as Graphviz's layout has, once that is known.
    int m_maxCrossings = std::numeric_limits<int>::max();
};

} // namespace

bool suitsCompactLayout(const LayoutGraph &graph)
{
    constexpr qsizetype maxNodes = 44;
    constexpr qsizetype maxLinks = 160;
    return graph.nodeSizes.size() <= maxNodes && graph.links.size() <= maxLinks;
}

Arrangement compactLayout(const LayoutGraph &graph, QSizeF view, const LayoutWorker &worker, Budget &budget)
{
    return graph.nodeSizes.isEmpty() ? Arrangement() : Contest(graph, view, budget).run(worker);
}

} // namespace nerode
