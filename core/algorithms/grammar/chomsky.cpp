#include "core/algorithms/grammar/chomsky.h"

#include "core/algorithms/expressions/regular_grammar.h"

namespace nerode {

Classification classify(const Grammar &grammar)
{
    const auto firstThatIsNot = [&](const auto &isGood) {
        const auto found = std::ranges::find_if_not(grammar.rules, isGood);
        return found != grammar.rules.end() ? &*found : nullptr;
    };
    if (const Rule *withContext = firstThatIsNot(std::mem_fn(&Rule::isContextFree))) {
        const GrammarSymbol start{grammar.variables.front(), true};
        const bool startRecurs =
            firstThatIsNot([&](const Rule &rule) { return std::ranges::count(rule.body, start) == 0; }) != nullptr;
        const Rule *contracting = firstThatIsNot([&](const Rule &rule) {
            return rule.body.size() >= rule.head().size() || (rule.head() == SententialForm{start} && !startRecurs);
        });
        return contracting ? Classification{ChomskyType::Unrestricted, {contracting}}
                           : Classification{ChomskyType::ContextSensitive, {withContext}};
    }
    const Rule *notRight = firstThatIsNot([](const Rule &rule) { return isLinear(rule, Linearity::Right); });
    const Rule *notLeft = firstThatIsNot([](const Rule &rule) { return isLinear(rule, Linearity::Left); });
    if (!notRight || !notLeft) {
        return {ChomskyType::Regular};
    }
    const Rule *neither = firstThatIsNot(
        [](const Rule &rule) { return isLinear(rule, Linearity::Right) || isLinear(rule, Linearity::Left); });
    return {ChomskyType::ContextFree, neither ? std::vector{neither} : std::vector{notLeft, notRight}};
}

} // namespace nerode
