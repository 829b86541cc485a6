#include "core/analysis/diagnosis.h"
#include "core/analysis/outputs.h"
#include "core/formats/json/json_object.h"
#include "core/kinds/kind.h"
#include "core/kinds/runner.h"
#include "core/operations/context.h"
#include "core/operations/decide/run_drill.h"
#include "core/operations/entries.h"
#include "core/operations/entry_builders.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

/// %1 is the word. A machine without final states accepts nothing: it only gets through a word, or not.
QString verdictPattern(MachineKind kind, RunOutcome outcome)
{
    if (outcome == RunOutcome::Undecided) {
        return Tr::tr("%1 is undecided.");
    }
    const bool isAccepted = outcome == RunOutcome::Accepted;
    if (kind->hasFinalStates) {
        return isAccepted ? Tr::tr("%1 is accepted.") : Tr::tr("%1 is rejected.");
    }
    return isAccepted ? Tr::tr("%1 is read to its end.") : Tr::tr("The machine gets stuck on %1.");
}

/// Returns the line of text and the JSON for one word.
std::pair<QString, QJsonObject> reportRun(const TextWord &word, const RunResult &result, const Context &context)
{
    const Notation &notation = context.request().notation;
    const MachineKind kind = context.diagram()->kind();
    QStringList sentences{verdictPattern(kind, result.outcome).arg(notation.word(word)), result.remark};
    const QJsonValue accepted = result.outcome == RunOutcome::Undecided ? QJsonValue() : result.isAccepted();
    QJsonObject json{{u"word"_s, jsonArrayOf(word)}, {u"accepted"_s, accepted}};
    if (result.outputs) {
        const OutputList list = OutputList::of(*result.outputs, context.number(u"outputs"_s), context.budget());
        QJsonArray outputs;
        std::ranges::for_each(list.words, [&](const TextWord &output) { outputs.append(jsonArrayOf(output)); });
        json.insert(u"outputs", outputs);
        json.insert(u"more", list.hasMore);
        json.insert(u"infinite", list.isInfinite);
        sentences << (result.isAccepted() ? list.describe(notation) : QString());
    }
    sentences.removeAll(QString());
    return {sentences.join(u' '), json};
}

void noteFaults(Context &context)
{
    const std::shared_ptr<const Diagram> &diagram = context.diagram();
    if (std::ranges::none_of(diagram->stateIds(), std::bind_front(&Diagram::isInitial, diagram))) {
        context.note(Tr::tr("%1 has no initial state, so it accepts no word.").arg(context.operandName(0)));
        return;
    }
    for (const Finding &fault : faultsOf(*diagram, context.request().notation)) {
        context.note(fault.sentence);
    }
}

Result runWords(Context &context)
{
    const Request &request = context.request();
    if (request.manner == Manner::Practice && request.words.size() != 1) {
        throw Error(Tr::tr("A run is practised on one word."));
    }
    noteFaults(context);
    const Alphabet alphabet = context.diagram()->alphabet();
    const std::unique_ptr<Runner> runner = runnerOf(context.diagram(), context.budget());
    Reply reply = Reply::Yes;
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
            // The limit on steps ends a run that does not end by itself.
            runner->start(*script, word)->advance(std::numeric_limits<std::size_t>::max());
        }
        const RunResult result = runner->decide(word, context.budget());
        const auto [line, json] = reportRun(word, result, context);
        if (result.outcome == RunOutcome::Undecided) {
            reply = Reply::Unknown;
        } else if (reply == Reply::Yes) {
            reply = replyOf(result.isAccepted());
        }
        lines.append(line);
        runs.append(json);
    }
    return Answer{reply, lines.join(u'\n'), {{u"runs"_s, runs}}};
}

} // namespace

Operation runEntry()
{
    const Option outputs{u"outputs"_s, Tr::tr("The most outputs to list for a word"),
                         NumberOption{OutputList::usualCount, 1}, Option::Use::CommandLineOnly};
    Operation operation = withPractice(question(u"run"_s, Tr::tr("Run a word"),
                                                Tr::tr("Say whether words are accepted, and what is written for them"),
                                                Category::Check, runWords, {outputs}));
    operation.overloads.push_back({runWords, {KindSet::allMachines()}, StepSupport::Walkthrough});
    operation.tail = Operation::Tail::Words;
    operation.onFault = Operation::OnFault::Proceed;
    return operation;
}

} // namespace nerode
