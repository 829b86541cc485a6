#include "core/algorithms/smallnfa/cover.h"

#include "core/algorithms/construct/reverse.h"
#include "core/algorithms/smallnfa/fooling_set.h"

#include <unordered_set>

namespace nerode {
namespace {

/// The sets between a smallest and a largest, from the largest down. There may be more than 2⁶⁴.
class SetsBetween
{
public:
    SetsBetween(const Bits &smallest, Bits largest)
        : m_free(membersOf(largest - smallest))
        , m_next(std::move(largest))
    {}

    std::optional<Bits> take()
    {
        if (m_isExhausted) {
            return std::nullopt;
        }
        Bits taken = m_next;
        m_isExhausted = std::ranges::all_of(m_free, [this](std::size_t member) { return m_next.flip(member)[member]; });
        return taken;
    }

private:
    std::vector<std::size_t> m_free;
    Bits m_next;
    bool m_isExhausted = false;
};

class CoverSearch
{
public:
    using SolutionHandler = std::function<void(const std::vector<Bits> &)>;

    CoverSearch(const AtomMatrix &matrix, Budget &budget, Observer<CoverStep> observer)
        : m_matrix(&matrix)
        , m_budget(&budget)
        , m_observer(std::move(observer))
        , m_targets{matrix.language()}
    {}

    /// Reports selections with fewer sets than `bestSize`, each smaller than the last, down to `lowerBound`.
    void run(std::size_t bestSize, std::size_t lowerBound, const SolutionHandler &onSolution)
    {
        m_bestSize = bestSize;
        for (bool isNew = true; m_bestSize > lowerBound && isNew; isNew = selectNext()) {
            const std::vector<Need> needs = openNeeds();
            if (needs.empty()) {
                m_bestSize = m_selected.size();
                report(CoverStep::Kind::Solved);
                onSolution(m_selected);
            } else if (m_selected.size() + setsNeededFor(needs) >= m_bestSize) {
                report(CoverStep::Kind::Hopeless, needs.front());
            } else {
                branchOn(needs);
            }
        }
    }

private:
    /// An atom of a target that no selected part of that target has.
    struct Need
    {
        std::size_t target;
        std::size_t atom;
    };

    struct Branch
    {
        Need need;
        SetsBetween choices;
        /// The sets that have been explored, and so need not be chosen deeper down.
        std::vector<Bits> tried{};
    };

    /// The needs of small targets come first, since they leave few choices.
    std::vector<Need> openNeeds() const
    {
        std::vector<Need> needs;
        for (std::size_t target = 0; target < m_targets.size(); ++target) {
            Bits rest = m_targets[target];
            for (const Bits &set : m_selected) {
                if (set.is_subset_of(m_targets[target])) {
                    rest -= set;
                }
            }
            m_budget->spend(16 + (m_selected.size() * rest.num_blocks()) + (8 * rest.count()));
            std::ranges::transform(membersOf(rest), std::back_inserter(needs),
                                   [target](std::size_t atom) { return Need{target, atom}; });
        }
        std::ranges::stable_sort(needs, {}, [this](Need need) { return m_targets[need.target].count(); });
        return needs;
    }

    /// At least so many, since no set meets two of the needs that are counted.
    std::size_t setsNeededFor(const std::vector<Need> &needs) const
    {
        std::vector<Need> apart;
        for (const Need need : needs) {
            const auto goesWith = [&](Need other) {
                return m_targets[need.target][other.atom] && m_targets[other.target][need.atom];
            };
            if (std::ranges::none_of(apart, goesWith)) {
                apart.push_back(need);
            }
        }
        return apart.size();
    }

    void branchOn(const std::vector<Need> &needs)
    {
        // The last set that may be selected has to meet all the needs.
        const bool isLast = m_selected.size() + 2 == m_bestSize;
        Bits smallest(m_matrix->atomCount());
        Bits largest = ~smallest;
        for (const Need need : std::span(needs).first(isLast ? needs.size() : 1)) {
            smallest.set(need.atom);
            largest &= m_targets[need.target];
        }
        if (smallest.is_subset_of(largest)) {
            m_branches.push_back({needs.front(), SetsBetween(smallest, largest)});
        } else {
            report(CoverStep::Kind::Hopeless, needs.front());
        }
    }

