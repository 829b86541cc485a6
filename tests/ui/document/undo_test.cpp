#include "tests/support/automata.h"
#include "tests/support/driver.h"
#include "tests/support/registry.h"
#include "ui/document/edits.h"
#include "ui/editor/table/state_list_syntax.h"
#include "ui/editor/table/transition_table_model.h"

#include <QAbstractItemModelTester>
#include <QTableView>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class UndoTest : public QObject
{
    Q_OBJECT

    StateId anyState(const Diagram &diagram) { return diagram.stateIds()[pick(m_random, diagram.stateCount())]; }
    Point anyPoint() { return {static_cast<double>(pick(m_random, 900)), static_cast<double>(pick(m_random, 600))}; }

    Edits randomEdits(const Diagram &diagram)
    {
        if (diagram.stateCount() < 2) {
            return {edits::newState(diagram, anyPoint())};
        }
        const EdgeKey key{anyState(diagram), anyState(diagram)};
        const std::vector<EdgeKey> present = diagram.edgesAt(key.from);
        const std::vector<TextWord> words{TextWord{"a"}, TextWord{"b"}, TextWord{"a"},
                                          TextWord{"b"}, TextWord(),    TextWord{"c", "a"}};
        const Parts parts{.states = {key.from, key.to}};
        switch (diagram.stateCount() > 9 ? 0 : pick(m_random, 16)) {
        case 0:
            return edits::remove(diagram, parts);
        case 1:
            return {edits::newState(diagram, anyPoint())};
        case 2:
            return edits::toggle(diagram, {key.from}, &DiagramState::isFinal);
        case 3:
            return edits::toggle(diagram, {key.from}, &DiagramState::isInitial);
        case 4:
            return edits::move(diagram, parts, toQt(anyPoint()) / 9);
        case 5:
            return {edits::rename(diagram, key.from, u"n,%1"_s.arg(m_random()))};
        case 6:
            return edits::insert(diagram, edits::extract(diagram, parts), {40, 90}).edits;
        case 7:
            return present.empty() ? Edits() : edits::retarget(diagram, present.back(), key);
        case 8:
            return present.empty() ? Edits() : Edits{edits::reshape(diagram, present.front(), {Bend{0.5, 0.3}, 45.0})};
        case 9:
            return {
                NoteEdit{NoteId{0}, pick(m_random, 2) == 0 ? std::nullopt : std::optional(Note{"note", anyPoint()})}};
        case 10:
            return {edits::setLabels(diagram, key, labelsReading({words[pick(m_random, words.size())]}))};
        default:
            return {edits::addLabels(diagram, key, labelsReading({words[pick(m_random, words.size())]}))};
        }
    }

    void act(Driver &user, QAbstractItemModel &table)
    {
        static const QStringList constructions{
            u"operation/determinize"_s, u"operation/minimize"_s,       u"operation/reverse"_s,    u"operation/trim"_s,
            u"operation/complete"_s,    u"operation/remove-epsilon"_s, u"operation/complement"_s, u"arrange-circle"_s};
        const std::size_t kind = user.diagram().stateCount() == 0 ? 99 : pick(m_random, 40);
        if (kind == 0) {
            user.trigger(constructions.at(static_cast<int>(pick(m_random, 8))));
        } else if (kind < 5) {
            const int row = static_cast<int>(pick(m_random, user.diagram().stateCount()));
            table.setData(table.index(row, TransitionTableModel::firstWordColumn),
                          editableStateList({anyState(user.diagram())}, user.diagram())
                              + (kind == 1 ? u", fresh"_s : QString()));
        } else {
            user.document().edit(u"edit"_s, randomEdits(user.diagram()));
        }
    }

    /// What the table says, in the form of textOf().
    static QString textIn(const QAbstractItemModel &table, const Diagram &diagram)
    {
        Diagram read;
        for (int row = 0; row + 1 < table.rowCount(); ++row) {
            const auto isChecked = [&](int column) {
                return table.index(row, column).data(Qt::CheckStateRole).toInt() == Qt::Checked;
            };
            read.addState(
                {table.index(row, TransitionTableModel::nameColumn).data(Qt::EditRole).toString().toStdString(),
                 isChecked(TransitionTableModel::initialColumn), isChecked(TransitionTableModel::finalColumn)});
        }
        for (int column = TransitionTableModel::firstWordColumn; column < table.columnCount(); ++column) {
            const TextWord word = parseWord(table.headerData(column, Qt::Horizontal).toString(), {});
            for (const StateId id : read.stateIds()) {
                for (const std::string &name :
                     parseStateList(table.index(static_cast<int>(id), column).data(Qt::EditRole).toString(), diagram)) {
                    read.addTransition({id, read.findState(name).value()}, {word});
                }
            }
        }
        return textOf(read);
    }

    void checkViews(const Driver &user, const QAbstractItemModel &table)
    {
        const Figure expected(user.diagram());
        const Figure &shown = user.canvas().figure();
        const auto stateLooks = [](const StateFigure &state) {
            return std::tuple(state.id, state.bounds(), state.isInitial, state.isFinal);
        };
        const auto edgeLooks = [](const EdgeFigure &edge) {
            return std::tuple(edge.key, edge.curve.points, edge.labelRect);
        };
        QVERIFY(std::ranges::equal(shown.states(), expected.states(), {}, stateLooks, stateLooks));
        QVERIFY(std::ranges::equal(shown.edges(), expected.edges(), {}, edgeLooks, edgeLooks));
        QCOMPARE(shown.notes().size(), user.diagram().notes().size());
        QCOMPARE(textIn(table, user.diagram()), user.text());
    }

private Q_SLOTS:
    void thousandsOfEditsUndoAndRedo()
    {
        Driver user;
        QAbstractItemModel &table = *user.child<QTableView>("transitionTable").model();
        const QAbstractItemModelTester tester(&table);
        QUndoStack &stack = user.document().undoStack();
        std::vector<Diagram> history{user.diagram()};
        while (stack.count() < 2'500 && !QTest::currentTestFailed()) {
            act(user, table);
            checkViews(user, table);
            if (std::ssize(history) == stack.count()) {
                history.push_back(user.diagram());
            }
            QCOMPARE(std::ssize(history), stack.count() + 1);
        }
        for (const int direction : {-1, 1}) {
            for (int step = 0; step < stack.count() && !QTest::currentTestFailed(); ++step) {
                stack.setIndex(stack.index() + direction);
                QVERIFY(user.diagram() == history.at(static_cast<std::size_t>(stack.index())));
                checkViews(user, table);
            }
        }
    }

    void aSnapshotNeverChanges()
    {
        DiagramDocument document(std::make_shared<Diagram>(automaton(u">p"_s)), {});
        const std::shared_ptr<const Diagram> snapshot = document.snapshot();
        document.edit({}, {edits::newState(document.diagram(), {})});
        QCOMPARE(textOf(*snapshot), u">p :"_s);
        // With no snapshot held, an edit copies nothing.
        const Diagram *address = &document.diagram();
        document.undoStack().undo();
        QCOMPARE(&document.diagram(), address);
    }

private:
    Random m_random{2026};
};

const Registration<UndoTest> undoTest;
#include "undo_test.moc"
