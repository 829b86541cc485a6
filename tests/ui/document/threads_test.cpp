// What jobs do with a snapshot, on threads of the standard library, whose locks ThreadSanitizer can see.
#include "core/model/automata/compiled_diagram.h"
#include "core/operations/catalog.h"
#include "tests/support/automata.h"
#include "tests/support/registry.h"
#include "tests/support/workloads.h"
#include "ui/document/diagram_document.h"
#include "ui/document/edits.h"
#include "ui/document/sheet_document.h"
#include "ui/render/drawing/figure.h"

#include <atomic>
#include <future>
#include <thread>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class ThreadsTest : public QObject
{
    Q_OBJECT

    static QStringList allThatIsMadeOf(const std::shared_ptr<const Diagram> &snapshot)
    {
        QStringList results{QString::fromUtf8(jsonOf(*snapshot)), QString::number(Figure(*snapshot).edges().size())};
        for (const Operation &operation : catalog()) {
            if (diagramCountOf(operation) == 0
                || !firstOperandKinds(operation, Manner::Apply).contains(snapshot->kind())) {
                continue;
            }
            Budget budget;
            const Request request{std::vector<Operand>(diagramCountOf(operation), {snapshot, u"A"_s}),
                                  withRequiredOptions(operation, *snapshot)};
            results.append(errorOf([&] {
                const Outcome outcome = perform(operation, request, budget);
                const std::optional<Answer> answer = answerIn(outcome);
                results.append(answer ? answer->text : textOf(diagramOf(outcome)));
            }));
        }
        return results;
    }

    /// Has another thread copy what the subject holds, and let go of it. Nothing but that orders it before `change`.
    template <class Value>
    static Value readBefore(Subject subject, const Value &value, const std::function<void()> &change)
    {
        std::atomic<bool> hasLetGo = false;
        std::future<Value> reader =
            std::async(std::launch::async, [&, held = std::optional(std::move(subject))]() mutable {
                Value copy = value;
                held.reset();
                hasLetGo.store(true, std::memory_order_relaxed);
                return copy;
            });
        while (!hasLetGo.load(std::memory_order_relaxed)) {
            std::this_thread::yield();
        }
        change();
        return reader.get();
    }

private Q_SLOTS:
    void aSheetThatAJobHasLetGoOfIsChangedInPlace()
    {
        const ProblemSheet start{.problems = {Problem()}};
        SheetDocument document(start, u"A"_s);
        const ProblemSheet &sheet = document.sheet();
        const auto answer = [&] { document.setSolution({}, 0, WordLists{"a", "b"}, SheetDocument::Merging::Separate); };
        QVERIFY(readBefore(document.subject(), sheet, answer) == start);
        QCOMPARE(&document.sheet(), &sheet);
        QVERIFY(sheet != start);
    }

    void aDiagramThatAJobHasLetGoOfIsChangedInPlace()
    {
        DiagramDocument document(std::make_shared<Diagram>(automaton(u">p : p a p"_s)), u"A"_s);
        const Diagram &diagram = document.diagram();
        const auto addState = [&] { document.edit({}, {edits::newState(diagram, {})}); };
        QCOMPARE(readBefore(document.subject(), diagram, addState).stateCount(), 1U);
        QCOMPARE(&document.diagram(), &diagram);
        QCOMPARE(diagram.stateCount(), 2U);
    }

    void jobsShareASnapshotWhileTheDocumentIsEdited()
    {
        Budget budget;
        const Diagram drawn = automaton(u">p q *r : p a p, p b p, p a q, q b r"_s);
        for (const Diagram &diagram : {drawn, packedDiagram(CompiledDiagram(drawn, budget).nfa())}) {
            DiagramDocument document(std::make_shared<Diagram>(diagram), u"A"_s);
            const std::shared_ptr<const Diagram> snapshot = document.snapshot();
            std::vector<std::future<QStringList>> jobs;
            std::generate_n(std::back_inserter(jobs), 4,
                            [&] { return std::async(std::launch::async, allThatIsMadeOf, snapshot); });
            for (int round = 0; round < 50; ++round) {
                document.edit({}, {edits::newState(document.diagram(), {})});
            }
            const QStringList expected = allThatIsMadeOf(share(diagram));
            for (std::future<QStringList> &job : jobs) {
                QCOMPARE(job.get(), expected);
            }
        }
    }

    void aStopFromAnotherThreadEndsTheWork()
    {
        bool wasCancelled = false;
        std::jthread job([&wasCancelled](const std::stop_token &token) {
            try {
                Budget budget({}, token);
                perform(*findOperation(u"determinize"_s),
                        {{{share(packedDiagram(thompsonOf(u"(a|b)*a(a|b){39}"_s))), u"A"_s}}}, budget);
            } catch (const Cancelled &) {
                wasCancelled = true;
            }
        });
        job.request_stop();
        job.join();
        QVERIFY(wasCancelled);
    }
};

const Registration<ThreadsTest> threadsTest;

#include "threads_test.moc"
