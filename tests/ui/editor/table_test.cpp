#include "tests/support/automata.h"
#include "tests/support/driver.h"
#include "tests/support/registry.h"
#include "ui/editor/table/state_list_syntax.h"
#include "ui/editor/table/transition_table_model.h"

#include <QAbstractItemModelTester>
#include <QTableView>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class TableTest : public QObject
{
    Q_OBJECT

    static QTableView &tableOf(Driver &user)
    {
        user.trigger(u"go-to-table"_s);
        auto &table = user.child<QTableView>("transitionTable");
        new QAbstractItemModelTester(table.model(), table.model());
        return table;
    }

    static void clickCell(Driver &user, const QTableView &table, int row, int column)
    {
        user.clickOn(*table.viewport(), table.visualRect(table.model()->index(row, column)).center());
    }

private Q_SLOTS:
    void aWholeAutomatonCanBeTyped()
    {
        Driver user;
        const QTableView &table = tableOf(user);
        user.clickOn(*table.parentWidget()->findChild<QWidget *>(u"alphabetField"_s));
        user.type(u"a, b\n"_s);
        clickCell(user, table, 0, TransitionTableModel::nameColumn);
        user.type(u"p\tp, q\t{q, r}\n"_s);
        clickCell(user, table, 2, TransitionTableModel::finalColumn);
        clickCell(user, table, 1, TransitionTableModel::firstWordColumn + 2);
        user.type(u"r\n"_s);
        QCOMPARE(user.text(), u">p q *r : p a p, p a q, p b q, p b r, q - r"_s);
        QCOMPARE(user.canvas().figure().edges().size(), 4U);

        clickCell(user, table, 0, TransitionTableModel::firstWordColumn);
        user.key(Qt::Key_Delete);
        clickCell(user, table, 2, TransitionTableModel::nameColumn);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.text(), u">p q : p b q"_s);
    }

    void aTakenNameIsRefused()
    {
        Driver user;
        user.load(u">p q"_s);
        clickCell(user, tableOf(user), 1, TransitionTableModel::nameColumn);
        user.type(u"p\n"_s);
        QCOMPARE(user.bannerText(), u"Another state is named p."_s);
        QCOMPARE(user.text(), u">p q :"_s);
    }

    void savingTakesWhatIsBeingTyped()
    {
        Driver user;
        user.load(u">p q"_s);
        user.document().setFile({user.path(u"a.json"_s), true});
        clickCell(user, tableOf(user), 1, TransitionTableModel::nameColumn);
        user.type(u"typed"_s);
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentsOf(user.path(u"a.json"_s)).contains("typed"));
    }

    void selectionIsInStepWithTheCanvas()
    {
        Driver user;
        user.load(u">p q r"_s);
        const QTableView &table = tableOf(user);
        clickCell(user, table, 2, TransitionTableModel::nameColumn);
        QVERIFY(user.canvas().selected() == Parts{{user.id("r")}});
        user.click(user.centerOf("q"));
        QCOMPARE(table.selectionModel()->selectedIndexes(),
                 QModelIndexList{table.model()->index(1, TransitionTableModel::nameColumn)});
    }

    void anyNamesReadBackFromACell()
    {
        Diagram diagram;
        for (const char *name : {"a", "b", "a, b", "{a,b}", "{a}", "(", ")", "\"", " x", "-", "∅", "\\", "", "x\"y"}) {
            diagram.addState({name});
        }
        for (const StateId one : diagram.stateIds()) {
            for (const StateId other : diagram.stateIds()) {
                const std::vector<StateId> states = one == other ? std::vector{one} : std::vector{one, other};
                const QString text = editableStateList(states, diagram);
                QVERIFY2(std::ranges::equal(parseStateList(text, diagram), states, {}, {},
                                            [&](StateId id) { return diagram.state(id).name; }),
                         qUtf8Printable(text));
            }
        }
    }
};

const Registration<TableTest> tableTest;
#include "table_test.moc"
