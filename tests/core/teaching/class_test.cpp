// A class, from its folders and ZIP files to the reports.
#include "core/teaching/grading/archive.h"
#include "core/teaching/grading/corrections.h"
#include "core/teaching/grading/grader.h"
#include "core/teaching/grading/moodle_worksheet.h"
#include "core/teaching/grading/report.h"
#include "core/teaching/problems/variants.h"
#include "tests/support/automata.h"
#include "tests/support/class_work.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <QtEndian>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class ClassTest : public QObject
{
    Q_OBJECT

    static QByteArray dfaFile(const QString &slip = u"r a q"_s)
    {
        return jsonOf(automaton(u">p q r *s : p a q, p b p, q a q, q b r, %1, r b s, s a q, s b p"_s.arg(slip)));
    }

    QString zipOf(const QMap<QString, QByteArray> &entries) const
    {
        writeZip(m_folder.filePath(u"class.zip"_s), entries);
        return m_folder.filePath(u"class.zip"_s);
    }

    ClassResults graded(const QMap<QString, QByteArray> &entries, const ProblemSheet &sheet = fiveProblems())
    {
        return Grader(ProblemSheet(sheet), {}, m_budget).grade({zipOf(entries)}, m_budget);
    }

    static QString gradebookText(const ClassResults &results) { return gradebookOf(results).text().section(u'\n', 1); }

    ClassResults moodleClass()
    {
        return graded({{u"Ada Lovelace_11_assignsubmission_file_/hw2_q1.json"_s, dfaFile()},
                       {u"Ada Lovelace_11_assignsubmission_file_/p2.txt"_s, "\xEF\xBB\xBF(b + ab*a)*\r\n"},
                       {u"Ada Lovelace_11_assignsubmission_file_/answer.grammar"_s, "S -> aSb | ε"},
                       {u"Ada Lovelace_11_assignsubmission_file_/5.txt"_s, "in: b, ab, aab\nout: a, aa, ε"},
                       {u"Bo <Chen>_12_assignsubmission_file/P1.json"_s, dfaFile(u"r a p"_s)},
                       {u"Bo <Chen>_12_assignsubmission_file/photo.jpg"_s, QByteArray("\xFF\xD8\0\0\1", 5)},
                       {u"Bo <Chen>_13_assignsubmission_file_problem 1.json"_s, dfaFile(u"r a p"_s)},
                       {u"__MACOSX/._x"_s, "x"},
                       {u"Thumbs.db"_s, "x"}});
    }

private Q_SLOTS:
    void namesGiveTheStudentAndTheProblem_data()
    {
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *path, const char *expected) {
            QTest::newRow(path) << QString::fromUtf8(expected);
        };
        row("Zoë O'Neil_2041_assignsubmission_file_/p3.jff", "Zoë O'Neil|2041|3");
        row("Ada L_7_assignsubmission_file_hw4-exercise 12.jff", "Ada L|7|12");
        row("lovelaceada_LATE_1815_4711_Q2-1.jff", "lovelaceada|1815|2");
        row("van_der_berg_20_300_2.jff", "van_der_berg|20|2");
        row("LATE_anon_x7Kq2_4711_p1.jff", "anon_x7Kq2|x7Kq2|1");
        row("eve_10_20_Bob_12_assignsubmission_file_p1.jff", "eve|10|1");
        row("eve/Bob_12_assignsubmission_file_/p1.jff", "eve||1");
        row("ada/hw3/Aufgabe2 (1).jff", "ada||2");
        row("ada.zip/dfa4.jff", "ada||4");
        row("ada_p3.txt", "ada||3");
        row("s1234567_2.jff", "s1234567||2");
        row("p2/ada.jff", "ada||2");
        row("hw1_p2.jff", "folder||2");
        row("ada.jff", "ada||0");
    }

    void namesGiveTheStudentAndTheProblem()
    {
        QFETCH(const QString, expected);
        const auto [student, ownName] = originOf(QString::fromUtf8(QTest::currentDataTag()), u"folder"_s);
        QCOMPARE(u"%1|%2|%3"_s.arg(student.name, student.id).arg(problemNumberIn(ownName).value_or(0)), expected);
    }

    void moodlesZipIsMarked()
    {
        const ClassResults results = moodleClass();
        QCOMPARE(gradebookText(results),
                 u"Ada Lovelace,11,4,2,2,0,2,10,12\nBo <Chen>,12,2.88,0,0,0,0,2.88,12\n"
                 u"Bo <Chen>,13,2.88,0,0,0,0,2.88,12\n"_s);
        VERIFY_CONTAINS(results[0].grades[2].notices.join(u' '), u"Only problem 3 asks for its kind"_s);
        QCOMPARE(results[1].uncounted.size(), 1U);
        QCOMPARE(results[1].grades[0].identicalTo, QStringList{u"Bo <Chen> (13)"_s});
        QVERIFY(results[0].grades[0].identicalTo.isEmpty() && results[1].grades[1].identicalTo.isEmpty());
        const MistakeGroup first = groupByMistake(results, {}).front();
        QVERIFY(first.problem == 0 && (first.students == std::vector<std::size_t>{1, 2}));
        const QJsonObject row = gradesAsJson(results)[u"results"].toArray().at(5).toObject();
        QCOMPARE(row[u"edits"].toInt(), 1);
        QCOMPARE(row[u"problem"].toInt(), 1);
    }

    void aStudentsOwnZipAndTheLastFileCount()
    {
        const QByteArray own = contentsOf(zipOf({{u"hw/p1.json"_s, dfaFile()}}));
        const ClassResults results = graded({{u"all/ada_10_11_work.zip"_s, own},
                                             {u"all/bob_20_21_p1.json"_s, dfaFile()},
                                             {u"all/bob_20_22_p1-1.json"_s, dfaFile(u"r a p"_s)}});
        QCOMPARE(gradebookText(results), u"ada,10,4,0,0,0,0,4,12\nbob,20,2.88,0,0,0,0,2.88,12\n"_s);
        VERIFY_CONTAINS(results[1].grades[0].notices.join(u' '), u"several files"_s);
    }

    void whatCannotBeReadIsKeptForTheTeacherAndIsNoMistake()
    {
        const ClassResults results = graded({{u"ada/p5.txt"_s, "b, ab\na, aa"},
                                             {u"ada/p3.txt"_s, "S -> aSb | e"},
                                             {u"bo/notes.txt"_s, "Dear teacher,\nsorry"}});
        QCOMPARE(std::get<TextStart>(results[0].grades[4].preview).text, u"b, ab\na, aa"_s);
        QCOMPARE(std::get<TextStart>(results[1].uncounted.at(0).preview).text, u"Dear teacher,\nsorry"_s);
        QVERIFY(groupByMistake(results, {}).empty());
        QCOMPARE(summarizeGrades(results),
                 u"1 correct, 0 wrong, 1 unreadable. Not answered: 8. Files not counted: 1."_s);
    }

    void aStudentsFileDecidesNothing()
    {
        ProblemSheet forged = fiveProblems();
        forged.problems[0] = problemFor(ProblemType::Automaton, u"re:a"_s);
        forged.problems[0].exercise.points = 100;
        forged.problems[0].solution = subjectFrom(u">p *q : p a q"_s);
        const Grade grade = graded({{u"eve/mine.json"_s, fileOf(std::move(forged))}}).at(0).grades.at(0);
        QVERIFY(!grade.assessment.isCorrect() && grade.maxPoints == 4 && grade.points() < 1);
        VERIFY_CONTAINS(grade.notices.join(u' '), u"differs"_s);
    }

    void aVariantGoesByTheNameOfTheFolder()
    {
        ProblemSheet sheet = fiveProblems();
        sheet.seed = "s";
        sheet.problems[3].varies = true;
        ProblemSheet solved = studentCopyOf(ProblemSheet(sheet), u"Ada Lovelace"_s, m_budget).sheet();
        solved.problems[3].solution = Subject(resultOf(u"minimize"_s, {solved.problems[3].given.value().diagram()}));
        const QByteArray file = fileOf(std::move(solved));
        const ClassResults results =
            graded({{u"lovelaceada_10_11_s.json"_s, file}, {u"mallory_20_21_s.json"_s, file}}, sheet);
        QVERIFY(results[0].grades[3].assessment.isCorrect() && results[0].grades[3].notices.isEmpty());
        VERIFY_CONTAINS(results[1].grades[3].notices.join(u' '), u"was made for “Ada Lovelace”"_s);
    }

    void aZipThatIsTooLargeOrLiesIsRefused()
    {
        const QByteArray honest = contentsOf(zipOf({{u"../../a/p1.json"_s, QByteArray(1'000, 'x')}}));
        QCOMPARE(unpack(honest, 1'000, m_budget).at(0).name, u"a/p1.json"_s);
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, unpack(honest, 999, m_budget));
        QByteArray lying = honest;
        // This is where the directory at the end of the file gives the entry's size.
        qToLittleEndian<quint32>(10, lying.data() + lying.indexOf("PK\1\2") + 24);
        const ArchivedFile entry = unpack(lying, 999, m_budget).at(0);
        QVERIFY(entry.bytes.isEmpty() && !entry.failure.isEmpty());
        VERIFY_CONTAINS(errorOf([&] { unpack(honest.first(40), 1'000, m_budget); }), u"could not be read"_s);
        QCOMPARE(safeFileName(u"../a\\b:"_s), u"_._a_b_"_s);
    }

    void oneDotFileCannotChangeTheNext()
    {
        const QByteArray right = "digraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label=a] }";
        QMap<QString, QByteArray> entries;
        const std::array<QByteArray, 6> tails{"",      " /* open", " \"open", " <open", " digraph { node [shape=box] x",
                                              "\n\n }"};
        for (std::size_t index = 0; index < 24; ++index) {
            entries.insert(u"s%1.dot"_s.arg(100 + index),
                           right + (index % 2 == 0 ? "" : tails.at(index / 2 % tails.size())));
        }
        const ClassResults results = graded(entries, {.problems = {problemFor({}, u"re:a"_s)}});
        for (std::size_t index = 0; index < results.size(); index += 2) {
            QVERIFY(results[index].grades[0].assessment.isCorrect());
        }
        VERIFY_CONTAINS(results.at(23).grades[0].assessment.summary, u"line 3"_s);
    }

    void theTeachersMarksGoIntoEveryReport()
    {
        ClassResults results = moodleClass();
        const Corrections corrections{{{u"Bo <Chen> (12)"_s, 0}, {3.5, u"=Good,\n\"nearly\" <b>"_s}},
                                      {{u"Nobody"_s, 0}, {1}}};
        QVERIFY(readCorrections(CsvTable::read(correctionsAsCsv(corrections).bytes())) == corrections);
        VERIFY_CONTAINS(applyCorrections(corrections, results), u"Nobody (1)"_s);
        const QJsonObject scope = gradescopeResults(results[1]);
        QCOMPARE(scope[u"score"].toDouble(), 3.5);
        QCOMPARE(scope[u"tests"].toArray().at(0)[u"max_score"].toDouble(), 4);

        CsvTable worksheet =
            CsvTable::read("ID,\"Vollständiger Name\",Bewertung,Bestwertung,Text,\"Feedback als Kommentar\"\r\n"
                           "Teilnehmer/in12,\"Bo <Chen>\",,\"100,00\",{x,\r\n"
                           "Teilnehmer/in99,\"Ada Lovelace\",,\"100,00\",\" a \"\"b\"\"\",old\r\n");
        VERIFY_CONTAINS(fillInWorksheet(worksheet, results, {}).join(u' '),
                        u"no row for Ada Lovelace and Bo <Chen> (13)"_s);
        const QList<QStringList> rows = CsvTable::read(worksheet.bytes()).rows;
        QCOMPARE(rows[1].mid(2, 3), (QStringList{u"29,17"_s, u"100,00"_s, u"{x"_s}));
        VERIFY_CONTAINS(rows[1].last(), u"&quot;nearly&quot; &lt;b&gt;"_s);
        QCOMPARE(rows[2].mid(2), (QStringList{{}, u"100,00"_s, u" a \"b\""_s, u"old"_s}));
        CsvTable endless = CsvTable::read("Identifier,Grade,Maximum Grade\nParticipant 12,,inf\n");
        VERIFY_CONTAINS(errorOf([&] { fillInWorksheet(endless, results, {}); }), u"“inf” is no maximum grade."_s);
    }

private:
    QTemporaryDir m_folder;
    Budget m_budget;
};

const Registration<ClassTest> classTest;

#include "class_test.moc"
