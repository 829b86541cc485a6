// State elimination. Edges carry expressions, and a new start and a new end stand round the automaton. Taking a state
// out reroutes every path through it, until one edge is left.
//
// Read as equations, this is also the method by Arden's lemma: a state's edges are the terms of its equation, starring
// its loop is the lemma, and rerouting is substitution.

#pragma once

#include "core/model/budget.h"
#include "core/model/expression.h"
#include "core/model/nfa.h"
#include "core/model/step.h"

namespace nerode {

/// For each state its edges by target. After the automaton's own states come the start and then the end.
using ExpressionGraph = IdVector<State, std::map<State, Term>>;

struct Bypass
{
    State from;
    State to;
    Term in;
    Term out;
    /// The edge's label before and after.
    Term old;
    Term result;
};

struct EliminationStep
{
    State state;
    /// ∅ if it has none.
    Term loop;
    std::vector<Bypass> bypasses;
};

/// Without the edges of states that lie on no accepting path.
ExpressionGraph expressionGraphOf(const Nfa &nfa, ExpressionPool &pool, Budget &budget);

/// The states of `order` go first. After them it is always the one that adds least text.
Term eliminateStates(ExpressionGraph graph, std::span<const State> order, ExpressionPool &pool, Budget &budget,
                     const Observer<EliminationStep> &observer = {});

Expression expressionOf(const Nfa &nfa, Budget &budget);

} // namespace nerode
