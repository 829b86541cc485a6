// An operation never refuses what it can prepare itself. These lift the algorithms that several operations need to
// named automata; those that take a Context note what they did.
#pragma once

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/construct/reverse.h"
#include "core/algorithms/construct/trim.h"
#include "core/catalog/context.h"

namespace nerode {

struct Determinized
{
    NamedAutomaton automaton;
    std::shared_ptr<const Rows<State>> subsets;
};

Determinized determinized(const NamedAutomaton &input, Trap trap, Budget &budget,
                          const Observer<PowersetStep> &observer = {});
NamedAutomaton reversed(const NamedAutomaton &input, Budget &budget, const Observer<ReverseStep> &observer = {});
NamedAutomaton restricted(const NamedAutomaton &input, SubAutomaton part);

/// For each state, its row.
NamedAutomaton::Origins originsIn(const std::shared_ptr<const Rows<State>> &rows);

/// `name` is what notes call the automaton.
NamedAutomaton asCompleteDfa(const NamedAutomaton &input, const QString &name, Context &context);
/// The two inputs, over the union of their alphabets.
std::pair<NamedAutomaton, NamedAutomaton> inputsOverOneAlphabet(Context &context);

Option partialOption();
Trap trapOf(const Request &request);

} // namespace nerode
