// A packed diagram must be just like the one that it stands for.
#include "core/algorithms/construct/generate.h"
#include "core/formats/fit.h"
#include "core/model/automata/compiled_diagram.h"
#include "tests/support/registry.h"
#include "tests/support/workloads.h"

#include <QBuffer>
#include <QTest>

using namespace Qt::StringLiterals;

using namespace nerode;
using namespace nerode::test;

class PackedTest : public QObject
{
    Q_OBJECT

    QByteArray written(const Diagram &diagram, const QString &format)
    {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        const QStringList notices = writeAs(*findFormat(format), Diagram(diagram), buffer, m_budget);
        return buffer.data() + notices.join(u'\n').toUtf8();
    }

    void compare(const Diagram &packed, const Diagram &plain)
    {
        for (const QString &format : {u"json"_s, u"att"_s, u"mata"_s}) {
            QCOMPARE(written(packed, format), written(plain, format));
        }
        QVERIFY(CompiledDiagram(packed, m_budget).nfa() == CompiledDiagram(plain, m_budget).nfa());
        QVERIFY(packed == plain && packed.alphabet() == plain.alphabet());
        QVERIFY(packed.edgeCount() == plain.edgeCount() && packed.transitionCount() == plain.transitionCount());
        for (const StateId id : plain.stateIds()) {
            QVERIFY(std::ranges::is_permutation(packed.edgesAt(id), plain.edgesAt(id)));
            QVERIFY(packed.findState(plain.state(id).name) == id);
        }
    }

    static Edits someEdits(const Diagram &diagram, Random &random)
    {
        const std::vector<StateId> ids = diagram.stateIds();
        const auto any = [&] { return ids[pick(random, ids.size())]; };
        const StateId added = diagram.nextStateId();
        const StateId removed = any();
        Edits edits{StateEdit{added, DiagramState{.name = "new", .isFinal = true, .position = Point{1, 2}}},
                    EdgeEdit{{added, added}, Edge{{{{"z"}}}}}};
        for (const EdgeKey key : diagram.edgesAt(removed)) {
            edits.emplace_back(EdgeEdit{key, std::nullopt});
        }
        edits.emplace_back(StateEdit{removed, std::nullopt});
        if (const StateId source = any(); source != removed) {
            edits.emplace_back(EdgeEdit{{source, added}, Edge{{{{"a", "b"}}}, {.bend = Bend{0.5, 1}}}});
        }
        return edits;
    }

    void check(const AnyAutomaton &automaton, Random &random)
    {
        Diagram plain = NamedAutomaton::fresh(automaton).toDiagram(m_budget);
        Diagram packed(automaton, numbering("q"));
        packed.apply(plain.properties());
        QVERIFY(packed.isAllPacked() && !plain.isAllPacked());
        compare(packed, plain);

        const Diagram before = packed;
        Edits edits = someEdits(plain, random);
        plain.applyAll(edits);
        std::ranges::for_each(edits, [&](Edit &edit) { packed.exchange(edit); });
        compare(packed, plain);
        QVERIFY(packed != before);
        std::ranges::for_each(edits | std::views::reverse, [&](Edit &edit) { packed.exchange(edit); });
        compare(packed, before);
    }

private Q_SLOTS:
    void behavesLikeAPlainDiagramThroughEditsAndUndo()
    {
        Random random(1);
        for (const Diagram &diagram : randomAutomata(150, 8)) {
            const Nfa nfa = CompiledDiagram(diagram, m_budget).nfa();
            if (nfa.stateCount() > 0) {
                check(share(nfa), random);
            }
            if (nfa.isDeterministic()) {
                check(share(Dfa::fromDeterministic(nfa)), random);
            }
        }
        check(share(seededNfa({100, 26, 1})), random);
    }

    void aLargeResultMakesNoNamesOnItsWayToAtt()
    {
        std::size_t nameCount = 0;
        const Diagram input(share(seededDfa({30'000, 2, 1})), [&](State state) {
            ++nameCount;
            return std::to_string(indexOf(state));
        });
        for (const QString &operation : {u"minimize"_s, u"determinize"_s, u"complement"_s, u"reverse"_s, u"trim"_s}) {
            const Diagram result = resultOf(operation, {input});
            QVERIFY(result.isAllPacked() && result.name(StateId{29'999}) == "q29999");
        }
        QVERIFY(written(input, u"att"_s).count('\n') > 60'000);
        QVERIFY(nameCount < 100);
    }

    void namesSurviveWhereSomeoneCouldMissThem()
    {
        Diagram named = packedDiagram(seededDfa({30'000, 2, 1}));
        named.apply(StateEdit{StateId{7}, DiagramState{"seven"}});
        QVERIFY(resultOf(u"complement"_s, {named}).name(StateId{7}) == "seven");

        const Diagram product =
            resultOf(u"union"_s, {packedDiagram(seededDfa({100, 2, 1})), packedDiagram(seededDfa({100, 2, 2}))});
        QVERIFY(product.isAllPacked() && product.name(StateId{0}) == "(q0,q0)");
    }

    void attKeepsNumbersWithGapsAndHugeOnes()
    {
        const QByteArray text = "7 9999999999999999999 a\n9999999999999999999 2 <eps>\n2 7 b b\n2\n";
        const Diagram diagram = diagramIn(text, {}, m_budget);
        QCOMPARE(textOf(diagram),
                 textOf(automaton(u"*2 >7 9999999999999999999 : 7 a 9999999999999999999, "
                                  "9999999999999999999 - 2, 2 b 7"_s)));
    }

private:
    Budget m_budget;
};

const Registration<PackedTest> packedTest;

#include "packed_test.moc"
