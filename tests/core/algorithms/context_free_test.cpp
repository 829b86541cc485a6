#include "core/algorithms/decide/run.h"
#include "core/algorithms/grammar/bounded_language.h"
#include "core/algorithms/grammar/combine_grammars.h"
#include "core/algorithms/grammar/earley.h"
#include "core/algorithms/grammar/left_recursion.h"
#include "core/algorithms/grammar/normal_forms.h"
#include "core/algorithms/grammar/pumping_parts.h"
#include "core/algorithms/grammar/shortest_words.h"
#include "core/algorithms/grammar/simplify.h"
#include "core/algorithms/grammar/subword_closures.h"
#include "core/algorithms/parsing/cyk.h"
#include "core/algorithms/pushdown/triples.h"
#include "core/model/automata/compiled_diagram.h"
#include "tests/support/context_free.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class ContextFreeTest : public QObject
{
    Q_OBJECT

    using Transformation = void (*)(Rewriter &);

    Cfg transformed(const Cfg &cfg, Transformation transform)
    {
        Rewriter grammar(cfg, m_budget, {});
        transform(grammar);
        return grammar.current();
    }

    /// Slow words would take too long for a large result, and the fast ones have a test of their own.
    WordList fastWords(const Cfg &cfg, std::size_t length)
    {
        const std::vector<TextWord> words = spelledWords(firstWords(cfg, 1'000, length, m_budget), cfg.terminals);
        return {words.begin(), words.end()};
    }

    static bool hasOnlyStartEmpty(const Cfg &cfg)
    {
        return std::ranges::all_of(cfg.rules, [&](const Production &rule) {
            return !rule.body.empty() || (rule.head == cfg.start && !cfg.isInSomeBody(cfg.start));
        });
    }

    /// With a letter t for each terminal, and V for each variable.
    static bool allBodiesMatch(const Cfg &cfg, const QString &pattern)
    {
        const QRegularExpression shape(QRegularExpression::anchoredPattern(pattern));
        return std::ranges::all_of(cfg.rules, [&](const Production &rule) {
            QString letters;
            std::ranges::for_each(rule.body, [&](CfgSymbol symbol) { letters += symbol.isVariable() ? u'V' : u't'; });
            return shape.match(letters).hasMatch();
        });
    }

    static bool isSlowlyLeftRecursive(const Cfg &cfg)
    {
        std::set<std::pair<Variable, Variable>> corners;
        const VariableSet nullable = nullableVariables(cfg);
        for (std::size_t count = 1; std::exchange(count, corners.size()) != corners.size();) {
            for (const auto &[head, body] : cfg.rules) {
                for (std::size_t place = 0; place < body.size() && body[place].isVariable()
                     && (place == 0 || nullable.contains(body[place - 1]));
                     ++place) {
                    corners.emplace(head, body[place].variable());
                    for (const Variable further : cfg.variables()) {
                        if (corners.contains({body[place].variable(), further})) {
                            corners.emplace(head, further);
                        }
                    }
                }
            }
        }
        return std::ranges::any_of(corners, [](const auto &pair) { return pair.first == pair.second; });
    }

    static bool isSubsequence(const TextWord &part, const TextWord &whole)
    {
        auto next = part.begin();
        for (const std::string &symbol : whole) {
            next += next != part.end() && *next == symbol ? 1 : 0;
        }
        return next == part.end();
    }

    static bool startsAlikeTwice(const Cfg &cfg)
    {
        std::set<std::pair<Variable, CfgSymbol>> starts;
        return std::ranges::any_of(cfg.rules, [&](const Production &rule) {
            return !rule.body.empty() && !starts.emplace(rule.head, rule.body.front()).second;
        });
    }

    Budget m_budget;

private Q_SLOTS:
    void wordsAreListedInOrder()
    {
        for (const Cfg &cfg : testGrammars(300)) {
            const std::vector<TextWord> wanted = inOrder(slowWords(cfg, 5));
            QVERIFY2(spelledWords(firstWords(cfg, 1'000, 5, m_budget), cfg.terminals) == wanted,
                     qUtf8Printable(rulesOf(cfg)));
            if (wanted.size() >= 3) {
                QCOMPARE(spelledWords(firstWords(cfg, 3, std::nullopt, m_budget), cfg.terminals),
                         std::vector(wanted.begin(), wanted.begin() + 3));
            }
            const std::optional<Word> shortest = shortestWord(cfg, m_budget);
            QVERIFY(wanted.empty() ? !shortest || shortest->size() > 5
                                   : cfg.terminals.spell(shortest.value()) == wanted.front());
        }
    }

    void bothParsersFindTheWordsAndTheAmbiguousOnes()
    {
        int ambiguousCount = 0;
        for (const Cfg &cfg : testGrammars(200)) {
            std::map<TextWord, int> counts = slowTreeCounts(cfg, 5);
            const Grammar grammar = cfg.toGrammar();
            const Cfg normal = chomskyForm(cfg, m_budget);
            std::optional<TextWord> firstAmbiguous;
            for (const TextWord &word : wordsUpTo(5, {"a", "b"})) {
                QVERIFY2(std::ssize(syntaxTrees(grammar, word, m_budget)) == counts[word],
                         qUtf8Printable(rulesOf(cfg)));
                QCOMPARE(CykTable(normal, numberedWord(word, cfg.terminals), m_budget).accepts(), counts[word] > 0);
                firstAmbiguous = !firstAmbiguous && counts[word] > 1 ? word : firstAmbiguous;
            }
            const std::optional<Word> witness = findAmbiguity(cfg, 5, m_budget).witness;
            QVERIFY2((witness ? std::optional(cfg.terminals.spell(*witness)) : std::nullopt) == firstAmbiguous,
                     qUtf8Printable(rulesOf(cfg)));
            ambiguousCount += witness ? 1 : 0;
        }
        QVERIFY(ambiguousCount > 50);
    }

    void cykWorksBeyondOneBlockOfBits()
    {
        const Cfg cfg = chomskyForm(cfgFrom("S -> aSb | SS | ab"), m_budget);
        Word word(70, Symbol{0});
        word.resize(140, Symbol{1});
        word.insert(word.end(), {Symbol{0}, Symbol{1}});
        QVERIFY(CykTable(cfg, word, m_budget).accepts());
        word[100] = Symbol{0};
        QVERIFY(!CykTable(cfg, word, m_budget).accepts());
    }

    void rightRecursionTakesLinearMemory()
    {
        Budget small({.memoryBytes = std::size_t{32} << 20U});
        const Grammar grammar = cfgFrom("S -> aS | a").toGrammar();
        QCOMPARE(syntaxTrees(grammar, TextWord(50'000, "a"), small).at(0).nodes.size(), 100'000);
    }

    void eachTransformationKeepsTheWordsAndHasItsForm()
    {
        const std::vector<std::pair<Transformation, std::function<bool(const Cfg &)>>> promises{
            {removeUseless, [](const Cfg &cfg) { return cfg.rules.empty() || uselessVariables(cfg).empty(); }},
            {removeEmptyRules, hasOnlyStartEmpty},
            {removeUnitRules, [](const Cfg &cfg) { return allBodiesMatch(cfg, u"(?!V$).*"_s); }},
            {makeChomskyForm,
             [](const Cfg &cfg) {
                 return hasOnlyStartEmpty(cfg) && allBodiesMatch(cfg, u"|t|VV"_s) && isInChomskyForm(cfg);
             }},
            {makeGreibachForm,
             [](const Cfg &cfg) {
                 return hasOnlyStartEmpty(cfg) && allBodiesMatch(cfg, u"|tV*"_s) && isInGreibachForm(cfg);
             }},
            {removeLeftRecursion, std::not_fn(isSlowlyLeftRecursive)},
            {factorLeft, std::not_fn(startsAlikeTwice)}};
        m_budget = Budget({.states = 20'000});
        int tooLargeCount = 0;
        for (const Cfg &cfg : testGrammars(250)) {
            const WordList words = slowWords(cfg, 5);
            QCOMPARE(!leftRecursiveVariables(cfg, m_budget).empty(), isSlowlyLeftRecursive(cfg));
            for (const auto &[transform, hasForm] : promises) {
                try {
                    const Cfg result = transformed(cfg, transform);
                    QVERIFY2(fastWords(result, 5) == words && hasForm(result),
                             qUtf8Printable(rulesOf(cfg) + u"\nbecame\n"_s + rulesOf(result)));
                } catch (const LimitExceeded &exceeded) {
                    QCOMPARE(exceeded.resource(), Resource::GrammarSize);
                    ++tooLargeCount;
                }
            }
        }
        m_budget = Budget();
        QVERIFY2(tooLargeCount < 15, qPrintable(QString::number(tooLargeCount)));
    }

    void theTextbooksResultsComeOut()
    {
        QCOMPARE(rulesOf(transformed(cfgFrom("E -> E + T | T\nT -> x"), removeLeftRecursion)),
                 u"E -> TX\nT -> x\nX -> +TX | ε"_s);
        QCOMPARE(rulesOf(transformed(cfgFrom("S -> AB | a\nA -> b"), removeUseless)), u"S -> a"_s);
        QCOMPARE(rulesOf(transformed(cfgFrom("S -> aSb | ε"), removeEmptyRules)), u"Z -> S | ε\nS -> aSb | ab"_s);
    }

    void manyNullableVariablesInOneBodyBlowUpOnlyWhereTheyMust()
    {
        std::string rules = "S -> ABCDEFGHIJKLMNOPQR";
        for (const char name : std::string("ABCDEFGHIJKLMNOPQR")) {
            rules += std::string("\n") + name + " -> a | ε";
        }
        const Cfg cfg = cfgFrom(rules.c_str());
        QVERIFY(chomskyForm(cfg, m_budget).rules.size() < 400);
        Budget small({.states = 10'000});
        Rewriter grammar(cfg, small, {});
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, removeEmptyRules(grammar));
    }

    void theFirstDifferenceIsFound()
    {
        const std::vector<Cfg> all = testGrammars(150);
        for (std::size_t index = 1; index < all.size(); ++index) {
            const WordList first = slowWords(all[index - 1], 5);
            const WordList second = slowWords(all[index], 5);
            WordList different;
            std::ranges::set_symmetric_difference(first, second, std::inserter(different, different.end()));
            const auto [difference, length] = compareUpTo(all[index - 1], all[index], 5, m_budget);
            QCOMPARE(difference.has_value(), !different.empty());
            if (difference) {
                QCOMPARE(all[index].terminals.spell(difference->word), inOrder(different).front());
                QCOMPARE(difference->isAcceptedByFirst, first.contains(inOrder(different).front()));
            } else {
                QCOMPARE(length, 5);
            }
        }
    }

    void aSearchThatRunsOutOfMemorySaysHowFarItCame()
    {
        const Cfg cfg = cfgFrom("S -> aSa | bSb | cSc | ε");
        Budget small({.memoryBytes = 1 << 18});
        const auto [difference, length] = compareUpTo(cfg, cfg, 40, small);
        QVERIFY(!difference && length > 4 && length < 40);
    }

    void finiteLanguagesAreCountedAndOthersPumped()
    {
        int finiteCount = 0;
        for (const Cfg &cfg : testGrammars(300)) {
            if (const std::optional<PumpingParts> parts = findPumpingParts(cfg, m_budget)) {
                const auto &[u, v, w, x, y] = *parts;
                QVERIFY(!v.empty() || !x.empty());
                for (const std::vector<Word> &pieces : {std::vector{u, w, y}, std::vector{u, v, v, w, x, x, y}}) {
                    Word word;
                    std::ranges::copy(pieces | std::views::join, std::back_inserter(word));
                    QVERIFY2(derives(cfg, word, m_budget), qUtf8Printable(rulesOf(cfg)));
                }
                continue;
            }
            const std::size_t longest = longestWordLength(cfg, m_budget).value();
            const std::vector<TextWord> words = inOrder(slowWords(cfg, longest + 4));
            QVERIFY2(words.empty() ? longest == 0 : words.back().size() == longest, qUtf8Printable(rulesOf(cfg)));
            QCOMPARE(countWords(cfg, m_budget), std::to_string(words.size()));
            ++finiteCount;
        }
        QVERIFY(finiteCount > 50);
    }

    void theClosuresHaveTheirWords()
    {
        Random random(5);
        for (int round = 0; round < 120; ++round) {
            const Cfg first = randomCfg(random, 2, 5);
            const Cfg second = randomCfg(random, 3, 6);
            const Diagram regular = randomDfa(random, 3, 2, false);
            const WordList ones = slowWords(first, 4);
            const WordList others = slowWords(second, 4);
            const WordList united = fastWords(unionOf(first, second), 4);
            const WordList joinedUp = fastWords(concatenationOf(first, second), 4);
            const WordList repeated = fastWords(starOf(first), 4);
            const WordList reversed = fastWords(reversalOf(first), 4);
            const Nfa nfa = CompiledDiagram(regular, m_budget).nfa();
            const Alphabet alphabet = nfa.alphabet().united(first.terminals);
            const WordList common =
                fastWords(intersectionOf(first.over(alphabet), nfa.over(alphabet), numbering("q"), m_budget).cfg, 4);
            for (const TextWord &word : wordsUpTo(4, {"a", "b"})) {
                QCOMPARE(united.contains(word), ones.contains(word) || others.contains(word));
                QCOMPARE(joinedUp.contains(word), isConcatenation(word, ones, others));
                QCOMPARE(repeated.contains(word), isRepetition(word, ones));
                QCOMPARE(reversed.contains(word), ones.contains({word.rbegin(), word.rend()}));
                QCOMPARE(common.contains(word), ones.contains(word) && SlowNfa(regular).accepts(word));
            }
        }
    }

    void subsequencesAndSupersequencesAreExact()
    {
        for (const Cfg &cfg : testGrammars(120)) {
            const WordList words = slowWords(cfg, 4);
            const Nfa below = subsequences(cfg, m_budget);
            const Nfa above = supersequences(cfg, m_budget);
            for (const TextWord &word : wordsUpTo(4, {"a", "b"})) {
                const bool hasPart =
                    std::ranges::any_of(words, [&](const TextWord &each) { return isSubsequence(each, word); });
                QVERIFY2(accepts(above, word, m_budget) == hasPart, qUtf8Printable(rulesOf(cfg)));
                // The word that it is a part of may be long, so that is looked for in an intersection.
                std::vector<Transition> transitions;
                StateFlags finals(word.size(), false);
                for (const State state : firstIds<State>(indexOf(finals.append(true)) + 1)) {
                    transitions.insert(transitions.end(), {{state, Symbol{0}, state}, {state, Symbol{1}, state}});
                    if (indexOf(state) < word.size()) {
                        transitions.push_back(
                            {state, cfg.terminals.find(word[indexOf(state)]).value(), idAt<State>(indexOf(state) + 1)});
                    }
                }
                const Nfa holders(cfg.terminals, {State{0}}, finals, transitions);
                const bool isPart = !intersectionOf(cfg, holders, numbering("q"), m_budget).cfg.rules.empty();
                QVERIFY2(accepts(below, word, m_budget) == isPart, qUtf8Printable(rulesOf(cfg)));
            }
        }
    }
};

const Registration<ContextFreeTest> contextFreeTest;

#include "context_free_test.moc"
