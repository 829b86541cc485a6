#include "core/algorithms/construct/generate.h"
#include "core/algorithms/expressions/glushkov.h"
#include "core/formats/descriptions.h"
#include "core/operations/entries.h"
#include "core/operations/expression/narrate_thompson.h"
#include "core/operations/grammar/narrate_grammar.h"
#include "core/operations/prepare.h"
#include "core/text/syntax/grammar_syntax.h"
#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

Expression givenExpression(Context &context)
{
    const QString text = context.text(u"expression"_s);
    return expressionIn(text.startsWith(u"re:") ? text.sliced(3) : text, context);
}

Result runThompson(Context &context)
{
    const Expression expression = givenExpression(context);
    std::vector<ThompsonStep> steps;
    NamedAutomaton result = laidOutAfter(expression, thompson(expression, context.budget(), context.recorder(steps)));
    if (Script *script = context.script()) {
        context.prefaceWithNotes();
        narrateThompson(*script, expression, result, steps);
    }
    return result;
}

Result runGlushkov(Context &context)
{
    return NamedAutomaton::fresh(share(glushkov(givenExpression(context), context.budget())));
}

Result runFromGrammar(Context &context)
{
    const auto [grammar, notices] = readAnyGrammar(context.text(u"grammar"_s), context.budget());
    std::ranges::for_each(notices, [&](const QString &notice) { context.note(notice); });
    const Linearity linearity = linearityOf(grammar);
    std::vector<RuleStep> steps;
    NamedAutomaton result =
        namedAfter(grammar, linearity, automatonOf(grammar, linearity, context.budget(), context.recorder(steps)));
    if (Script *script = context.script()) {
        const GraphScript graph(*script, result, Tr::tr("Automaton"), GraphScript::Start::Empty);
        script->setResult(graph.view());
        context.prefaceWithNotes();
        narrateAutomatonOf(graph, grammar, linearity, steps);
    }
    return result;
}

Result runGenerate(Context &context)
{
    static const QMap<QString, Nfa (*)(std::size_t)> witnesses{{u"nth-from-end"_s, nthFromTheEnd},
                                                               {u"complement-blow-up"_s, complementBlowUp},
                                                               {u"quotient-blow-up"_s, quotientBlowUp},
                                                               {u"all-maps"_s, allMaps}};
    const QString family = context.text(u"family"_s);
    const RandomShape shape{context.number(u"size"_s), context.number(u"symbols"_s),
                            static_cast<std::uint32_t>(context.number(u"seed"_s))};
    context.budget().requireStates(shape.stateCount);
    context.budget().requireMemory(4 * shape.stateCount * shape.symbolCount * sizeof(Transition));
    if (witnesses.contains(family)) {
        return NamedAutomaton::fresh(share(witnesses[family](shape.stateCount)));
    }
    return NamedAutomaton::fresh(share(family == u"random-dfa" ? seededDfa(shape) : seededNfa(shape)));
}

Operation creation(const QString &id, const QString &title, const QString &summary, Result (*run)(Context &),
                   std::vector<Option> options, bool hasWalkthrough)
{
    return {.id = id,
            .title = title,
            .summary = summary,
            .category = Category::Create,
            .run = run,
            .operandCount = 0,
            .hasWalkthrough = hasWalkthrough,
            .options = std::move(options)};
}

} // namespace

std::vector<Operation> createEntries()
{
    const Option expression{.id = u"expression"_s,
                            .title = Tr::tr("Expression"),
                            .kind = Option::Kind::Text,
                            .example = u"(a|b)*abb"_s,
                            .isRequired = true,
                            .isPositional = true};

    const Option family{.id = u"family"_s,
                        .title = Tr::tr("Family"),
                        .kind = Option::Kind::Choice,
                        .choices = {{u"nth-from-end"_s, Tr::tr("The n-th symbol from the end is a")},
                                    {u"complement-blow-up"_s, Tr::tr("An NFA whose complement is huge")},
                                    {u"quotient-blow-up"_s, Tr::tr("A DFA whose suffixes need a huge DFA")},
                                    {u"all-maps"_s, Tr::tr("All maps on n states")},
                                    {u"random-dfa"_s, Tr::tr("A random DFA")},
                                    {u"random-nfa"_s, Tr::tr("A random NFA")}},
                        .isPositional = true};
    return {
        creation(u"glushkov"_s, Tr::tr("From a regular expression"),
                 Tr::tr("Build an automaton with a state for each symbol of an expression, and no ε-moves"),
                 runGlushkov, {expression, syntaxOption()}, false),
        creation(u"thompson"_s, Tr::tr("From a regular expression, by Thompson"),
                 Tr::tr("Build an automaton for an expression, piece by piece, with ε-moves"), runThompson,
                 {expression, syntaxOption()}, true),
        creation(u"from-grammar"_s, Tr::tr("From a grammar"),
                 Tr::tr("Build an automaton for a right-linear or a left-linear grammar"), runFromGrammar,
                 {grammarOption()}, true),
        creation(u"generate"_s, Tr::tr("Hard or random automaton"),
                 Tr::tr("Make an automaton for which a construction blows up, or a random one"), runGenerate,
                 {family, numberOption(u"size"_s, Tr::tr("Size n"), 4, 1),
                  numberOption(u"symbols"_s, Tr::tr("Symbols, if random"), 2, 1, 26),
                  numberOption(u"seed"_s, Tr::tr("Seed, if random"), 1)},
                 false),
    };
}

} // namespace nerode
