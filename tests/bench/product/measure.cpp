#include "tests/bench/product/measure.h"

#include <QProcess>

#include <malloc.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <ctime>
#include <fstream>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

/// It holds for this process, and for those that it starts.
void allow(HugePages hugePages)
{
    prctl(PR_SET_THP_DISABLE, hugePages == HugePages::Off ? 1 : 0, 0, 0, 0);
}

double peakMegabytes()
{
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return kibibytes * 1024 / 1e6;
}

void resetPeak()
{
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
}

Cost costHere(const Attempt &warmUp, const std::function<Attempt()> &prepare)
{
    warmUp();
    resetPeak();
    const double before = peakMegabytes();
    const Attempt attempt = prepare();
    resetPeak();
    const std::clock_t start = std::clock();
    const std::size_t states = attempt();
    return {static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, peakMegabytes() - before, states};
}

} // namespace

Cost costOf(const Attempt &warmUp, const std::function<Attempt()> &prepare, HugePages hugePages)
{
    std::array<int, 2> ends{};
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child == 0) {
        allow(hugePages);
        const Cost cost = costHere(warmUp, prepare);
        _exit(write(ends[1], &cost, sizeof cost) == sizeof cost ? 0 : 1);
    }
    close(ends[1]);
    Cost cost;
    const bool hasAnswered = child > 0 && read(ends[0], &cost, sizeof cost) == sizeof cost;
    close(ends[0]);
    if (!hasAnswered || waitpid(child, nullptr, 0) != child) {
        throw std::runtime_error("the measuring process failed");
    }
    return cost;
}

Cost costOfCommand(const QString &command, const QString &folder, HugePages hugePages)
{
    // GNU time is in between because a child of this large process would start with its peak.
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setChildProcessModifier([hugePages] { allow(hugePages); });
    process.start(u"time"_s, {u"--format=%U %S %M"_s, u"sh"_s, u"-c"_s, command});
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw std::runtime_error(command.toStdString() + " failed: " + process.readAllStandardError().toStdString());
    }
    const QByteArrayList figures = process.readAllStandardError().trimmed().split('\n').last().split(' ');
    return {figures.at(0).toDouble() + figures.at(1).toDouble(), figures.at(2).toDouble() * 1024 / 1e6};
}

Cost medianOf(int count, const std::function<Cost()> &measure)
{
    std::vector<Cost> costs(static_cast<std::size_t>(count));
    std::ranges::generate(costs, measure);
    std::ranges::sort(costs, {}, &Cost::seconds);
    return costs[costs.size() / 2];
}

} // namespace nerode::test
