#include "core/layout/compact/annealer.h"

#include <algorithm>
#include <cmath>

namespace nerode {
namespace {

constexpr std::array<QPointF, 8> compass{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};

QPointF inPixels(QPointF steps, Pitch pitch)
{
    return {steps.x() * pitch.width(), steps.y() * pitch.height()};
}

template <class Value>
void addOnce(std::vector<Value> &values, Value value)
{
    if (std::ranges::find(values, value) == values.end()) {
        values.push_back(value);
    }
}

} // namespace

std::size_t workFor(std::size_t nodeCount)
{
    const std::size_t beyondSmall = std::max<std::size_t>(nodeCount, 9) - 9;
    return std::min(2'400 * nodeCount * nodeCount, 200'000 + (130'000 * beyondSmall)) + (20'000 * beyondSmall);
}

QRectF gridOver(const Box &box, QPointF anchor, Pitch pitch)
{
    const double left = anchor.x() + (pitch.width() * std::round((box.left - anchor.x()) / pitch.width()));
    const double top = anchor.y() + (pitch.height() * std::round((box.top - anchor.y()) / pitch.height()));
    return {QPointF(left, top), QPointF(std::max(left, box.right), std::max(top, box.bottom))};
}

void shapeLines(Sketch &sketch, Budget &budget)
{
    Annealer annealer(sketch, {{}, {sketch.lines().begin(), sketch.lines().end()}}, 0, budget);
    annealer.scatter();
    annealer.polish();
}

Annealer::Annealer(Sketch &sketch, Freedom freedom, std::uint32_t seed, Budget &budget)
    : m_sketch(&sketch)
    , m_freedom(std::move(freedom))
    , m_budget(&budget)
    , m_random(seed)
    , m_isLineFree(sketch.lineCount(), false)
    , m_kept(sketch.arrangement())
{
    for (const Line line : m_freedom.lines) {
        m_isLineFree[line] = true;
    }
}

void Annealer::scatter()
{
    for (const Node node : m_freedom.nodes) {
        moveWithTwin(node, anyPlace());
    }
    for (const Line line : m_freedom.lines) {
        m_sketch->setShape(line, 0);
    }
    m_sketch->arrange(m_sketch->arrangement());
}

void Annealer::snapToGrid()
{
    const Box bounds = m_sketch->bounds();
    const Pitch pitch = m_sketch->pitch();
    const QSizeF steps(m_freedom.area.width() / pitch.width(), m_freedom.area.height() / pitch.height());
    for (const Node node : m_freedom.nodes) {
        const QPointF place = m_sketch->place(node);
        const double column = std::round(steps.width() * (place.x() - bounds.left) / bounds.width());
        const double row = std::round(steps.height() * (place.y() - bounds.top) / bounds.height());
        m_sketch->setPlace(node, m_freedom.area.topLeft() + inPixels({column, row}, pitch));
    }
    m_sketch->arrange(m_sketch->arrangement());
}

void Annealer::anneal(double temperature, std::size_t work)
{
    constexpr std::size_t stageCount = 24;
    constexpr double coldest = 1.5;
    constexpr double leastStrictness = 0.12;
    const double cooling = std::pow(coldest / temperature, 1.0 / (stageCount - 1));
    const std::size_t start = m_sketch->work();
    m_temperature = temperature;
    for (std::size_t stage = 1; stage <= stageCount && !m_freedom.nodes.empty(); ++stage) {
        m_budget->poll();
        const double progress = static_cast<double>(stage) / stageCount;
        m_sketch->setStrictness(leastStrictness + ((1 - leastStrictness) * progress * progress * progress));
        // Arcs that came early would hold the nodes in a tangle, so they wait for the second half.
        const bool triesArcs = progress > 0.5 && !m_freedom.lines.empty();
        while (m_sketch->work() - start < work * stage / stageCount) {
            tryMoving(m_freedom.nodes[randomBelow(m_freedom.nodes.size())]);
            if (triesArcs && happens(30)) {
                tryReshaping(m_freedom.lines[randomBelow(m_freedom.lines.size())]);
            }
        }
        m_temperature *= cooling;
    }
    polish();
}

void Annealer::polish()
{
    constexpr int maxRounds = 6;
    m_temperature = 0;
    bool hasChanged = true;
    for (int round = 0; round < maxRounds && hasChanged; ++round) {
        m_budget->poll();
        hasChanged = false;
        for (const Line line : m_freedom.lines) {
            hasChanged |= tryReshaping(line);
        }
        for (const Node node : m_freedom.nodes) {
            hasChanged |= tryNudging(node);
        }
    }
}

/// The standard distributions are not used, because they differ from one library to the next.
std::size_t Annealer::randomBelow(std::size_t count)
{
    return (static_cast<std::uint64_t>(m_random()) * count) >> 32U;
}

double Annealer::tolerance()
{
    constexpr std::size_t levelCount = 256;
    static const auto levels = [] {
        std::array<double, levelCount> all{};
        for (std::size_t index = 0; index < levelCount; ++index) {
            all.at(index) = -std::log((static_cast<double>(index) + 0.5) / levelCount);
        }
        return all;
    }();
    // When it is cold, a change has to gain more than a rounding error.
    return (m_temperature * levels.at(randomBelow(levelCount))) - 1e-6;
}

QPointF Annealer::anyPlace()
{
    const auto anyStep = [this](double extent, double pitch) {
        return static_cast<double>(randomBelow(static_cast<std::size_t>((extent / pitch) + 1.01)));
    };
    const Pitch pitch = m_sketch->pitch();
    const double column = anyStep(m_freedom.area.width(), pitch.width());
    const double row = anyStep(m_freedom.area.height(), pitch.height());
    return m_freedom.area.topLeft() + inPixels({column, row}, pitch);
}

/// Mostly a place in line with a neighbour, since those are the places that are cheap.
QPointF Annealer::proposePlace(Node node)
{
    const std::vector<Node> &neighbours = m_sketch->neighbours(node);
    if (happens(10)) {
        return anyPlace();
    }
    QPointF step = compass.at(randomBelow(compass.size()));
    if (happens(33) || neighbours.empty()) {
        return m_sketch->place(node) + inPixels(step, m_sketch->pitch());
    }
    step *= happens(25) ? 2 : 1;
    return m_sketch->place(neighbours[randomBelow(neighbours.size())]) + inPixels(step, m_sketch->pitch());
}

std::optional<Node> Annealer::freeNodeAt(QPointF place) const
{
    for (const Node node : m_freedom.nodes) {
        if ((m_sketch->place(node) - place).manhattanLength() < 1) {
            return node;
        }
    }
    return std::nullopt;
}

bool Annealer::isInArea(QPointF place) const
{
    const QRectF &area = m_freedom.area;
    return place.x() > area.left() - 1 && place.x() < area.right() + 1 && place.y() > area.top() - 1
        && place.y() < area.bottom() + 1;
}

void Annealer::moveWithTwin(Node node, QPointF place)
{
    m_sketch->setPlace(node, place);
    if (const std::optional<Mirror> &mirror = m_freedom.mirror) {
        const Node twin = mirror->twins[node];
        m_sketch->setPlace(twin, twin == node ? (place + mirror->imageOf(place)) / 2 : mirror->imageOf(place));
    }
}

void Annealer::selectPart(std::initializer_list<Node> nodes)
{
    m_part.nodes.clear();
    m_part.lines.clear();
    for (const Node node : nodes) {
        addOnce(m_part.nodes, node);
        addOnce(m_part.nodes, m_freedom.mirror ? m_freedom.mirror->twins[node] : node);
    }
    for (const Node node : m_part.nodes) {
        for (const Line line : m_sketch->linesAt(node)) {
            addOnce(m_part.lines, line);
        }
    }
    rememberPart();
}

void Annealer::rememberPart()
{
    for (const Node node : m_part.nodes) {
        m_kept.places[node] = m_sketch->place(node);
    }
    for (const Line line : m_part.lines) {
        m_kept.shapes[line] = m_sketch->shape(line);
    }
}

void Annealer::restorePart()
{
    for (const Node node : m_part.nodes) {
        m_sketch->setPlace(node, m_kept.places[node]);
    }
    for (const Line line : m_part.lines) {
        m_sketch->setShape(line, m_kept.shapes[line]);
    }
}

void Annealer::straightenPart()
{
    for (const Line line : m_part.lines) {
        if (m_isLineFree[line] && m_sketch->stroke(line).isLink()) {
            m_sketch->setShape(line, 0);
        }
    }
}

void Annealer::redrawPart()
{
    for (const Line line : m_part.lines) {
        m_sketch->redraw(line);
    }
}

bool Annealer::keepIfTolerable(double &cost)
{
    const double limit = cost + tolerance();
    const double changed = m_sketch->costOf(m_part, limit);
    if (changed >= limit) {
        restorePart();
        return false;
    }
    cost = changed;
    rememberPart();
    return true;
}

/// Many places are tried in one visit, because the present cost takes longer to work out than a bad try.
void Annealer::tryMoving(Node node)
{
    constexpr int tryCount = 12;
    selectPart({node});
    double cost = m_sketch->costOf(m_part);
    std::optional<Node> rival;
    for (int attempt = 0; attempt < tryCount; ++attempt) {
        const QPointF place = proposePlace(node);
        if (!isInArea(place)) {
            continue;
        }
        if (const std::optional<Node> occupant = freeNodeAt(place)) {
            rival = occupant != node ? occupant : rival;
            continue;
        }
        moveWithTwin(node, place);
        if (happens(40)) {
            straightenPart();
        }
        keepIfTolerable(cost);
    }
    redrawPart();
    if (rival && happens(50)) {
        trySwapping(node, *rival);
    }
}

void Annealer::trySwapping(Node node, Node other)
{
    selectPart({node, other});
    double cost = m_sketch->costOf(m_part);
    const QPointF place = m_sketch->place(node);
    moveWithTwin(node, m_sketch->place(other));
    moveWithTwin(other, place);
    keepIfTolerable(cost);
    redrawPart();
}

bool Annealer::tryReshaping(Line line)
{
    m_part.nodes.clear();
    m_part.lines.assign(1, line);
    rememberPart();
    double cost = m_sketch->costOf(m_part);
    bool hasChanged = false;
    for (std::size_t shape = 0; shape < shapeCountOf(m_sketch->facts(line).kind); ++shape) {
        if (shape != m_sketch->shape(line)) {
            m_sketch->setShape(line, static_cast<LineShape>(shape));
            hasChanged |= keepIfTolerable(cost);
        }
    }
    redrawPart();
    return hasChanged;
}

bool Annealer::tryNudging(Node node)
{
    selectPart({node});
    double cost = m_sketch->costOf(m_part);
    bool hasChanged = false;
    for (const QPointF step : compass) {
        const QPointF place = m_sketch->place(node) + inPixels(step, m_sketch->pitch());
        if (isInArea(place)) {
            moveWithTwin(node, place);
            straightenPart();
            hasChanged |= keepIfTolerable(cost);
        }
    }
    redrawPart();
    return hasChanged;
}

} // namespace nerode
