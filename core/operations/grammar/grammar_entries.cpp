#include "core/algorithms/grammar/chomsky.h"
#include "core/formats/descriptions.h"
#include "core/operations/answers.h"
#include "core/operations/entries.h"
#include "core/operations/grammar/narrate_derivation.h"
#include "core/operations/prepare.h"
#include "core/text/syntax/grammar_syntax.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

Grammar givenGrammar(Context &context)
{
    ParsedGrammar parsed = readAnyGrammar(context.text(u"grammar"_s), context.budget());
    std::ranges::for_each(parsed.notices, [&](const QString &notice) { context.note(notice); });
    return std::move(parsed.grammar);
}

Result runGrammarType(Context &context)
{
    const Grammar grammar = givenGrammar(context);
    const Classification found = classify(grammar);
    QJsonArray rules;
    std::ranges::for_each(found.obstacles, [&](const Rule *rule) { rules.append(ruleText(*rule, {})); });
    return Answer{true,
                  describeType(grammar, context.request().notation),
                  {{u"type"_s, static_cast<int>(found.type)}, {u"rules"_s, rules}}};
}

Alphabet terminalsOf(const Grammar &grammar)
{
    std::vector<std::string> texts;
    for (const Rule &rule : grammar.rules) {
        for (const GrammarSymbol &symbol : rule.body | std::views::filter(std::not_fn(&GrammarSymbol::isVariable))) {
            texts.push_back(symbol.text);
        }
    }
    return Alphabet(std::move(texts));
}

/// What was found out about a word.
struct Derived
{
    /// None if that is not known.
    std::optional<bool> isIn;
    QString sentence;
    QString title;
    std::vector<Derivation> derivations{};
    std::vector<SyntaxTree> trees{};
};

Derived parseWith(const Grammar &grammar, const TextWord &word, const Context &context)
{
    const bool isLeftmost = context.text(u"order"_s) == u"leftmost";
    std::vector<SyntaxTree> trees = syntaxTrees(grammar, word, context.budget());
    const QStringList patterns{Tr::tr("%1 is not in the language."),
                               Tr::tr("%1 is in the language, with just one syntax tree."),
                               Tr::tr("%1 is in the language. It is ambiguous: here are two of its syntax trees.")};
    Derived found{!trees.empty(), patterns[std::ssize(trees)],
                  isLeftmost ? Tr::tr("A leftmost derivation") : Tr::tr("A rightmost derivation")};
    for (const SyntaxTree &tree : trees) {
        found.derivations.push_back(
            derivationOf(tree, isLeftmost ? DerivationOrder::Leftmost : DerivationOrder::Rightmost));
    }
    found.trees = std::move(trees);
    return found;
}

Derived searchWith(const Grammar &grammar, const TextWord &word, Context &context)
{
    const SearchBound bound{word.size() + context.number(u"slack"_s), context.number(u"forms"_s)};
    const DerivationSearch search = searchDerivation(grammar, word, bound, context.budget());
    const QString title = Tr::tr("A derivation");
    if (search.found) {
        return {true, Tr::tr("%1 is in the language."), title, {*search.found}};
    }
    if (search.isExhaustive) {
        return {false, Tr::tr("%1 is not in the language: the search has tried every form that could lead to it."),
                title};
    }
    context.markUnfinished();
    context.note(Tr::tr("The bound is %L1 forms, each at most %L2 symbols longer than the word.")
                     .arg(bound.mostForms)
                     .arg(bound.longestForm - word.size()));
    return {std::nullopt, Tr::tr("A derivation of %1 was not found within the bound. There may still be one."), title};
}

Result runDerive(Context &context)
{
    const Grammar grammar = givenGrammar(context);
    const Notation &notation = context.request().notation;
    const TextWord word = parseWord(context.text(u"word"_s), terminalsOf(grammar));
    const Derived found = classify(grammar).type >= ChomskyType::ContextFree ? parseWith(grammar, word, context)
                                                                             : searchWith(grammar, word, context);
    Answer answer{found.isIn.value_or(false),
                  found.sentence.arg(shortenedWord(word, notation)),
                  {{u"answer"_s, found.isIn ? QJsonValue(*found.isIn) : QJsonValue()}}};
    if (Script *script = context.script(); script != nullptr && found.derivations.empty()) {
        script->say(answer.text);
    } else if (script != nullptr) {
        narrateDerivation(*script, found.title, grammar, found.derivations.front(),
                          found.trees.empty() ? nullptr : found.trees.data());
    }
    QJsonArray derivations;
    for (const Derivation &derivation : found.derivations) {
        answer.text += u'\n' + formsOf(grammar, derivation, notation, context.budget()).join(u" ⇒ ");
        derivations.append(QJsonArray::fromStringList(formsOf(grammar, derivation, {}, context.budget())));
    }
    answer.json.insert(u"derivations", derivations);
    if (!found.trees.empty()) {
        answer.json.insert(u"ambiguous", found.trees.size() > 1);
        answer.picture = share(diagramOfTrees(found.trees, notation, context.budget()));
    }
    return answer;
}

} // namespace

std::vector<Operation> grammarEntries()
{
    Operation type = question(u"grammar-type"_s, Tr::tr("Chomsky type"),
                              Tr::tr("Name a grammar’s type, and the rule that keeps it out of the next class"),
                              Category::Grammar, runGrammarType);
    type.operandCount = 0;
    type.options = {grammarOption()};

    Operation derive =
        question(u"derive"_s, Tr::tr("Derivation"), Tr::tr("Derive a word in a grammar, and draw its syntax tree"),
                 Category::Grammar, runDerive);
    derive.operandCount = 0;
    derive.hasPicture = true;
    derive.options = {grammarOption(),
                      {.id = u"word"_s,
                       .title = Tr::tr("Word"),
                       .kind = Option::Kind::Text,
                       .example = u"ab"_s,
                       .isRequired = true,
                       .isPositional = true},
                      {u"order"_s,
                       Tr::tr("Which variable is replaced first"),
                       Option::Kind::Choice,
                       {{u"leftmost"_s, Tr::tr("Leftmost")}, {u"rightmost"_s, Tr::tr("Rightmost")}}},
                      numberOption(u"forms"_s, Tr::tr("For types 0 and 1, the most forms to try"), 200'000, 1),
                      numberOption(u"slack"_s, Tr::tr("For type 0, how much longer than the word a form may be"), 8)};
    return {type, withWalkthrough(derive)};
}

} // namespace nerode