    /// Backtracks as far as it has to. False if no choice is left.
    bool selectNext()
    {
        constexpr std::size_t bytesPerTriedSet = 200;
        while (!m_branches.empty()) {
            Branch &branch = m_branches.back();
            m_selected.resize(m_branches.size() - 1);
            m_targets.resize(1 + (m_selected.size() * m_matrix->dfa().alphabet().size()));
            const std::optional<Bits> choice = m_branches.size() < m_bestSize ? branch.choices.take() : std::nullopt;
            m_budget->spend(16);
            if (!choice) {
                std::ranges::for_each(branch.tried, [this](const Bits &set) { m_tried.erase(set); });
                m_branches.pop_back();
            } else if (m_tried.insert(*choice).second) {
                m_budget->requireMemory(m_tried.size() * (bytesPerTriedSet + (choice->size() / 4)));
                branch.tried.push_back(*choice);
                select(*choice);
                report(CoverStep::Kind::Select, branch.need);
                return true;
            }
        }
        return false;
    }

    void select(const Bits &set)
    {
        m_selected.push_back(set);
        for (const Symbol symbol : m_matrix->dfa().alphabet().symbols()) {
            m_targets.push_back(m_matrix->after(set, symbol));
        }
    }

    void report(CoverStep::Kind kind, Need need = {}) const
    {
        if (m_observer) {
            m_observer({kind, m_selected, m_targets[need.target], need.atom});
        }
    }

    const AtomMatrix *m_matrix;
    Budget *m_budget;
    Observer<CoverStep> m_observer;
    std::size_t m_bestSize = 0;
    std::vector<Bits> m_selected;
    /// The language, and then for each selected set what each symbol leaves of it.
    std::vector<Bits> m_targets;
    std::vector<Branch> m_branches;
    std::unordered_set<Bits> m_tried;
};

/// The single atoms are a selection that covers, and so are the prime quotients.
std::vector<Bits> obviousSelection(const AtomMatrix &matrix, const PrimeMatrix &primes)
{
    std::vector<Bits> sets;
    for (std::size_t index = 0; index < std::min(primes.rows.size(), matrix.atomCount()); ++index) {
        sets.push_back(primes.rows.size() <= matrix.atomCount() ? matrix.rows()[primes.rows[index]]
                                                                : Bits(matrix.atomCount()).set(index));
    }
    return sets;
}

} // namespace

SmallNfa smallNfa(const Nfa &nfa, Timeout timeout, Budget &budget, const Observer<CoverStep> &observer)
{
    SmallNfa found{{nfa}};
    found.best = searchFrom(nfa, timeout, budget, [&](BoundedNfa &best, Budget &timed) {
        auto matrix = std::make_shared<const AtomMatrix>(nfa, timed);
        const auto quotientCount = std::ranges::count_if(matrix->rows(), &Bits::any);
        const bool isReversed = std::cmp_less(quotientCount, matrix->atomCount());
        found.matrix = matrix = isReversed ? std::make_shared<const AtomMatrix>(reverse(nfa, timed), timed) : matrix;
        found.isReversed = isReversed;
        const auto adopt = [&](const std::vector<Bits> &sets) {
            const Nfa induced = matrix->induced(sets, timed);
            best.nfa = isReversed ? reverse(induced, timed) : induced;
            found.sets = sets;
        };
        const PrimeMatrix primes(*matrix, timed);
        adopt(obviousSelection(*matrix, primes));
        if (observer) {
            observer({CoverStep::Kind::Start, found.sets});
        }
        best.lowerBound = foolingSet(*matrix, primes, found.sets.size(), timed).size();
        CoverSearch(*matrix, timed, observer).run(found.sets.size(), best.lowerBound, adopt);
    });
    return found;
}

} // namespace nerode
