#include "core/algorithms/expressions/simplifier.h"

#include <algorithm>

namespace nerode {
namespace {

/// Nobody reads a longer expression, and comparing two takes time that grows faster than their lengths.
constexpr std::size_t longestPolished = 150;

} // namespace

Simplifier::Simplifier(ExpressionPool &pool, Budget &budget)
    : m_pool(&pool)
    , m_budget(&budget)
{}

Term Simplifier::unite(Term one, Term other)
{
    Terms choices = choicesOf(one);
    for (const Term choice : choicesOf(other)) {
        addChoice(choices, choice);
    }
    const bool hasEmptyWord = std::erase(choices, ExpressionPool::emptyWord) > 0;
    if (choices.empty()) {
        return hasEmptyWord ? ExpressionPool::emptyWord : ExpressionPool::emptySet;
    }
    // Short choices first, and symbols in their order.
    std::ranges::sort(choices, {}, [this](Term term) { return std::pair(m_pool->length(term), term); });
    const Term all = choices.size() == 1 ? choices.front() : m_pool->make(TermKind::Union, choices);
    return checked(hasEmptyWord && !m_pool->acceptsEmptyWord(all) ? m_pool->make(TermKind::Optional, all) : all);
}

Term Simplifier::concatenate(const std::vector<Term> &terms)
{
    if (std::ranges::count(terms, ExpressionPool::emptySet) > 0) {
        return ExpressionPool::emptySet;
    }
    Terms factors;
    for (const Term term : terms) {
        for (const Term factor : factorsOf(term)) {
            addFactor(factors, factor);
        }
    }
    if (factors.size() < 2) {
        return factors.empty() ? ExpressionPool::emptyWord : factors.front();
    }
    return checked(m_pool->make(TermKind::Concatenation, factors));
}

Term Simplifier::star(Term term)
{
    Terms choices;
    addUnderStar(choices, term);
    const auto united = [this](const Terms &terms, Term leftOut) {
        Term all = ExpressionPool::emptySet;
        for (const Term each : terms) {
            all = each == leftOut ? all : unite(all, each);
        }
        return all;
    };
    // (a|b|ab)* is (a|b)*.
    for (const Term choice : m_pool->length(term) <= longestPolished ? choices : Terms()) {
        if (choices.size() > 1 && covers(m_pool->make(TermKind::Star, united(choices, choice)), choice)) {
            std::erase(choices, choice);
        }
    }
    const Term body = united(choices, ExpressionPool::emptySet);
    return body == ExpressionPool::emptySet ? ExpressionPool::emptyWord : checked(m_pool->make(TermKind::Star, body));
}

Simplifier::Terms Simplifier::choicesOf(Term term) const
{
    if (is(term, TermKind::Optional)) {
        Terms choices = choicesOf(only(term));
        choices.push_back(ExpressionPool::emptyWord);
        return choices;
    }
    if (is(term, TermKind::Union)) {
        return m_pool->children(term);
    }
    return term == ExpressionPool::emptySet ? Terms() : Terms{term};
}

Simplifier::Terms Simplifier::factorsOf(Term term) const
{
    if (is(term, TermKind::Concatenation)) {
        return m_pool->children(term);
    }
    return term == ExpressionPool::emptyWord ? Terms() : Terms{term};
}

Term Simplifier::checked(Term term) const
{
    Budget::require(Resource::Length, m_pool->length(term), m_budget->limits().states);
    m_budget->requireMemory(m_pool->bytes());
    return term;
}

bool Simplifier::covers(Term big, Term small) const
{
    m_budget->spend(8);
    if (big == small || (small == ExpressionPool::emptyWord && m_pool->acceptsEmptyWord(big))) {
        return true;
    }
    if (m_pool->kind(big) < TermKind::Union || m_pool->length(big) + m_pool->length(small) > longestPolished) {
        return false;
    }
    const auto isCovered = [&](Term part) { return covers(big, part); };
    if (is(small, TermKind::Union) || is(small, TermKind::Optional)) {
        return std::ranges::all_of(choicesOf(small), isCovered);
    }
    if (is(big, TermKind::Star)) {
        return covers(only(big), small)
            || (m_pool->kind(small) >= TermKind::Concatenation
                && std::ranges::all_of(m_pool->children(small), isCovered));
    }
    if (is(big, TermKind::Plus)) {
        return covers(only(big), small);
    }
    if (is(big, TermKind::Concatenation)) {
        return coversInOrder(factorsOf(big), factorsOf(small));
    }
    return std::ranges::any_of(choicesOf(big), [&](Term choice) { return covers(choice, small); });
}

/// Each factor of `big` takes as many of `small` as it can, and may take none only if it accepts ε.
bool Simplifier::coversInOrder(const Terms &big, const Terms &small) const
{
    auto next = small.begin();
    for (const Term factor : big) {
        const auto first = next;
        while (next != small.end() && (next == first || is(factor, TermKind::Star)) && covers(factor, *next)) {
            ++next;
        }
        if (next == first && !m_pool->acceptsEmptyWord(factor)) {
            return false;
        }
    }
    return next == small.end();
}

void Simplifier::addChoice(Terms &choices, Term choice)
{
    if (std::ranges::any_of(choices, [&](Term known) { return covers(known, choice); })) {
        return;
    }
    std::erase_if(choices, [&](Term known) { return covers(choice, known); });
    for (std::size_t index = 0; index < choices.size(); ++index) {
        if (const std::optional<Term> both = merged(choices[index], choice)) {
            choices.erase(choices.begin() + static_cast<std::ptrdiff_t>(index));
            for (const Term part : choicesOf(*both)) {
                addChoice(choices, part);
            }
            return;
        }
    }
    choices.push_back(choice);
}

std::optional<Term> Simplifier::merged(Term one, Term other)
{
    const std::size_t lengthApart = m_pool->length(one) + m_pool->length(other) + 1;
    if (lengthApart > longestPolished || lengthApart <= 3) {
        return std::nullopt;
    }
    if (one == ExpressionPool::emptyWord || other == ExpressionPool::emptyWord) {
        const std::optional<Term> repeated = repeatedIn(one == ExpressionPool::emptyWord ? other : one);
        return repeated ? std::optional(star(*repeated)) : std::nullopt;
    }
    const Terms first = factorsOf(one);
    const Terms second = factorsOf(other);
    const auto [firstRest, secondRest] = std::ranges::mismatch(first, second);
    const auto [firstEnd, secondEnd] = std::mismatch(first.rbegin(), std::reverse_iterator(firstRest), second.rbegin(),
                                                     std::reverse_iterator(secondRest));
    if (firstRest == first.begin() && firstEnd == first.rbegin()) {
        return std::nullopt;
    }
    const Term middle = unite(concatenate({firstRest, firstEnd.base()}), concatenate({secondRest, secondEnd.base()}));
    const Term both =
        concatenate({concatenate({first.begin(), firstRest}), middle, concatenate({firstEnd.base(), first.end()})});
    return m_pool->length(both) < lengthApart ? std::optional(both) : std::nullopt;
}

void Simplifier::addFactor(Terms &factors, Term factor)
{
    m_budget->spend(4);
    while (!factors.empty()) {
        const std::optional<Term> both = fused(factors.back(), factor);
        if (!both) {
            break;
        }
        factors.pop_back();
        factor = *both;
    }
    factors.push_back(factor);
}

std::optional<Term> Simplifier::fused(Term left, Term right)
{
    if (is(left, TermKind::Star) && m_pool->acceptsEmptyWord(right) && covers(left, right)) {
        return left;
    }
    if (is(right, TermKind::Star) && m_pool->acceptsEmptyWord(left) && covers(right, left)) {
        return right;
    }
    if (!is(left, TermKind::Star) || !is(right, TermKind::Star)
        || m_pool->length(left) + m_pool->length(right) > longestPolished) {
        return std::nullopt;
    }
    // x*(yx*)* and (x*y)*x* are both (x|y)*.
    if (const Terms inner = factorsOf(only(right)); inner.back() == left) {
        return star(unite(only(left), concatenate({inner.begin(), inner.end() - 1})));
    }
    if (const Terms inner = factorsOf(only(left)); inner.front() == right) {
        return star(unite(only(right), concatenate({inner.begin() + 1, inner.end()})));
    }
    return std::nullopt;
}

std::optional<Term> Simplifier::repeatedIn(Term term)
{
    const Terms factors = factorsOf(term);
    if (factors.size() > 1 && is(factors.back(), TermKind::Star)
        && std::ranges::equal(factorsOf(only(factors.back())), std::span(factors).first(factors.size() - 1))) {
        return only(factors.back());
    }
    if (factors.size() > 1 && is(factors.front(), TermKind::Star)
        && std::ranges::equal(factorsOf(only(factors.front())), std::span(factors).subspan(1))) {
        return only(factors.front());
    }
    return std::nullopt;
}

/// Under a star, ε, another star, and the order of factors that all accept ε make no difference.
void Simplifier::addUnderStar(Terms &choices, Term term)
{
    if (const std::optional<Term> repeated = repeatedIn(term)) {
        addUnderStar(choices, *repeated);
    } else if (is(term, TermKind::Union) || m_pool->acceptsEmptyWord(term)) {
        for (const Term child : m_pool->children(term)) {
            addUnderStar(choices, child);
        }
    } else if (term != ExpressionPool::emptySet && std::ranges::count(choices, term) == 0) {
        choices.push_back(term);
    }
}

} // namespace nerode
