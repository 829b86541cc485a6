#include "core/algorithms/minimize/brzozowski.h"

namespace nerode {

namespace {

BrzozowskiPass reverseAndDeterminize(const Nfa &nfa, Trap trap, Budget &budget, const BrzozowskiObservers &observers)
{
    Nfa reversed = reverse(nfa, budget, observers.reversal);
    SubsetAutomaton subsets = determinize(reversed, trap, budget, observers.powerset);
    return {std::move(reversed), std::move(subsets)};
}

} // namespace

std::array<BrzozowskiPass, 2> brzozowski(const Nfa &nfa, Trap trap, Budget &budget,
                                         const std::array<BrzozowskiObservers, 2> &observers)
{
    BrzozowskiPass first = reverseAndDeterminize(nfa, Trap::LeaveOut, budget, observers[0]);
    const Nfa middle = first.subsets.dfa.toNfa();
    // For the empty language the trap is the initial state. It has to stay, and then keeps its loops.
    const Trap lastTrap = middle.finalStates().empty() ? Trap::Keep : trap;
    BrzozowskiPass second = reverseAndDeterminize(middle, lastTrap, budget, observers[1]);
    return {std::move(first), std::move(second)};
}

} // namespace nerode
