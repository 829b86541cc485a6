#include "tests/support/context_free.h"

#include "core/algorithms/pushdown/membership.h"
#include "core/kinds/pushdown/pushdown.h"
#include "core/kinds/pushdown/pushdown_diagram.h"
#include "core/text/grammar/grammar_syntax.h"
#include "core/text/syntax/machine_syntax.h"
#include "tests/support/reference.h"

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

using TreeCounts = std::map<TextWord, int>;

TreeCounts countsOfBody(const Body &body, const Cfg &cfg, const std::vector<TreeCounts> &known, std::size_t length)
{
    TreeCounts counts{{{}, 1}};
    for (const CfgSymbol symbol : body) {
        const TreeCounts next =
            symbol.isVariable() ? known[indexOf(symbol.variable())] : TreeCounts{{{cfg.spell(symbol).text}, 1}};
        for (const auto &[start, startCount] : std::exchange(counts, {})) {
            for (const auto &[end, endCount] : next) {
                if (start.size() + end.size() <= length) {
                    TextWord word = start;
                    word.insert(word.end(), end.begin(), end.end());
                    counts[word] = std::min(2, counts[word] + (startCount * endCount));
                }
            }
        }
    }
    return counts;
}

struct SlowConfiguration
{
    State state;
    TextWord rest;
    StackWord stack;

    auto operator<=>(const SlowConfiguration &) const = default;

    bool accepts(const Pda &pda) const
    {
        const bool needsFinal = pda.acceptance != Acceptance::EmptyStack;
        const bool needsEmpty = pda.acceptance != Acceptance::FinalState;
        return rest.empty() && (!needsFinal || pda.states[state].isFinal) && (!needsEmpty || stack.empty());
    }

    bool take(const PdaMove &move, const Pda &pda)
    {
        const TextWord read = pda.inputs.spell(move.read);
        if (move.source != state || !std::ranges::equal(read, rest | std::views::take(read.size()))
            || !std::ranges::equal(move.pop, stack | std::views::take(move.pop.size()))) {
            return false;
        }
        state = move.target;
        rest.erase(rest.begin(), rest.begin() + std::ssize(read));
        stack.erase(stack.begin(), stack.begin() + std::ssize(move.pop));
        stack.insert(stack.begin(), move.push.begin(), move.push.end());
        return true;
    }
};

} // namespace

Cfg cfgFrom(const char *rules)
{
    Budget budget;
    return Cfg::of(parseGrammar(GrammarSource{rules}, budget).grammar);
}

QString rulesOf(const Cfg &cfg)
{
    Budget budget;
    return grammarText(cfg.toGrammar(), {}, budget);
}

Cfg randomCfg(Random &random, std::size_t variableCount, std::size_t ruleCount)
{
    Cfg cfg{Alphabet({"a", "b"}), {}};
    while (cfg.names.size() < variableCount) {
        cfg.names.append(std::string(1, "SABCDEFGH"[cfg.names.size()]));
    }
    for (std::size_t index = 0; index < ruleCount; ++index) {
        Production rule{idAt<Variable>(index < variableCount ? index : pick(random, variableCount)), {}};
        for (std::size_t left = pick(random, 3) + pick(random, 3); left > 0; --left) {
            rule.body.push_back(pick(random, 2) == 0 ? CfgSymbol(idAt<Symbol>(pick(random, 2)))
                                                     : idAt<Variable>(pick(random, variableCount)));
        }
        if (std::ranges::count(cfg.rules, rule) == 0) {
            cfg.rules.push_back(rule);
        }
    }
    return cfg;
}

std::vector<Cfg> testGrammars(std::size_t randomCount)
{
    Cfg empty{Alphabet({"a", "b"}), {}};
    const Variable start = empty.names.append("S");
    std::vector<Body> bodies(1);
    for (std::size_t index = 0; bodies[index].size() < 3; ++index) {
        for (const CfgSymbol symbol : Body{Symbol{0}, start}) {
            bodies.push_back(joined(Body(bodies[index]), Body{symbol}));
        }
    }
    std::vector<Cfg> all{empty};
    for (std::size_t first = 0; first < bodies.size(); ++first) {
        for (std::size_t second = first; second < bodies.size(); ++second) {
            all.push_back(empty);
            all.back().rules = {{start, bodies[first]}, {start, bodies[second]}};
            all.back().rules.resize(first == second ? 1 : 2);
        }
    }
    Random random(19);
    for (std::size_t count = 0; count < randomCount; ++count) {
        const std::size_t variableCount = 2 + pick(random, 3);
        all.push_back(randomCfg(random, variableCount, variableCount + 1 + pick(random, 5)));
    }
    return all;
}

std::map<TextWord, int> slowTreeCounts(const Cfg &cfg, std::size_t length)
{
    std::vector<TreeCounts> known(cfg.names.size());
    for (std::vector<TreeCounts> earlier; earlier != known;) {
        earlier = std::exchange(known, std::vector<TreeCounts>(cfg.names.size()));
        for (const auto &[head, body] : cfg.rules) {
            for (const auto &[word, count] : countsOfBody(body, cfg, earlier, length)) {
                known[indexOf(head)][word] = std::min(2, known[indexOf(head)][word] + count);
            }
        }
    }
    return known[indexOf(cfg.start)];
}

