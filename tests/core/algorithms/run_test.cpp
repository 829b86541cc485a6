#include "core/algorithms/decide/run.h"
#include "core/model/automata/compiled_diagram.h"
#include "tests/support/automata.h"
#include "tests/support/reference.h"
#include "tests/support/registry.h"

using namespace nerode;
using namespace nerode::test;

class RunTest : public QObject
{
    Q_OBJECT

    void check(const std::vector<Diagram> &inputs)
    {
        Budget budget;
        for (const Diagram &input : inputs) {
            const SlowNfa reference(input);
            const CompiledDiagram compiled(input, budget);
            std::set<std::string> symbols = reference.alphabet;
            symbols.insert("foreign");
            for (const TextWord &word : wordsUpTo(3, symbols)) {
                std::vector<RunStep> steps;
                QCOMPARE(accepts(compiled.nfa(), word, budget, recordInto(steps, budget)), reference.accepts(word));
                SlowNfa::States expected = reference.start();
                for (std::size_t position = 1; position < steps.size(); ++position) {
                    expected = reference.after(expected, word[position - 1]);
                }
                QVERIFY(std::ranges::equal(steps.back().active, expected, {}, indexOf<State>));
                QVERIFY(steps.size() == word.size() + 1 || expected.empty());
            }
        }
    }

private Q_SLOTS:
    void tinyOnes() { check(tinyAutomata()); }
    void randomOnes() { check(randomAutomata(200, 6)); }
};

const Registration<RunTest> runTest;
#include "run_test.moc"
