// Matz and Potthoff's search. It selects sets of atoms, until the language, and what is left of each selected set after
// each symbol, are unions of selected sets. Such a selection makes an NFA for the language, but a minimal NFA need not
// be one, so the smallest selection is only small.
#pragma once

#include "core/algorithms/smallnfa/atoms.h"
#include "core/algorithms/smallnfa/nfa_search.h"
#include "core/base/observer.h"

namespace nerode {

struct CoverStep
{
    enum class Kind : std::uint8_t { Start, Select, Hopeless, Solved };

    Kind kind;
    /// After the step. At the start it is the selection to beat.
    std::vector<Bits> selected;
    /// What had to be covered, and its atom that was not.
    Bits current{};
    std::size_t atom = 0;
};

struct SmallNfa
{
    BoundedNfa best;
    /// Whether it has worked on the reversed language, as that has fewer atoms.
    bool isReversed = false;
    /// The atoms of the language worked on. Null if the search was stopped before it had them.
    std::shared_ptr<const AtomMatrix> matrix{};
    /// The set of each state of the result. Empty if the search was ended before it beat the input.
    std::vector<Bits> sets{};
};

SmallNfa smallNfa(const Nfa &nfa, Timeout timeout, Budget &budget, const Observer<CoverStep> &observer = {});

} // namespace nerode
