#include "core/formats/writing.h"
#include "core/layout/arrange_part.h"
#include "tests/support/automata.h"
#include "tests/support/registry.h"
#include "tests/support/workloads.h"

#include <QLineF>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class CompactLayoutTest : public QObject
{
    Q_OBJECT

    static Diagram arranged(Diagram diagram, QSizeF view = usualView)
    {
        Budget budget;
        arrange(diagram, {.view = view}, budget);
        return diagram;
    }

    static QPointF placeOf(const Diagram &diagram, StateId id)
    {
        const Point position = diagram.state(id).position.value();
        return {position.x, position.y};
    }

    static QPointF placeOf(const Diagram &diagram, const QString &name)
    {
        return placeOf(diagram, diagram.findState(name.toStdString()).value());
    }

    static QRectF boundsOf(const Diagram &diagram)
    {
        QRectF bounds;
        for (const StateId id : diagram.stateIds()) {
            bounds |= QRectF(placeOf(diagram, id), QSizeF(1, 1));
        }
        return bounds;
    }

    /// States named by the letter and a number, each leading to the next on `symbol` and staying on `other`.
    static Diagram ringOf(int size, QChar letter, QChar symbol, std::optional<QChar> other = {})
    {
        QStringList states;
        QStringList moves;
        for (int index = 0; index < size; ++index) {
            states.append(letter + QString::number(index));
            moves.append(u"%1 %2 %3%4"_s.arg(states.last(), symbol, letter, QString::number((index + 1) % size)));
            if (other) {
                moves.append(u"%1 %2 %1"_s.arg(states.last(), *other));
            }
        }
        return automaton(u">*"_s + states.join(u' ') + u" : "_s + moves.join(u", "));
    }

private Q_SLOTS:
    void theSameGraphGetsTheSameLayoutWhereverItsStatesStood()
    {
        Random random(3);
        Budget budget;
        for (const std::size_t size : {5U, 12U, 20U}) {
            Diagram diagram = randomDfa(random, size, 2, true);
            const Diagram first = arranged(diagram);
            arrange(diagram, {LayoutStyle::Circular}, budget);
            QVERIFY(arranged(diagram) == first);
            QVERIFY(arranged(first) == first);
        }
    }

    void noStateStandsLeftOfTheStart()
    {
        Random random(7);
        for (std::size_t size = 2; size <= 16; ++size) {
            const Diagram diagram = arranged(resultOf(u"minimize"_s, {randomDfa(random, size, 2, true)}));
            const StateId start = statesWith(diagram, &DiagramState::isInitial).front();
            QVERIFY2(placeOf(diagram, start).x() == boundsOf(diagram).left(), qUtf8Printable(textOf(diagram)));
        }
    }

    void aChainWithLoopsIsStraight()
    {
        const Diagram chain = arranged(automaton(u">p q r s *t : p a q, q a r, r a s, s a t, p b p, r b r, t b t"_s));
        for (const auto &[key, edge] : chain.edges()) {
            QCOMPARE(placeOf(chain, key.to).y(), 0.0);
            QVERIFY(key.isLoop() || placeOf(chain, key.from).x() < placeOf(chain, key.to).x());
        }
    }

    void aCycleIsRound()
    {
        for (const int size : {3, 5, 6, 7, 9}) {
            const Diagram ring = arranged(ringOf(size, u'q', u'a', u'b'));
            QPointF middle;
            for (const StateId id : ring.stateIds()) {
                middle += placeOf(ring, id) / size;
            }
            const qreal radius = QLineF(middle, placeOf(ring, u"q0"_s)).length();
            for (const StateId id : ring.stateIds()) {
                QVERIFY2(std::abs(QLineF(middle, placeOf(ring, id)).length() - radius) < 2, QByteArray::number(size));
            }
        }
    }

    void twinsAreMirrorImages()
    {
        const Diagram diagram = arranged(automaton(u">s a b *aa *bb : s a a, s b b, a a aa, b b bb, a b b, b a a, "
                                                   "aa a aa, bb b bb"_s));
        const auto mirrored = [&](const QString &name) {
            return QPointF(placeOf(diagram, name).x(), -placeOf(diagram, name).y());
        };
        QCOMPARE(placeOf(diagram, u"b"_s), mirrored(u"a"_s));
        QCOMPARE(placeOf(diagram, u"bb"_s), mirrored(u"aa"_s));
    }

    void theLayoutTakesTheShapeOfTheView()
    {
        Random random(9);
        const Diagram diagram = randomDfa(random, 18, 2, true);
        const QRectF wide = boundsOf(arranged(diagram, {1'200, 400}));
        const QRectF tall = boundsOf(arranged(diagram, {500, 1'000}));
        QCOMPARE_GT(wide.width(), 1.5 * wide.height());
        QCOMPARE_GT(tall.height(), tall.width());
    }

    void longLabelsGetLongEdges()
    {
        const Diagram diagram = arranged(automaton(u">p *q : p abcdefghijklmnopqrst q"_s));
        QCOMPARE_GT(placeOf(diagram, u"q"_s).x(), 200.0);
    }

    void aSearchCanBeCancelled()
    {
        Random random(1);
        const std::stop_source stop;
        stop.request_stop();
        Budget budget({}, stop.get_token());
        Diagram diagram = randomDfa(random, 30, 2, true);
        QVERIFY_THROWS_EXCEPTION(Cancelled, arrange(diagram, {}, budget));
    }

    void aSearchDoesWithoutGraphviz()
    {
        Random random(1);
        Budget budget;
        Diagram diagram = randomDfa(random, 14, 4, true);
        QCOMPARE(arrange(diagram, {.worker = {u"/bin/false"_s}}, budget), QStringList());
        QVERIFY(diagram.hasAllPositions());
    }

    void arrangingAPartLeavesTheRest()
    {
        Random random(5);
        Budget budget;
        for (const std::size_t size : {4U, 12U, 120U}) {
            const Diagram before = arranged(randomDfa(random, size, 2, true));
            Diagram diagram = before;
            std::set<StateId> part;
            for (const StateId id : firstIds<StateId>(size / 2)) {
                DiagramState heaped = diagram.state(id);
                heaped.position = before.state(idAt<StateId>(size - 1)).position;
                diagram.apply(StateEdit{id, heaped});
                part.insert(id);
            }
            arrangePart(diagram, part, {}, budget);
            for (const StateId id : diagram.stateIds()) {
                QVERIFY(part.contains(id) || diagram.state(id) == before.state(id));
                for (const StateId other : firstIds<StateId>(indexOf(id))) {
                    QCOMPARE_GT(QLineF(placeOf(diagram, id), placeOf(diagram, other)).length(), 70.0);
                }
            }
            for (const auto &[key, edge] : before.edges()) {
                QVERIFY(part.contains(key.from) || part.contains(key.to) || *diagram.findEdge(key) == edge);
            }
        }
    }

    void aProductIsAGrid()
    {
        for (const QString &operation : {u"intersect"_s, u"union"_s, u"difference"_s, u"xor"_s}) {
            const Diagram product = resultOf(operation, {ringOf(3, u'p', u'a', u'b'), ringOf(4, u'q', u'b', u'a')});
            const QPointF origin = placeOf(product, u"(p0,q0)"_s);
            const QPointF pitch = placeOf(product, u"(p1,q1)"_s) - origin;
            QVERIFY(pitch.x() > 100 && pitch.y() > 100);
            for (int cell = 0; cell < 12; ++cell) {
                const int row = cell / 4;
                const int column = cell % 4;
                const QPointF wanted = origin + QPointF(column * pitch.x(), row * pitch.y());
                QCOMPARE_LT((placeOf(product, u"(p%1,q%2)"_s.arg(row).arg(column)) - wanted).manhattanLength(), 3.0);
            }
        }
    }

    void theLargerOperandOfAProductRunsAcross()
    {
        const QRectF bounds =
            boundsOf(resultOf(u"intersect"_s, {ringOf(7, u'p', u'a', u'b'), ringOf(2, u'q', u'b', u'a')}));
        QCOMPARE_GT(bounds.width(), 3 * bounds.height());
    }

    void aMinimalDfaStandsWhereItsMembersStood()
    {
        const Diagram dfa = arranged(automaton(u">A B C D *E : A a B, A b C, B a B, B b D, C a B, C b C, D a B, "
                                               "D b E, E a B, E b C"_s));
        const Diagram minimal = resultOf(u"minimize"_s, {dfa});
        QCOMPARE(minimal.stateCount(), 4U);
        for (const StateId id : minimal.stateIds()) {
            const auto isMemberThere = [&](StateId member) {
                return minimal.name(id).find(dfa.name(member)) != std::string::npos
                    && placeOf(dfa, member) == placeOf(minimal, id);
            };
            QVERIFY2(std::ranges::any_of(dfa.stateIds(), isMemberThere), minimal.name(id).c_str());
        }
    }
};

const Registration<CompactLayoutTest> compactLayoutTest;
#include "compact_layout_test.moc"
