#include "core/algorithms/construct/subsets/list_subsets.h"

namespace nerode {

namespace {

constexpr std::size_t moreBytesFollow = 128;

void addGaps(std::span<const State> states, Rows<std::byte> &rows)
{
    std::size_t previous = 0;
    for (const State state : states) {
        std::size_t gap = indexOf(state) - std::exchange(previous, indexOf(state));
        for (; gap >= moreBytesFollow; gap /= moreBytesFollow) {
            rows.add(static_cast<std::byte>(moreBytesFollow + (gap % moreBytesFollow)));
        }
        rows.add(static_cast<std::byte>(gap));
    }
    rows.endRow();
}

void readGaps(std::span<const std::byte> gaps, std::vector<State> &states)
{
    states.clear();
    std::size_t sum = 0;
    std::size_t weight = 1;
    for (const std::byte byte : gaps) {
        sum += indexOf(byte) % moreBytesFollow * weight;
        weight *= moreBytesFollow;
        if (indexOf(byte) < moreBytesFollow) {
            states.push_back(idAt<State>(sum));
            weight = 1;
        }
    }
}

} // namespace

ListSubsets::ListSubsets(const Nfa &nfa, Kernels kernels, Trap trap)
    : SubsetTable(std::move(kernels))
    , m_trap(trap)
    , m_nfa(&nfa)
    , m_gathered(nfa.alphabet().size())
    , m_scratch(nfa.initials())
{
    for (const State state : nfa.states()) {
        const Arc *previous = nullptr;
        Bundle bundle{};
        for (const Arc &arc : nfa.arcs(state)) {
            const Bundle place = m_bundleSizes.append(0);
            bundle = previous != nullptr && previous->symbol == arc.symbol ? bundle : place;
            ++m_bundleSizes[bundle];
            previous = &arc;
        }
    }
    enqueueScratch({});
    m_sets.intern(m_waiting[0], m_successors.front().hash);
    m_finals.append(m_successors.front().isFinal);
}

std::size_t ListSubsets::bytes() const
{
    return m_sets.bytes() + m_unions.bytes() + (m_setOfUnion.size() * sizeof(State));
}

void ListSubsets::follow(State first, std::size_t count, Budget &budget, std::vector<State> &targets)
{
    m_successors.clear();
    m_waiting.clear();
    for (std::size_t index = 0; index < count; ++index) {
        gather(idAt<State>(indexOf(first) + index), budget);
        for (const Symbol symbol : m_gathered.ids()) {
            prepare(m_gathered[symbol], budget);
            m_gathered[symbol].bundles.clear();
            m_gathered[symbol].targetCount = 0;
        }
    }
    for (std::size_t index = 0; index < m_successors.size(); ++index) {
        targets.push_back(number(m_successors[index], m_waiting[index]));
    }
}

void ListSubsets::finish()
{
    m_sets.dropIndex();
    m_unions = {};
    m_setOfUnion = {};
    m_bundleSizes = {};
    m_nfa = nullptr;
}

std::vector<State> ListSubsets::kernelOf(State subset) const
{
    std::vector<State> kernel;
    readGaps(m_sets[subset], kernel);
    return kernel;
}

void ListSubsets::gather(State subset, Budget &budget)
{
    readGaps(m_sets[subset], m_scratch);
    if (m_nfa->hasEpsilonMoves()) {
        kernels().toSet(m_scratch);
    }
    budget.spend(m_scratch.size());
    const Arc *firstArc = m_nfa->rows().items().data();
    for (const State member : m_scratch) {
        const std::span<const Arc> arcs = m_nfa->arcs(member);
        for (std::size_t place = 0; place < arcs.size() && arcs[place].symbol != epsilon;) {
            const auto bundle = idAt<Bundle>(static_cast<std::size_t>(&arcs[place] - firstArc));
            Gathered &gathered = m_gathered[arcs[place].symbol];
            gathered.bundles.push_back(bundle);
            gathered.targetCount += m_bundleSizes[bundle];
            place += m_bundleSizes[bundle];
        }
    }
}

void ListSubsets::prepare(const Gathered &gathered, Budget &budget)
{
    Successor successor{.isWide = gathered.targetCount > 4 * gathered.bundles.size()};
    if (successor.isWide) {
        const auto [bundles, isNew] = m_unions.intern(gathered.bundles);
        successor.bundles = bundles;
        successor.isKnown = !isNew;
    }
    m_scratch.clear();
    if (!successor.isKnown) {
        for (const Bundle bundle : gathered.bundles) {
            for (const Arc &arc : m_nfa->rows().items().subspan(indexOf(bundle), m_bundleSizes[bundle])) {
                m_scratch.push_back(arc.target);
            }
        }
    }
    budget.spend(1 + gathered.bundles.size() + m_scratch.size());
    enqueueScratch(successor);
}

void ListSubsets::enqueueScratch(Successor successor)
{
    if (!m_scratch.empty()) {
        kernels().toKernel(m_scratch);
        successor.hash = SequenceTable<State, State>::hashOf(m_scratch);
        successor.isFinal = std::ranges::any_of(m_scratch, [this](State state) { return kernels().accepts(state); });
        m_sets.expect(successor.hash);
    }
    addGaps(m_scratch, m_waiting);
    m_successors.push_back(successor);
}

State ListSubsets::number(const Successor &successor, std::span<const std::byte> kernel)
{
    if (successor.isKnown) {
        return m_setOfUnion[successor.bundles];
    }
    if (kernel.empty() && m_trap == Trap::LeaveOut) {
        return noState;
    }
    const auto [subset, isNew] = m_sets.intern(kernel, successor.hash);
    if (isNew) {
        m_finals.append(successor.isFinal);
    }
    if (successor.isWide) {
        m_setOfUnion.append(subset);
    }
    return subset;
}

} // namespace nerode
