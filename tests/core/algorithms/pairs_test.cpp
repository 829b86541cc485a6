// The product and equivalence.
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class PairsTest : public QObject
{
    Q_OBJECT

    void checkProduct(const QString &operation, const std::function<bool(bool, bool)> &connective)
    {
        for (const std::vector<Diagram> &pair : m_pairs) {
            const std::vector automata{SlowNfa(pair[0]), SlowNfa(pair[1]), SlowNfa(resultOf(operation, pair))};
            std::set<std::string> united = automata[0].alphabet;
            united.insert(automata[1].alphabet.begin(), automata[1].alphabet.end());
            const auto isWrong = [&](const Verdicts &verdicts) {
                return connective(verdicts[0], verdicts[1]) != verdicts[2];
            };
            QVERIFY2(!firstWordWhere(automata, isWrong) && automata[2].alphabet == united,
                     qUtf8Printable(textOf(pair[0]) + u" | "_s + textOf(pair[1])));
        }
    }

private Q_SLOTS:
    void initTestCase()
    {
        // All pairs with at most one state each, every tiny automaton with some other, and random pairs.
        const std::vector<Diagram> tiny = tinyAutomata();
        Random random(1);
        for (const Diagram &first : tiny) {
            m_pairs.push_back({first, tiny[pick(random, tiny.size())]});
            for (const Diagram &second : first.stateCount() < 2 ? std::span(tiny) : std::span<const Diagram>()) {
                if (second.stateCount() < 2) {
                    m_pairs.push_back({first, second});
                }
            }
        }
        const std::vector<Diagram> larger = randomAutomata(400, 5);
        for (const Diagram &first : larger) {
            m_pairs.push_back({first, larger[pick(random, larger.size())]});
            m_pairs.push_back({first, resultOf(u"minimize"_s, {first})});
        }
    }

    void intersection() { checkProduct(u"intersect"_s, std::logical_and()); }
    void unionOfTwo() { checkProduct(u"union"_s, std::logical_or()); }
    void difference() { checkProduct(u"difference"_s, std::greater()); }
    void symmetricDifference() { checkProduct(u"xor"_s, std::not_equal_to()); }

    void equivalenceFindsTheFirstShortestCounterexample()
    {
        for (const std::vector<Diagram> &pair : m_pairs) {
            const auto answer = std::get<Answer>(outcomeOf(u"equivalent"_s, pair).result);
            const std::optional<TextWord> expected = firstDifference(SlowNfa(pair[0]), SlowNfa(pair[1]));
            QVERIFY2(answer.witness == expected && answer.isYes() == !expected,
                     qUtf8Printable(textOf(pair[0]) + u" | "_s + textOf(pair[1])));
            if (expected) {
                QCOMPARE(answer.json[u"accepted_by"].toInt(), SlowNfa(pair[0]).accepts(*expected) ? 1 : 2);
            }
        }
    }

    void unitingAlphabetsIsSaid()
    {
        const Outcome outcome =
            outcomeOf(u"intersect"_s, {automaton(u">*p : p a p"_s), automaton(u">*q : q a q, q b q"_s)});
        QCOMPARE(outcome.notes, QStringList{u"The alphabets differ, so they were united: {a, b}."_s});
        QCOMPARE(textOf(diagramOf(outcome)), u">*(p,q) : (p,q) a (p,q)"_s);
    }

private:
    std::vector<std::vector<Diagram>> m_pairs;
};

const Registration<PairsTest> pairsTest;
#include "pairs_test.moc"