WordList slowWords(const Cfg &cfg, std::size_t length)
{
    WordList words;
    for (const auto &[word, count] : slowTreeCounts(cfg, length)) {
        words.insert(word);
    }
    return words;
}

bool isConcatenation(const TextWord &word, const WordList &starts, const WordList &ends)
{
    for (std::ptrdiff_t cut = 0; cut <= std::ssize(word); ++cut) {
        if (starts.contains({word.begin(), word.begin() + cut}) && ends.contains({word.begin() + cut, word.end()})) {
            return true;
        }
    }
    return false;
}

bool isRepetition(const TextWord &word, const WordList &pieces)
{
    for (std::ptrdiff_t cut = 1; cut <= std::ssize(word); ++cut) {
        if (pieces.contains({word.begin(), word.begin() + cut})
            && isRepetition({word.begin() + cut, word.end()}, pieces)) {
            return true;
        }
    }
    return word.empty();
}

std::vector<TextWord> inOrder(const WordList &words)
{
    std::vector<TextWord> ordered(words.begin(), words.end());
    std::ranges::stable_sort(ordered, {}, &TextWord::size);
    return ordered;
}

Diagram randomPushdown(Random &random, std::size_t stateCount)
{
    const auto wordOver = [&](const std::string &symbols, std::size_t length) {
        TextWord word(length);
        std::ranges::generate(word, [&] { return std::string(1, symbols[pick(random, symbols.size())]); });
        return word;
    };
    const auto usuallyOne = [&] { return (pick(random, 7) + 2) / 4; };
    Diagram diagram(pushdownKind());
    Properties properties = diagram.properties();
    properties.declaredAlphabet = Alphabet({"a", "b"});
    properties.setSetting(stackKey, wordOver("AZ", usuallyOne()));
    properties.setSetting(acceptanceKey, acceptanceId(static_cast<Acceptance>(pick(random, 3))));
    diagram.apply(properties);
    for (std::size_t index = 0; index < stateCount; ++index) {
        diagram.addState({"s" + std::to_string(index), index == 0 || pick(random, 8) == 0, pick(random, 2) == 0});
    }
    for (std::size_t count = 0; count < 3 * stateCount; ++count) {
        const EdgeKey key{idAt<StateId>(count % stateCount), idAt<StateId>(pick(random, stateCount))};
        const TextWord read = wordOver("ab", usuallyOne());
        const TextWord pop = wordOver("AZ", usuallyOne());
        diagram.addTransition(key, {read, {pop, wordOver("AZ", pick(random, 3))}});
    }
    return diagram;
}

Diagram homeworkPushdown()
{
    Diagram diagram(pushdownKind());
    for (std::size_t index = 0; index < 8; ++index) {
        diagram.addState({"q" + std::to_string(index), index == 0, index == 3 || index == 7});
    }
    const std::vector<std::tuple<int, QString, int>> edges{
        {0, u",/$"_s, 1}, {1, u"a,/A"_s, 1}, {1, u",/"_s, 2},  {2, u"b,A/"_s, 2}, {2, u",$/"_s, 3},
        {3, u"c,/"_s, 3}, {0, u",/$"_s, 4},  {4, u"a,/"_s, 4}, {4, u",/"_s, 5},   {5, u"b,/B"_s, 5},
        {5, u",/"_s, 6},  {6, u"c,B/"_s, 6}, {6, u",$/"_s, 7}};
    for (const auto &[from, label, to] : edges) {
        diagram.addTransition({static_cast<StateId>(from), static_cast<StateId>(to)},
                              MachineSyntax(pushdownKind()).parse(label).front());
    }
    return diagram;
}

bool slowlyAccepts(const Pda &pda, const TextWord &word)
{
    constexpr std::size_t highestStack = 6;
    std::vector<SlowConfiguration> open;
    std::ranges::transform(pda.initials(), std::back_inserter(open),
                           [&](State state) { return SlowConfiguration{state, word, pda.stack}; });
    for (std::set<SlowConfiguration> seen; !open.empty();) {
        const SlowConfiguration now = open.back();
        open.pop_back();
        if (now.accepts(pda)) {
            return true;
        }
        for (const PdaMove &move :
             now.stack.size() <= highestStack && seen.insert(now).second ? pda.moves : std::vector<PdaMove>()) {
            if (SlowConfiguration next = now; next.take(move, pda)) {
                open.push_back(next);
            }
        }
    }
    return false;
}

bool isAcceptingRun(const Pda &pda, const TextWord &word, const std::vector<std::size_t> &moves)
{
    return std::ranges::any_of(pda.initials(), [&](State initial) {
        SlowConfiguration now{initial, word, pda.stack};
        return std::ranges::all_of(moves, [&](std::size_t move) { return now.take(pda.moves[move], pda); })
            && now.accepts(pda);
    });
}

WordList acceptedWords(const Pda &pda, std::size_t length)
{
    Budget budget;
    const PdaRecognizer recognizer(pda, budget);
    WordList words;
    for (const TextWord &word : wordsUpTo(length, {"a", "b"})) {
        if (recognizer.accepts(numberedWord(word, pda.inputs), budget)) {
            words.insert(word);
        }
    }
    return words;
}

} // namespace nerode::test
