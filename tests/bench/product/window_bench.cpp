// How soon the window is there, and how smoothly it moves. docs/performance.md has the figures.

#include "core/formats/files.h"
#include "tests/support/automata.h"
#include "tests/support/driver.h"

#include <QElapsedTimer>
#include <QProcess>

#include <benchmark/benchmark.h>

#include <cmath>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

double millisecondsOf(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// A DFA on a square grid. Its edges go to the neighbours, or if it is tangled to any states.
Diagram gridDfa(std::size_t stateCount, bool isTangled)
{
    constexpr double pitch = 130;
    const auto side = static_cast<std::size_t>(std::ceil(std::sqrt(stateCount)));
    Random random(1);
    Diagram diagram;
    for (std::size_t index = 0; index < stateCount; ++index) {
        const std::size_t row = index / side;
        const Point position{pitch * static_cast<double>(index % side), pitch * static_cast<double>(row)};
        diagram.addState({"q" + std::to_string(index), index == 0, index % 7 == 3, position});
    }
    for (std::size_t index = 0; index < stateCount; ++index) {
        const std::size_t right = (index + 1) % side == 0 ? index : std::min(index + 1, stateCount - 1);
        const std::size_t below = index + side < stateCount ? index + side : index;
        diagram.addTransition({idAt<StateId>(index), idAt<StateId>(isTangled ? pick(random, stateCount) : right)},
                              {{"a"}});
        diagram.addTransition({idAt<StateId>(index), idAt<StateId>(isTangled ? pick(random, stateCount) : below)},
                              {{"b"}});
    }
    return diagram;
}

/// From starting the program until it has painted so many states. It uses the display, if there is one.
void startAndPaint(benchmark::State &state)
{
    const QTemporaryDir folder;
    QStringList arguments;
    if (state.range(0) > 0) {
        arguments.append(folder.filePath(u"grid.json"_s));
        saveFile(gridDfa(static_cast<std::size_t>(state.range(0)), state.range(1) != 0), arguments.first());
    }
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"QT_LOGGING_RULES"_s, u"nerode.paint.debug=true"_s);
    environment.insert(u"QT_QPA_PLATFORM"_s, environment.contains(u"DISPLAY"_s) ? u"xcb"_s : u"offscreen"_s);
    const QByteArray awaited = "painted " + QByteArray::number(qlonglong{state.range(0)}) + " states";
    while (state.KeepRunning()) {
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setReadChannel(QProcess::StandardError);
        QElapsedTimer timer;
        timer.start();
        process.start(QCoreApplication::applicationDirPath() + u"/nerode"_s, arguments);
        QByteArray log;
        while (!log.contains(awaited) && process.waitForReadyRead()) {
            log += process.readAll();
        }
        state.SetIterationTime(millisecondsOf(timer) / 1'000);
        process.kill();
        process.waitForFinished();
        if (!log.contains(awaited)) {
            state.SkipWithError("It never painted.");
        }
    }
}

/// One iteration is a move of the mouse and the frame that it causes. A zoom of 0 fits the whole diagram.
void moveMouse(benchmark::State &state, Qt::MouseButton button)
{
    Driver user;
    const auto diagram =
        std::make_shared<Diagram>(gridDfa(static_cast<std::size_t>(state.range(0)), state.range(1) != 0));
    user.workspace().addUnsaved(std::shared_ptr<const Diagram>(diagram), u"grid"_s);
    user.settle();
    if (state.range(2) > 0) {
        user.canvas().zoomTo(static_cast<qreal>(state.range(2)) / 100);
    }
    const QPointF middle = user.canvas().visibleRect().center();
    const QPointF grip = std::ranges::min(user.canvas().figure().states(), {}, [middle](const StateFigure &figure) {
                             return length(figure.outline.center - middle);
                         }).outline.center;
    const QPoint start = user.canvas().mapTo(&user.window(), user.canvas().toWidget(grip).toPoint());
    user.pressAndMove(grip, grip + (QPointF(20, 20) / user.canvas().zoom()), {}, button);

    int frame = 0;
    QElapsedTimer timer;
    while (state.KeepRunning()) {
        QTest::mouseMove(user.window().windowHandle(), start + (direction(++frame * 20) * 60).toPoint());
        QCoreApplication::processEvents();
    }
    timer.start();
    QTest::mouseRelease(user.window().windowHandle(), button, {}, start + QPoint(40, 40));
    QCoreApplication::processEvents();
    state.counters["release_ms"] = millisecondsOf(timer);
    if ((user.document().undoStack().undoText() == u"Move") != (button == Qt::LeftButton)) {
        state.SkipWithError("The gesture was another one.");
    }
}

void drag(benchmark::State &state)
{
    moveMouse(state, Qt::LeftButton);
}

void pan(benchmark::State &state)
{
    moveMouse(state, Qt::MiddleButton);
}

/// The longest time for which the window cannot answer, from asking for a DFA of 2²⁰ states until two seconds after
/// its table is there.
void longestBlockOfLargeResult(benchmark::State &state)
{
    constexpr int distance = 20;
    QString states = u">q0"_s;
    QString transitions = u"q0 a q0, q0 b q0, q0 a q1"_s;
    for (int index = 1; index < distance; ++index) {
        states += u" q%1"_s.arg(index);
        transitions += u", q%1 a q%2, q%1 b q%2"_s.arg(index).arg(index + 1);
    }
    while (state.KeepRunning()) {
        Driver user;
        user.load(u"%1 *q%2 : %3"_s.arg(states, QString::number(distance), transitions));
        double longest = 0;
        QElapsedTimer gap;
        QEventLoop loop;
        QTimer pulse;
        QObject::connect(&pulse, &QTimer::timeout, [&] {
            longest = std::max(longest, millisecondsOf(gap));
            gap.restart();
        });
        QObject::connect(&user.document(), &DiagramDocument::changed, &loop,
                         [&] { QTimer::singleShot(2'000, &loop, &QEventLoop::quit); });
        gap.start();
        pulse.start(1);
        user.window().action(u"operation/determinize"_s)->trigger();
        loop.exec();
        state.SetIterationTime(longest / 1'000);
        state.counters["states"] = static_cast<double>(user.diagram().stateCount());
    }
}

void gestureCases(benchmark::internal::Benchmark *benchmark)
{
    benchmark->ArgsProduct({{1'000, 10'000}, {0, 1}, {0, 40, 100}})->ArgNames({"states", "tangled", "zoom"});
    benchmark->Iterations(36)->UseRealTime();
}

} // namespace

BENCHMARK(startAndPaint)
    ->ArgNames({"states", "tangled"})
    ->Args({0, 0})
    ->Args({1'000, 0})
    ->Args({1'000, 1})
    ->UseManualTime()
    ->Iterations(5);
BENCHMARK(drag)->Apply(gestureCases);
BENCHMARK(pan)->Apply(gestureCases);
BENCHMARK(longestBlockOfLargeResult)->UseManualTime()->Iterations(2);

} // namespace nerode::test
