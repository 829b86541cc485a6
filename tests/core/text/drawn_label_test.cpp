#include "core/text/syntax/drawn_label.h"
#include "core/text/syntax/label_syntax.h"
#include "tests/support/automata.h"
#include "tests/support/registry.h"

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class DrawnLabelTest : public QObject
{
    Q_OBJECT

    using Symbols = std::set<std::string>;

    static Symbols numbered(const std::string &stem, int first, int last, int step = 1)
    {
        Symbols symbols;
        for (int number = first; number <= last; number += step) {
            symbols.insert(stem + std::to_string(number));
        }
        return symbols;
    }

    static Symbols without(Symbols symbols, const Symbols &others)
    {
        std::erase_if(symbols, [&](const std::string &symbol) { return others.contains(symbol); });
        return symbols;
    }

    static QString labelOf(const Symbols &symbols, const Symbols &alphabet, LabelLength length = LabelLength::Short)
    {
        std::vector<TextWord> words;
        for (const std::string &symbol : symbols) {
            words.push_back({symbol});
        }
        return drawnLabel(words, Alphabet({alphabet.begin(), alphabet.end()}), {}, length);
    }

    /// Reads a label of numbers as a person would.
    static Symbols meaningOf(const QString &label, const Symbols &alphabet)
    {
        if (label.startsWith(u'Σ')) {
            return label.size() == 1 ? alphabet : without(alphabet, meaningOf(label.sliced(3).chopped(1), alphabet));
        }
        Symbols symbols;
        for (const QString &item : label.split(u", "_s)) {
            symbols.merge(numbered({}, item.section(u'–', 0, 0).toInt(), item.section(u'–', -1).toInt()));
        }
        return symbols;
    }

private Q_SLOTS:
    void numbersSortAsNumbers()
    {
        const Symbols alphabet = numbered({}, 0, 200);
        QCOMPARE(labelOf({"10", "2", "100"}, alphabet), u"2, 10, 100"_s);
        QCOMPARE(labelOf(numbered({}, 8, 21), alphabet), u"8–21"_s);
        QCOMPARE(labelOf(numbered("s", 1, 30), numbered("s", 1, 99)), u"s1–s30"_s);
    }

    void aFewSymbolsAreListedEvenIfTheyAreAll() { QCOMPARE(labelOf({"a", "b"}, {"a", "b"}), u"a, b"_s); }

    void mostOfALargeAlphabetIsSigma()
    {
        Symbols bytes;
        for (char16_t code = 0; code < 256; ++code) {
            bytes.insert(QString(QChar(code)).toStdString());
        }
        QCOMPARE(labelOf(bytes, bytes), u"Σ"_s);
        QCOMPARE(labelOf(without(bytes, {"a"}), bytes), u"Σ∖{a}"_s);
        // Where Σ is a symbol, it cannot stand for the alphabet.
        Symbols greek = bytes;
        greek.insert("Σ");
        QVERIFY(!labelOf(bytes, greek).contains(u'Σ'));
    }

    void aListWithNoPatternIsCutAndSaysByHowMuch()
    {
        const Symbols evens = numbered({}, 0, 1'998, 2);
        const Symbols alphabet = numbered({}, 0, 1'999);
        QCOMPARE(labelOf(evens, alphabet), u"0, 2, 4, 6, 8, … (+995)"_s);
        QVERIFY(meaningOf(labelOf(evens, alphabet, LabelLength::Full), alphabet) == evens);
    }

    void aShortLabelMeansJustItsSymbols()
    {
        const Symbols alphabet = numbered({}, 0, 29);
        Random random(8);
        int sigmaCount = 0;
        for (std::size_t round = 0; round < 2'000; ++round) {
            Symbols symbols{"7"};
            std::ranges::copy_if(alphabet, std::inserter(symbols, symbols.end()),
                                 [&](const std::string &) { return pick(random, 10) <= round % 10; });
            const QString label = labelOf(symbols, alphabet);
            QVERIFY2(isCutList(label) || meaningOf(label, alphabet) == symbols, qUtf8Printable(label));
            sigmaCount += static_cast<int>(label.startsWith(u"Σ∖"));
        }
        QCOMPARE_GT(sigmaCount, 100);
    }

    void typedMathematicsIsOneSymbolAndIsEditedAsItWasTyped()
    {
        const QString typed = uR"(\alpha, a_1)"_s;
        const Alphabet alphabet = withTypedMath({}, typed);
        const std::vector<TextWord> words = parseLabel(typed, alphabet);
        QVERIFY(words == (std::vector<TextWord>{{"\\alpha"}, {"a_1"}}));
        QCOMPARE(editableLabel(words, alphabet), typed);
    }
};

const Registration<DrawnLabelTest> drawnLabelTest;
#include "drawn_label_test.moc"
