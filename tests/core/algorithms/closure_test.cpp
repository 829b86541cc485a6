// Each construction against its definition, on all short words.

#include "core/operations/catalog.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

using namespace Qt::StringLiterals;
using namespace nerode;
using namespace nerode::test;

class ClosureTest : public QObject
{
    Q_OBJECT

    using States = SlowNfa::States;
    using Definition = std::function<bool(const SlowNfa &first, const SlowNfa &second, const TextWord &word)>;

    std::vector<Diagram> m_inputs;

    static TextWord part(const TextWord &word, std::size_t from, std::size_t to)
    {
        return {word.begin() + static_cast<std::ptrdiff_t>(from), word.begin() + static_cast<std::ptrdiff_t>(to)};
    }

    static TextWord joined(TextWord word, const TextWord &more)
    {
        word.insert(word.end(), more.begin(), more.end());
        return word;
    }

    static States after(const SlowNfa &nfa, States states, const TextWord &word)
    {
        for (const std::string &symbol : word) {
            states = nfa.after(states, symbol);
        }
        return states;
    }

    static bool anyCut(const TextWord &word, const std::function<bool(const TextWord &, const TextWord &)> &holds)
    {
        return std::ranges::any_of(std::views::iota(std::size_t{0}, word.size() + 1), [&](std::size_t cut) {
            return holds(part(word, 0, cut), part(word, cut, word.size()));
        });
    }

    /// Every way to deal the symbols out to two words.
    static bool anyDeal(const TextWord &word, const std::function<bool(const TextWord &, const TextWord &)> &holds)
    {
        return std::ranges::any_of(std::views::iota(0U, 1U << word.size()), [&](unsigned mask) {
            std::array<TextWord, 2> hands;
            for (std::size_t place = 0; place < word.size(); ++place) {
                hands.at((mask >> place) & 1U).push_back(word[place]);
            }
            return holds(hands[0], hands[1]);
        });
    }

    static bool isInStar(const SlowNfa &nfa, const TextWord &word)
    {
        return word.empty() || anyCut(word, [&](const TextWord &x, const TextWord &y) {
                   return !x.empty() && nfa.accepts(x) && isInStar(nfa, y);
               });
    }

    static bool canFinishIn(const SlowNfa &nfa, const TextWord &word, std::size_t length)
    {
        States states = after(nfa, nfa.start(), word);
        for (std::size_t step = 0; step < length; ++step) {
            States next;
            std::ranges::for_each(nfa.alphabet,
                                  [&](const std::string &symbol) { next.merge(nfa.after(states, symbol)); });
            states = next;
        }
        return nfa.anyFinal(states);
    }

    static States beyond(const SlowNfa &nfa, const States &states) { return nfa.startingIn(states).reachableStates(); }

    static bool shareAWord(const SlowNfa &one, const SlowNfa &other)
    {
        return firstWordWhere({one, other}, [](const Verdicts &verdicts) { return verdicts[0] && verdicts[1]; })
            .has_value();
    }

    void check(const QString &id, const Definition &isIn, const OptionValues &options = {})
    {
        for (std::size_t index = 0; index < m_inputs.size(); ++index) {
            std::vector<Diagram> operands{m_inputs[index], m_inputs[(index * 7 + 3) % m_inputs.size()]};
            const SlowNfa first(operands[0]);
            const SlowNfa second(operands[1]);
            operands.resize(diagramCountOf(*findOperation(id)));
            const SlowNfa result(resultOf(id, operands, options));
            std::set<std::string> symbols = result.alphabet;
            symbols.insert(first.alphabet.begin(), first.alphabet.end());
            for (const TextWord &word : wordsUpTo(symbols.size() > 2 ? 3 : 4, symbols)) {
                QVERIFY2(result.accepts(word) == isIn(first, second, word),
                         qUtf8Printable(u"%1 of %2 on %3"_s.arg(id, textOf(operands[0]), Notation().word(word))));
            }
        }
    }

    /// Where the first automaton may be after a word, if reading a symbol does to its states what `step` says.
    static bool acceptsBy(const SlowNfa &nfa, const TextWord &word,
                          const std::function<States(const States &, const std::string &)> &step)
    {
        States states = nfa.start();
        for (const std::string &symbol : word) {
            states = step(states, symbol);
        }
        return nfa.anyFinal(states);
    }

