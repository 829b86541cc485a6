// Nerode, foma and OpenFst on the same inputs.
#include "core/algorithms/construct/generate.h"
#include "core/algorithms/minimize/minimal_dfa.h"
#include "core/formats/att/att.h"
#include "core/formats/files.h"
#include "tests/bench/product/measure.h"
#include "tests/support/workloads.h"

#include <QCoreApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

using namespace Qt::StringLiterals;

namespace nerode::test {
namespace {

enum class Library : std::uint8_t { Foma, OpenFst, Nerode };

struct Race
{
    const char *name;
    Work work;
    std::vector<Nfa> (*inputs)();
    bool isWholeProcess = false;
};

QString commandOf(Work work)
{
    return QStringList{u"determinize"_s, u"minimize"_s, u"intersect"_s}.at(static_cast<int>(work));
}

Attempt withNerode(Work work, const std::vector<Nfa> &inputs)
{
    std::vector<Operand> operands;
    operands.reserve(inputs.size());
    for (const Nfa &input : inputs) {
        operands.push_back({share(packedDiagram(input)), u"input"_s});
    }
    return [work, operands] {
        Budget budget;
        return resultOf(commandOf(work), operands, {{u"partial"_s, {}}}, budget).stateCount();
    };
}

PlainAutomaton plainOf(const Nfa &nfa)
{
    PlainAutomaton plain{nfa.alphabet().texts(), static_cast<int>(nfa.stateCount()),
                         static_cast<int>(nfa.initials().front())};
    for (const State state : nfa.finalStates()) {
        plain.finals.push_back(static_cast<int>(state));
    }
    for (const auto &[source, symbol, target] : nfa.transitions()) {
        const int number = symbol == epsilon ? 0 : static_cast<int>(symbol) + 1;
        plain.moves.push_back({static_cast<int>(source), number, static_cast<int>(target)});
    }
    return plain;
}

Attempt attemptWith(Library library, Work work, const std::vector<Nfa> &inputs)
{
    if (library == Library::Nerode) {
        return withNerode(work, inputs);
    }
    std::vector<PlainAutomaton> plain;
    std::ranges::transform(inputs, std::back_inserter(plain), plainOf);
    return library == Library::Foma ? withFoma(work, plain) : withOpenFst(work, plain);
}

Cost costInProcess(const Race &race, const std::vector<Nfa> &inputs, Library library, HugePages hugePages)
{
    const auto warmUp = [&] {
        return attemptWith(library, race.work, std::vector(inputs.size(), seededDfa({10, 2, 1})))();
    };
    return costOf(warmUp, [&] { return attemptWith(library, race.work, inputs); }, hugePages);
}

Cost costAsProcess(const Race &race, const Nfa &input, Library library, HugePages hugePages)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath(u"in.att"_s), [&](QIODevice &file) { writeAtt(packedDiagram(input), file); });
    writeFile(folder.filePath(u"symbols"_s), [](QIODevice &file) { file.write("@0@ 0\na 1\nb 2\n"); });
    const QStringList commands{
        u"foma -q -e 'read att in.att' -e '%1 net' -e 'write att out.att' -s"_s,
        u"s='--isymbols=symbols --osymbols=symbols'; fstcompile $s in.att | fst%1 | fstprint $s >out.att"_s,
        u'"' + QCoreApplication::applicationDirPath() + u"/nerode-cli\" %1 --partial in.att -o out.att"_s};
    Cost cost =
        costOfCommand(commands.at(static_cast<int>(library)).arg(commandOf(race.work)), folder.path(), hugePages);
    Budget budget;
    cost.states = loadDiagram(folder.filePath(u"out.att"_s), budget).subject.diagram().stateCount();
    return cost;
}

Cost costOfRace(const Race &race, Library library, HugePages hugePages)
{
    const std::vector<Nfa> inputs = race.inputs();
    return medianOf(library == Library::Nerode ? 5 : 3, [&] {
        return race.isWholeProcess ? costAsProcess(race, inputs.front(), library, hugePages)
                                   : costInProcess(race, inputs, library, hugePages);
    });
}

const Cost &fomaCost(const Race &race)
{
    static std::map<std::string, Cost> known;
    if (!known.contains(race.name)) {
        known[race.name] = costOfRace(race, Library::Foma, HugePages::On);
    }
    return known[race.name];
}

void runRace(benchmark::State &state, const Race &race, Library library, HugePages hugePages)
{
    while (state.KeepRunning()) {
        const Cost &foma = fomaCost(race);
        const Cost cost = library == Library::Foma ? foma : costOfRace(race, library, hugePages);
        state.SetIterationTime(cost.seconds);
        state.SetLabel(std::to_string(cost.states) + " states");
        state.counters["peakMB"] = cost.peakMegabytes;
        state.counters["timesFoma"] = foma.seconds / cost.seconds;
        state.counters["ofFomasPeak"] = cost.peakMegabytes / foma.peakMegabytes;
        if (cost.states != foma.states) {
            state.SkipWithError(u"%1 states, and foma has %2"_s.arg(cost.states).arg(foma.states).toUtf8());
        }
    }
}

/// foma minimizes the operands of a product, so they are minimal from the start.
Nfa minimalRandomDfa(std::uint32_t seed)
{
    Budget budget;
    return minimize(seededDfa({1'000, 2, seed}), Trap::Keep, budget).automaton;
}

const std::array races{
    Race{"twentiethFromEnd", Work::Determinize, [] { return std::vector{nthFromTheEnd(20)}; }},
    Race{"randomNfa", Work::Determinize, [] { return std::vector{seededNfa({150, 2, 5})}; }},
    Race{"wordSearch", Work::Determinize, [] { return std::vector{searchFor(randomWords(2'670))}; }},
    Race{"thompsonOfSearch", Work::Determinize,
         [] { return std::vector{thompsonOf(u"[a-z]*(%1)"_s.arg(randomWords(300).join(u'|')))}; }},
    Race{"thompsonOfBlowUp", Work::Determinize, [] { return std::vector{thompsonOf(u"(a|b)*a(a|b){17}"_s)}; }},
    Race{"product", Work::Intersect, [] { return std::vector{minimalRandomDfa(1), minimalRandomDfa(2)}; }},
    Race{"randomDfa", Work::Minimize, [] { return std::vector{seededDfa({1'000'000, 2, 1})}; }},
    Race{"fibonacci", Work::Minimize, [] { return std::vector{fibonacciCycle(832'040)}; }},
    Race{"trie", Work::Minimize, [] { return std::vector{trieOf(randomWords(200'000))}; }},
    Race{"processDeterminize", Work::Determinize, [] { return std::vector{nthFromTheEnd(20)}; }, true},
    Race{"processMinimize", Work::Minimize, [] { return std::vector{seededDfa({1'000'000, 2, 1})}; }, true},
};

const bool areRacesRegistered = [] {
    for (const Race &race : races) {
        const auto add = [&](const std::string &name, Library library, HugePages hugePages) {
            benchmark::RegisterBenchmark(("race/" + (race.name + name)).c_str(), runRace, race, library, hugePages)
                ->UseManualTime()
                ->Iterations(1);
        };
        add("/foma", Library::Foma, HugePages::On);
        add("/openFst", Library::OpenFst, HugePages::On);
        add("/nerode", Library::Nerode, HugePages::On);
        add("/nerodeWithoutHugePages", Library::Nerode, HugePages::Off);
    }
    return true;
}();

} // namespace
} // namespace nerode::test
