#include "core/text/latex.h"
#include "core/text/math_text.h"
#include "core/text/notation.h"
#include "tests/support/automata.h"
#include "tests/support/registry.h"

#include <QTextDocumentFragment>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class MathTextTest : public QObject
{
    Q_OBJECT

    /// With [ ] round a subscript, and < > round a superscript.
    static QString read(const QString &text, Markup markup = Markup::Math)
    {
        QString shown;
        for (const auto &[part, level] : readMath(text, markup)) {
            if (level == TextPiece::Level::Subscript) {
                shown += u'[' + part + u']';
            } else {
                shown += level == TextPiece::Level::Superscript ? u'<' + part + u'>' : part;
            }
        }
        return shown;
    }

private Q_SLOTS:
    void simpleMathematicsIsRead()
    {
        const QList<std::pair<QString, QString>> cases{{u"q_{even}"_s, u"q[even]"_s},
                                                       {u"q_12"_s, u"q[12]"_s},
                                                       {u"q^2"_s, u"q<2>"_s},
                                                       {u"q''"_s, u"q′′"_s},
                                                       {u"q_1^2"_s, u"q[1]<2>"_s},
                                                       {uR"(\alpha)"_s, u"α"_s},
                                                       {uR"(q_\alpha)"_s, u"q[α]"_s},
                                                       {uR"(\Sigma^*)"_s, u"Σ<*>"_s},
                                                       {u"(ab)^+"_s, u"(ab)<+>"_s},
                                                       {u"{q_0,q_1'}"_s, u"{q[0],q[1]′}"_s},
                                                       {uR"(a^nb^n, n \geq 0)"_s, u"a<n>b<n>, n ≥ 0"_s}};
        for (const auto &[typed, shown] : cases) {
            QCOMPARE(read(typed), shown);
            QCOMPARE(read(typed, Markup::None), typed);
        }
    }

    void nothingElseBecomesMarkup()
    {
        for (const QString &text :
             {u"start_state"_s, u"q_even"_s, u"my_q_1"_s, u"_x"_s, u"x_"_s, u"^_^"_s, u"q_{open"_s, u"q_{}"_s,
              u"it's"_s, u"'a'"_s, u"the students' a's"_s, uR"(\input{x})"_s, uR"(\alphabet)"_s, uR"(C:\temp)"_s,
              u"$x$"_s, u"**b**"_s, u"q0"_s}) {
            QCOMPARE(read(text), text);
            QVERIFY(!holdsMath(text));
        }
    }

    void onlyANameHasASubscriptWithoutASign()
    {
        QCOMPARE(read(u"{s1,s12}"_s, Markup::Name), u"{s[1],s[12]}"_s);
        QCOMPARE(read(u"state1"_s, Markup::Name), u"state1"_s);
        QCOMPARE(plainMath(u"q0'"_s, Markup::Name), u"q₀′"_s);
    }

    void itIsRealMathematicsInLatex()
    {
        LatexText latex;
        QCOMPARE(latex.math(u"q^2"_s, Markup::Name), u"q^2"_s);
        QCOMPARE(latex.math(u"q_{even}"_s, Markup::Name), uR"(q_{\mathit{even}})"_s);
        QCOMPARE(latex.math(u"q'"_s, Markup::Name), u"q'"_s);
        QCOMPARE(latex.math(uR"(\alpha)"_s, Markup::Name), uR"({\alpha})"_s);
        QCOMPARE(latex.prose(u"Take a^n now"_s, Markup::Math), u"Take $a^n$ now"_s);
    }

    void escapedBracesAreBraces()
    {
        QCOMPARE(plainMath(uR"(\{a^n \mid n \ge 0\}^2)"_s, Markup::Math), u"{aⁿ ∣ n ≥ 0}²"_s);
    }

    void aWordCanBeTypedAsItIsDrawn()
    {
        const Alphabet alphabet(std::vector<std::string>{"\\alpha", "a_1", "\\beta", "β"});
        const TextWord word{"\\alpha", "a_1", "β"};
        QCOMPARE(Notation{.usesSubscripts = true}.word(word), u"α a₁ β"_s);
        QVERIFY(parseWord(u"α a₁ β"_s, alphabet) == word);
        QVERIFY(parseWord(u"αa_1β"_s, alphabet) == word);
    }

    void pdfLatexHasTheSignsOfOurOwnSentences()
    {
        LatexText latex;
        QCOMPARE(latex.prose(u"✓ ✗ uvᵏw"_s, Markup::None), uR"($\surd$ $\times$ u$v^k$w)"_s);
        latex.prose(u"„ä“ ¿«ñ»? 1º ℕ ●"_s, Markup::None);
        QCOMPARE(latex.notices(), QStringList());
    }

    void randomTextLosesNoLetterAndAddsNoTag()
    {
        const QStringList parts = uR"(q|1|_|^|{|}|'|\| |<b>|&|\in|$|%)"_s.split(u'|');
        const auto lettersOf = [](QString text) {
            return text.removeIf([](QChar c) { return !u"q1b"_s.contains(c); });
        };
        Random random(6);
        for (int round = 0; round < 4'000; ++round) {
            QString text;
            for (std::size_t count = pick(random, 8); count > 0; --count) {
                text += parts[static_cast<qsizetype>(pick(random, static_cast<std::size_t>(parts.size())))];
            }
            const QString rich = QTextDocumentFragment::fromHtml(richMath(text, Markup::Name)).toPlainText();
            QCOMPARE(lettersOf(rich), lettersOf(text));
            QCOMPARE(rich.count(u"<b>"), text.count(u"<b>"));

            // With the escaped signs taken out, nothing is left that could end a group or the formula.
            QString tex = LatexText().math(text, Markup::Name);
            for (const QString &escaped : {uR"(\{)"_s, uR"(\})"_s, uR"(\$)"_s, uR"(\%)"_s, uR"(\&)"_s}) {
                tex.remove(escaped);
            }
            QVERIFY2(tex.count(u'{') == tex.count(u'}') && tex.count(u'$') % 2 == 0 && !tex.contains(u'%')
                         && !tex.contains(u'&'),
                     qUtf8Printable(text + u" gave "_s + tex));
        }
    }
};

const Registration<MathTextTest> mathTextTest;
#include "math_text_test.moc"
