// The formats that are only written, for people to read.
#include "core/kinds/mealy/mealy.h"
#include "tests/support/machines.h"
#include "tests/support/registry.h"
#include "tests/support/round_trip.h"

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class ForReadersTest : public QObject
{
    Q_OBJECT

    static QString written(const QString &format, const Diagram &diagram)
    {
        return QString::fromUtf8(bytesIn(*findFormat(format), diagram));
    }

private Q_SLOTS:
    void aDfaHasAFunction()
    {
        QCOMPARE(written(u"definition"_s, automaton(u">p *q : p a q, p b p, q a q, q b p"_s)),
                 u"M = (Q, Σ, δ, p, F)\nQ = {p, q}\nΣ = {a, b}\nF = {q}\n\n"
                 "δ: Q × Σ → Q\nδ(p, a) = q    δ(p, b) = p\nδ(q, a) = q    δ(q, b) = p\n"_s);
        VERIFY_CONTAINS(written(u"definition"_s, automaton(u">p q : p a q"_s)), u"Everywhere else, δ is undefined.");
    }

    void anNfaHasSets()
    {
        QCOMPARE(written(u"definition"_s, automaton(u">p >q : p a p, p a q, q - p"_s)),
                 u"M = (Q, Σ, δ, I, F)\nQ = {p, q}\nΣ = {a}\nI = {p, q}\nF = ∅\n\n"
                 "δ: Q × (Σ ∪ {ε}) → P(Q)\nδ(p, a) = {p, q}\nδ(q, ε) = {p}\nEverywhere else, δ is ∅.\n"_s);
    }

    void aMachineHasItsOutputs()
    {
        const QString text = written(u"definition"_s, machine(mealyKind(), u">p : p a/0 p, p b/1 p"_s));
        VERIFY_CONTAINS(text, u"M = (Q, Σ, Γ, δ, p)");
        VERIFY_CONTAINS(text, u"δ(p, b) = (p, 1)");
    }

    void theDefinitionInLatexIsMathematics()
    {
        const QString tex = written(u"latex-definition"_s, automaton(u">q0 *q_{end} : q0 % q_{end}"_s));
        VERIFY_CONTAINS(tex, uR"($M = (Q, \Sigma , \delta, q_0, F)$)"_s.replace(u" ,"_s, u","_s));
        VERIFY_CONTAINS(tex, uR"($\delta(q_0, \mbox{\%}) = q_{\mathit{end}}$)");
    }

    void mermaidHasNoTextAsMarkup()
    {
        QCOMPARE(written(u"mermaid"_s, automaton(u">end *<b\"x : end | <b\"x"_s)),
                 u"flowchart LR\n"
                 "    s0((\"end\"))\n"
                 "    s1(((\"#60;b#34;x\")))\n"
                 "    s0 -->|\"#124;\"| s1\n"
                 "    start_s0[\" \"] --> s0\n"
                 "    style start_s0 fill:none,stroke:none\n"_s);
    }
};

const Registration<ForReadersTest> forReadersTest;
#include "for_readers_test.moc"
