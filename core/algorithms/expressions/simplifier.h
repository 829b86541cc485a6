// Builds expressions by the laws that keep them short, such as ε|aa* = a* and a*(ba*)* = (a|b)*. It never uses +,
// which people read in two ways.
#pragma once

#include "core/base/budget.h"
#include "core/model/expression/expression.h"

namespace nerode {

class Simplifier
{
public:
    /// A result may be as long as the budget allows states.
    Simplifier(ExpressionPool &pool, Budget &budget);

    Term unite(Term one, Term other);
    Term concatenate(const std::vector<Term> &terms);
    Term star(Term term);

private:
    using Terms = std::vector<Term>;

    Terms choicesOf(Term term) const;
    Terms factorsOf(Term term) const;
    bool is(Term term, TermKind kind) const { return m_pool->kind(term) == kind; }
    Term only(Term term) const { return m_pool->children(term).front(); }
    Term checked(Term term) const;

    /// True only if every word of `small` is one of `big`. It goes by their form, and so may miss that.
    bool covers(Term big, Term small) const;
    bool coversInOrder(const Terms &big, const Terms &small) const;

    void addChoice(Terms &choices, Term choice);
    /// Two choices as one that is no longer, if they share a start or an end, or are ε and xx*.
    std::optional<Term> merged(Term one, Term other);
    void addFactor(Terms &factors, Term factor);
    /// Two neighbours as one, if a law says so.
    std::optional<Term> fused(Term left, Term right);
    /// The x of xx* or x*x.
    std::optional<Term> repeatedIn(Term term);
    void addUnderStar(Terms &choices, Term term);

    ExpressionPool *m_pool;
    Budget *m_budget;
};

} // namespace nerode
