#include "core/analysis/outputs.h"
#include "core/formats/json/json_object.h"
#include "core/kinds/kind_names.h"
#include "core/kinds/kind_rules.h"
#include "core/operations/context.h"
#include "core/operations/drills.h"
#include "core/operations/entries.h"
#include "core/operations/prepare.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

/// %1 is the word. A machine without final states accepts nothing: it only gets through a word, or not.
QString verdictPattern(MachineKind kind, bool isAccepted)
{
    if (traitsOf(kind).hasFinalStates) {
        return isAccepted ? Tr::tr("%1 is accepted.") : Tr::tr("%1 is rejected.");
    }
    return isAccepted ? Tr::tr("%1 is read to its end.") : Tr::tr("The machine gets stuck on %1.");
}

/// The line and the JSON for one word.
std::pair<QString, QJsonObject> reportRun(const TextWord &word, const RunResult &result, const Context &context)
{
    const Notation &notation = context.request().notation;
    const MachineKind kind = context.request().operands.front().diagram->kind();
    QStringList sentences{verdictPattern(kind, result.isAccepted).arg(notation.word(word)), result.remark};
    QJsonObject json{{u"word"_s, jsonArrayOf(word)}, {u"accepted"_s, result.isAccepted}};
    if (result.outputs) {
        const OutputList list = OutputList::of(*result.outputs, context.number(u"outputs"_s), context.budget());
        QJsonArray outputs;
        std::ranges::for_each(list.words, [&](const TextWord &output) { outputs.append(jsonArrayOf(output)); });
        json.insert(u"outputs", outputs);
        json.insert(u"more", list.hasMore);
        json.insert(u"infinite", list.isInfinite);
        sentences << (result.isAccepted ? list.describe(notation) : QString());
    }
    sentences.removeAll(QString());
    return {sentences.join(u' '), json};
}

void noteFaults(Context &context)
{
    const auto &[diagram, name] = context.request().operands.front();
    if (std::ranges::none_of(diagram->stateIds(), std::bind_front(&Diagram::isInitial, diagram))) {
        context.note(Tr::tr("%1 has no initial state, so it accepts no word.").arg(name));
        return;
    }
    for (const Finding &fault : rulesOf(diagram->kind()).faultsOf(*diagram, context.request().notation)) {
        context.note(fault.sentence);
    }
}

Result runWords(Context &context)
{
    const Request &request = context.request();
    if (request.wantsPractice && request.words.size() != 1) {
        throw Error(Tr::tr("A run is practised on one word."));
    }
    noteFaults(context);
    const Alphabet alphabet = request.operands[0].diagram->alphabet();
    const std::unique_ptr<Runner> runner = runnerOf(request.operands[0].diagram, context.budget());
    bool acceptsAll = true;
    QStringList lines;
    QJsonArray runs;
    for (const QString &typed : request.words) {
        // The answer spells each word out, as text and as JSON.
        constexpr std::size_t bytesPerSymbol = 96;
        context.budget().requireMemory(static_cast<std::size_t>(typed.size()) * bytesPerSymbol);
        const TextWord word = parseWord(typed, alphabet);
        const auto foreign =
            std::ranges::find_if(word, [&](const std::string &symbol) { return !alphabet.find(symbol); });
        if (foreign != word.end()) {
            context.note(Tr::tr("%1 holds %2, which is not in the alphabet %3.")
                             .arg(request.notation.word(word), symbolText(*foreign), alphabetText(alphabet)));
        }
        if (Practice *practice = context.practice()) {
            // The states inside a word label have to be seen to be chosen.
            practice->start(runDrill(GraphScript(practice->script(), context.input(), Tr::tr("Input")), word));
        } else if (Script *script = context.script()) {
            runner->narrate(*script, word);
        }
        const RunResult result = runner->run(word, context.budget());
        const auto [line, json] = reportRun(word, result, context);
        acceptsAll = acceptsAll && result.isAccepted;
        lines.append(line);
        runs.append(json);
    }
    return Answer{acceptsAll, lines.join(u'\n'), {{u"runs"_s, runs}}};
}

/// The pattern takes the states, the transitions and the alphabet.
struct Shape
{
    QString pattern;
    bool isDeterministic;
    bool isComplete;
};

Shape shapeOfAutomaton(const Diagram &diagram, Budget &budget)
{
    const CompiledDiagram compiled(diagram, budget);
    const AutomatonKind kind = kindOf(diagram, compiled.nfa());
    const QStringList patterns{Tr::tr("A complete DFA with %1 and %2, over %3."),
                               Tr::tr("A partial DFA with %1 and %2, over %3."),
                               Tr::tr("An NFA with %1 and %2, over %3."), Tr::tr("An ε-NFA with %1 and %2, over %3.")};
    return {patterns[static_cast<int>(kind)], kind == AutomatonKind::CompleteDfa || kind == AutomatonKind::PartialDfa,
            compiled.nfa().isComplete()};
}

Shape shapeOfMachine(const Diagram &diagram, Budget &budget)
{
    return {kindTitle(diagram.kind()) + u". "_s + Tr::tr("It has %1 and %2, over %3."),
            Machine::of(diagram, budget).isDeterministic(), CompiledDiagram(diagram, budget).nfa().isComplete()};
}

Result runInfo(Context &context)
{
    const Diagram &diagram = *context.request().operands[0].diagram;
    const Shape shape =
        (diagram.kind() == MachineKind::Automaton ? shapeOfAutomaton : shapeOfMachine)(diagram, context.budget());
    const Alphabet alphabet = diagram.alphabet();
    QStringList sentences{shape.pattern.arg(Tr::tr("%n state(s)", nullptr, plural(diagram.stateCount())),
                                            Tr::tr("%n transition(s)", nullptr, plural(diagram.transitionCount())),
                                            alphabetText(alphabet))};
    std::ranges::transform(rulesOf(diagram.kind()).faultsOf(diagram, context.request().notation),
                           std::back_inserter(sentences), &Finding::sentence);
    return Answer{true,
                  sentences.join(u' '),
                  {
                      {u"kind"_s, kindId(diagram.kind())},
                      {u"states"_s, static_cast<qint64>(diagram.stateCount())},
                      {u"transitions"_s, static_cast<qint64>(diagram.transitionCount())},
                      {u"alphabet"_s, jsonArrayOf(alphabet.texts())},
                      {u"deterministic"_s, shape.isDeterministic},
                      {u"complete"_s, shape.isComplete},
                  }};
}

} // namespace

Operation runEntry()
{
    Option outputs =
        numberOption(u"outputs"_s, Tr::tr("The most outputs to list for a word"), OutputList::usualCount, 1);
    outputs.isForCommandLine = true;
    return {.id = u"run"_s,
            .title = Tr::tr("Run a word"),
            .summary = Tr::tr("Say whether words are accepted, and what is written for them"),
            .category = Category::Check,
            .run = runWords,
            .yields = Operation::Yields::Answer,
            .kinds = allKinds,
            .takesWords = true,
            .hasWalkthrough = true,
            .hasPractice = true,
            .options = {outputs}};
}

Operation infoEntry()
{
    return {.id = u"info"_s,
            .title = Tr::tr("Kind and size"),
            .summary = Tr::tr("Say what kind of automaton this is, and how large"),
            .category = Category::Check,
            .run = runInfo,
            .yields = Operation::Yields::Answer,
            .kinds = allKinds};
}

} // namespace nerode
