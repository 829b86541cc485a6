#include "core/algorithms/smallnfa/nfa_search.h"

#include "core/algorithms/construct/remove_epsilon.h"
#include "core/algorithms/construct/trim.h"
#include "core/algorithms/decide/inclusion.h"
#include "core/algorithms/smallnfa/reduce.h"

namespace nerode {
namespace {

class TimeIsUp : public std::exception
{};

} // namespace

BoundedNfa searchFrom(const Nfa &input, Timeout timeout, Budget &budget,
                      const std::function<void(BoundedNfa &, Budget &)> &search)
{
    const auto start = std::chrono::steady_clock::now();
    const Nfa useful = reduced(trim(removeEpsilon(input, budget), budget).nfa, budget);
    BoundedNfa best{useful, std::min<std::size_t>(1, useful.stateCount())};
    Budget timed(budget.limits(), {}, [&](const Progress &) {
        budget.reportBounds(Bounds{best.lowerBound, std::min(best.nfa.stateCount(), useful.stateCount())});
        if (budget.shouldWrapUp() || (timeout && std::chrono::steady_clock::now() - start >= *timeout)) {
            throw TimeIsUp();
        }
    });
    try {
        search(best, timed);
        best.isFinished = true;
    } catch (const TimeIsUp &) {
        best.isFinished = best.lowerBound == best.nfa.stateCount();
    } catch (const LimitExceeded &exceeded) {
        // The best so far is still worth having, but a walkthrough that is cut short is not.
        if (exceeded.resource() == Resource::Steps) {
            throw;
        }
    }
    if (!best.isFinished && useful.stateCount() < best.nfa.stateCount()) {
        best.nfa = useful;
    }
    budget.reportBounds(std::nullopt);
    // A search that has got nowhere may not even have built the DFA, and this could take as long as that.
    const bool hasGotAnywhere = best.nfa != useful || best.lowerBound > 1;
    if (hasGotAnywhere && (findWordOutside(best.nfa, input, budget) || findWordOutside(input, best.nfa, budget))) {
        throw std::logic_error("the NFA that was found has another language");
    }
    return best;
}

} // namespace nerode
