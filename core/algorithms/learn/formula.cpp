#include "core/algorithms/learn/formula.h"

#include "core/algorithms/construct/product.h"
#include "core/algorithms/learn/lesson.h"
#include "core/algorithms/minimize/minimal_dfa.h"

namespace nerode {

Dfa dfaOf(const Formula &formula, Budget &budget)
{
    const Dfa all = wordsOfLength(Alphabet({"0", "1"}), formula.variables.size());
    const auto trap = idAt<State>(formula.variables.size() + 1);
    const auto combine = [&](const Dfa &one, const Dfa &other, Connective connective) {
        return minimalDfa(product(one, other, connective, budget).automaton.toNfa(), budget);
    };
    std::vector<Dfa> stack;
    for (const auto &[kind, variable] : formula.parts) {
        if (kind == Formula::Kind::False) {
            stack.push_back(combine(all, all, Connective::Difference));
        } else if (kind == Formula::Kind::Variable) {
            stack.emplace_back(all).setNext(idAt<State>(variable), Symbol{0}, trap);
        } else if (kind == Formula::Kind::Not) {
            stack.back() = combine(all, stack.back(), Connective::Difference);
        } else {
            const Dfa last = std::move(stack.back());
            stack.pop_back();
            const Connective disjunction = kind == Formula::Kind::Or ? Connective::Union : Connective::Xor;
            stack.back() =
                combine(stack.back(), last, kind == Formula::Kind::And ? Connective::Intersection : disjunction);
        }
    }
    return minimalDfa(stack.back().toNfa(), budget);
}

} // namespace nerode