    /// Whether the word is the images of an accepted word's symbols, none of which is empty. `isImage` tells those.
    static bool isImageFrom(const SlowNfa &nfa, const States &states, const TextWord &word,
                            const std::function<bool(const std::string &, const TextWord &)> &isImage)
    {
        return (word.empty() && nfa.anyFinal(states)) || anyCut(word, [&](const TextWord &x, const TextWord &y) {
                   return !x.empty() && std::ranges::any_of(nfa.alphabet, [&](const std::string &symbol) {
                       return isImage(symbol, x) && isImageFrom(nfa, nfa.after(states, symbol), y, isImage);
                   });
               });
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_inputs = randomAutomata(80, 4);
        const std::vector<Diagram> tiny = tinyAutomata();
        for (std::size_t index = 0; index < tiny.size(); index += 37) {
            m_inputs.push_back(tiny[index]);
        }
    }

    void rationalOperations()
    {
        check(u"star"_s, [](const auto &a, const auto &, const auto &word) { return isInStar(a, word); });
        check(u"plus"_s, [](const auto &a, const auto &, const auto &word) {
            return word.empty() ? a.accepts(word) : isInStar(a, word);
        });
        check(u"juxtapose"_s,
              [](const auto &a, const auto &b, const auto &word) { return a.accepts(word) || b.accepts(word); });
        check(u"concat"_s, [](const auto &a, const auto &b, const auto &word) {
            return anyCut(word, [&](const auto &x, const auto &y) { return a.accepts(x) && b.accepts(y); });
        });
        check(u"shuffle"_s, [](const auto &a, const auto &b, const auto &word) {
            return anyDeal(word, [&](const auto &x, const auto &y) { return a.accepts(x) && b.accepts(y); });
        });
    }

    void partsOfWords()
    {
        check(u"prefixes"_s, [](const auto &a, const auto &, const auto &word) {
            return a.anyFinal(beyond(a, after(a, a.start(), word)));
        });
        check(u"suffixes"_s, [](const auto &a, const auto &, const auto &word) {
            return a.anyFinal(after(a, a.reachableStates(), word));
        });
        check(u"factors"_s, [](const auto &a, const auto &, const auto &word) {
            return a.anyFinal(beyond(a, after(a, a.reachableStates(), word)));
        });
        check(u"subsequences"_s, [](const SlowNfa &a, const auto &, const TextWord &word) {
            States states = a.reachableStates();
            std::ranges::for_each(word,
                                  [&](const std::string &symbol) { states = beyond(a, a.after(states, symbol)); });
            return a.anyFinal(states);
        });
        check(u"supersequences"_s, [](const auto &a, const auto &, const auto &word) {
            return anyDeal(word, [&](const auto &x, const auto &) { return a.accepts(x); });
        });
        check(u"minimal-words"_s, [](const auto &a, const auto &, const auto &word) {
            return a.accepts(word)
                && !anyDeal(word, [&](const auto &x, const auto &rest) { return !rest.empty() && a.accepts(x); });
        });
    }

    void quotients()
    {
        check(u"left-quotient"_s, [](const SlowNfa &a, const SlowNfa &b, const TextWord &word) {
            const SlowNfa backwards = a.reversed();
            return shareAWord(backwards.startingIn(after(backwards, backwards.start(), {word.rbegin(), word.rend()})),
                              b.reversed());
        });
        check(u"right-quotient"_s, [](const auto &a, const auto &b, const auto &word) {
            return shareAWord(a.startingIn(after(a, a.start(), word)), b);
        });
    }

