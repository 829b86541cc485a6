#include "core/catalog/entries.h"

#include "core/algorithms/decide/run.h"
#include "core/catalog/prepare.h"
#include "core/explain/diagnosis.h"
#include "core/explain/narrate_run.h"
#include "core/formats/json_object.h"
#include "core/practice/drills.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

Result runWords(Context &context)
{
    const Request &request = context.request();
    if (request.wantsPractice && request.words.size() != 1) {
        throw Error(Tr::tr("A run is practised on one word."));
    }
    const CompiledDiagram compiled(*request.operands[0].diagram, context.budget());
    const Alphabet &alphabet = compiled.nfa().alphabet();
    if (compiled.nfa().initials().empty()) {
        context.note(Tr::tr("%1 has no initial state, so it accepts no word.").arg(request.operands[0].name));
    }

    const WordRunner runner(compiled.nfa());
    bool acceptsAll = true;
    QStringList lines;
    QJsonArray runs;
    for (const QString &typed : request.words) {
        // The answer spells each word out, as text and as JSON.
        constexpr std::size_t bytesPerSymbol = 96;
        context.budget().requireMemory(static_cast<std::size_t>(typed.size()) * bytesPerSymbol);
        const TextWord word = parseWord(typed, alphabet);
        const QString shown = request.notation.word(word);
        const auto foreign =
            std::ranges::find_if(word, [&](const std::string &symbol) { return !alphabet.find(symbol); });
        if (foreign != word.end()) {
            context.note(Tr::tr("%1 holds %2, which is not in the alphabet %3.")
                             .arg(shown, symbolText(*foreign), alphabetText(alphabet)));
        }
        if (Practice *practice = context.practice()) {
            // The states inside a word label have to be seen to be chosen.
            practice->start(runDrill(GraphScript(practice->script(), context.input(), Tr::tr("Input")), word));
        } else if (Script *script = context.script()) {
            narrateRun(*script, compiled, request.operands[0].diagram, word);
        }
        const bool isAccepted = runner.accepts(word, context.budget());
        acceptsAll = acceptsAll && isAccepted;
        lines.append((isAccepted ? Tr::tr("%1 is accepted.") : Tr::tr("%1 is rejected.")).arg(shown));
        runs.append(QJsonObject{{u"word"_s, jsonArrayOf(word)}, {u"accepted"_s, isAccepted}});
    }
    return Answer{acceptsAll, lines.join(u'\n'), {{u"runs"_s, runs}}};
}

Result runInfo(Context &context)
{
    const Diagram &diagram = *context.request().operands[0].diagram;
    const CompiledDiagram compiled(diagram, context.budget());
    const Nfa &nfa = compiled.nfa();
    const AutomatonKind kind = kindOf(diagram, nfa);
    const bool isDeterministic = kind == AutomatonKind::CompleteDfa || kind == AutomatonKind::PartialDfa;
    const bool isComplete = nfa.isComplete();

    QString pattern =
        nfa.hasEpsilonMoves() ? Tr::tr("An ε-NFA with %1 and %2, over %3.") : Tr::tr("An NFA with %1 and %2, over %3.");
    if (isDeterministic) {
        pattern = isComplete ? Tr::tr("A complete DFA with %1 and %2, over %3.")
                             : Tr::tr("A partial DFA with %1 and %2, over %3.");
    }
    const QString sentence = pattern.arg(Tr::tr("%n state(s)", nullptr, plural(diagram.stateCount())),
                                         Tr::tr("%n transition(s)", nullptr, plural(diagram.transitionCount())),
                                         alphabetText(nfa.alphabet()));
    return Answer{true,
                  sentence,
                  {
                      {u"kind"_s, u"automaton"_s},
                      {u"states"_s, static_cast<qint64>(diagram.stateCount())},
                      {u"transitions"_s, static_cast<qint64>(diagram.transitionCount())},
                      {u"alphabet"_s, jsonArrayOf(nfa.alphabet().texts())},
                      {u"deterministic"_s, isDeterministic},
                      {u"complete"_s, isComplete},
                  }};
}

} // namespace

Operation runEntry()
{
    return {.id = u"run"_s,
            .title = Tr::tr("Run a word"),
            .summary = Tr::tr("Say whether words are accepted"),
            .category = Category::Check,
            .run = runWords,
            .yields = Operation::Yields::Answer,
            .takesWords = true,
            .hasWalkthrough = true,
            .hasPractice = true};
}

Operation infoEntry()
{
    return {.id = u"info"_s,
            .title = Tr::tr("Kind and size"),
            .summary = Tr::tr("Say what kind of automaton this is, and how large"),
            .category = Category::Check,
            .run = runInfo,
            .yields = Operation::Yields::Answer};
}

} // namespace nerode