    void rootsAndShifts()
    {
        check(u"half"_s,
              [](const auto &a, const auto &, const auto &word) { return canFinishIn(a, word, word.size()); });
        check(u"log"_s, [](const auto &a, const auto &, const auto &word) {
            return canFinishIn(a, word, std::size_t{1} << word.size());
        });
        check(u"sqrt"_s, [](const auto &a, const auto &, const auto &word) { return a.accepts(joined(word, word)); });
        check(u"cycle"_s, [](const auto &a, const auto &, const auto &word) {
            return anyCut(word, [&](const auto &y, const auto &x) { return a.accepts(joined(x, y)); });
        });
        // The result has a state for each element of the monoid, so only small inputs are quick.
        const std::vector<Diagram> all = m_inputs;
        std::erase_if(m_inputs, [](const Diagram &input) { return SlowNfa(input).classCount() > 4; });
        check(u"root"_s, [](const SlowNfa &a, const auto &, const TextWord &word) {
            std::set<States> seen;
            for (States states = after(a, a.start(), word); seen.insert(states).second;) {
                states = after(a, states, word);
            }
            return std::ranges::any_of(seen, [&](const States &states) { return a.anyFinal(states); });
        });
        m_inputs = all;
    }

    void morphisms()
    {
        check(u"inverse-map"_s,
              [](const SlowNfa &a, const auto &, const TextWord &word) {
                  const std::map<std::string, TextWord> images{{"0", {"a", "b"}}, {"1", {}}, {"2", {"a"}}};
                  return acceptsBy(a, word, [&](const States &states, const std::string &symbol) {
                      return images.contains(symbol) ? after(a, states, images.at(symbol)) : States();
                  });
              },
              {{u"map"_s, u"0=\"a\" \"b\", 1=, 2=a"_s}});
        check(u"map"_s,
              [](const SlowNfa &a, const auto &, const TextWord &word) {
                  return isImageFrom(a, a.start(), word, [](const std::string &symbol, const TextWord &x) {
                      return x == (symbol == "a" ? TextWord{"b", "0"} : TextWord{symbol});
                  });
              },
              {{u"map"_s, u"a=b0"_s}});
        check(u"substitute"_s,
              [](const SlowNfa &a, const auto &, const TextWord &word) {
                  return isImageFrom(a, a.start(), word, [](const std::string &symbol, const TextWord &x) {
                      return symbol == "a" ? x.size() <= 2 && std::ranges::count(x, "0") == std::ssize(x)
                                           : x == TextWord{symbol};
                  });
              },
              {{u"map"_s, u"a=0{1,2}"_s}});
        QCOMPARE(textOf(resultOf(u"map"_s, {automaton(u">p *q : p a q"_s)}, {{u"map"_s, u"a="_s}})),
                 u">p *q : p - q"_s);
    }

    void languagesOfAState()
    {
        const Diagram input = automaton(u">p q *r : p a q, q b r"_s);
        QCOMPARE(textOf(resultOf(u"pre-language"_s, {input}, {{u"state"_s, u"q"_s}})), u">p *q r : p a q, q b r"_s);
        QCOMPARE(textOf(resultOf(u"post-language"_s, {input}, {{u"state"_s, u"q"_s}})), u"p >q *r : p a q, q b r"_s);
    }

    void witnessesBlowUp()
    {
        const auto generated = [](const QString &family, int size) {
            return resultOf(u"generate"_s, {}, {{u"family"_s, family}, {u"size"_s, QString::number(size)}});
        };
        for (int size = 2; size <= 5; ++size) {
            const std::size_t power = std::size_t{1} << static_cast<unsigned>(size);
            QCOMPARE(SlowNfa(generated(u"nth-from-end"_s, size)).classCount(), power);
            QCOMPARE(SlowNfa(generated(u"complement-blow-up"_s, size)).classCount(), power + 1);
            QCOMPARE(SlowNfa(resultOf(u"suffixes"_s, {generated(u"quotient-blow-up"_s, size)})).classCount(),
                     power - 1);
            const SlowNfa random(generated(u"random-dfa"_s, size));
            QVERIFY(random.isDeterministic() && random.isComplete() && std::ssize(random.reachableStates()) == size);
        }
        QCOMPARE(resultOf(u"root"_s, {generated(u"all-maps"_s, 4)}).stateCount(), 256U);
        QCOMPARE(textOf(generated(u"random-nfa"_s, 9)), textOf(generated(u"random-nfa"_s, 9)));
        QVERIFY(textOf(generated(u"random-nfa"_s, 4))
                != textOf(resultOf(u"generate"_s, {}, {{u"family"_s, u"random-nfa"_s}, {u"seed"_s, u"2"_s}})));
    }
};

const Registration<ClosureTest> closureTest;
#include "closure_test.moc"
