#include "core/teaching/problems/model_solution.h"

#include "core/algorithms/decide/word_sweep.h"
#include "core/formats/json/exercise_reference.h"
#include "core/operations/catalog.h"
#include "core/operations/perform.h"
#include "core/teaching/judging/judge.h"
#include "core/teaching/judging/language.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/judging/replay.h"
#include "core/text/error.h"
#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

Subject applied(const QString &id, const Subject &subject, const OptionValues &options, Budget &budget,
                const Notation &notation = {})
{
    const Request request{.operands = {{subject, {}}}, .options = options, .notation = notation};
    const Result result = perform(*findOperation(id), request, budget).result;
    if (const auto *automaton = std::get_if<NamedAutomaton>(&result)) {
        return automaton->numbered("q").toDiagram(budget);
    }
    return std::get<Subject>(result);
}

Subject solutionAutomaton(const Demands &demands, const Subject &reference, Budget &budget)
{
    if (demands.maxStates && !demands.needsDfa()) {
        return applied(u"small-nfa"_s, reference, {}, budget);
    }
    return applied(u"minimize"_s, reference, demands.isComplete ? OptionValues() : OptionValues{{u"partial"_s, {}}},
                   budget);
}

Subject solutionGrammar(GrammarForm form, const KnownLanguage &reference, Budget &budget)
{
    Subject grammar = reference.subject;
    if (grammar.type() != SubjectType::Grammar) {
        grammar = reference.nfa ? applied(u"grammar"_s, solutionAutomaton({}, grammar, budget), {}, budget)
                                : applied(u"to-grammar"_s, grammar, {}, budget);
    }
    const bool isNormalForm = form == GrammarForm::Chomsky || form == GrammarForm::Greibach;
    return isNormalForm ? applied(QLatin1StringView(grammarFormIds.at(indexOf(form))), grammar, {}, budget) : grammar;
}

/// An NFA often gives a far shorter expression than its minimal DFA does, but not always.
Subject solutionExpression(const Subject &reference, const Notation &notation, Budget &budget)
{
    const auto expressionOf = [&](const Subject &machine) {
        return applied(u"regex"_s, machine, {}, budget, notation);
    };
    constexpr std::size_t maxStatesPerGivenState = 2;
    Subject direct = expressionOf(reference);
    const Subject minimal = solutionAutomaton({}, reference, budget);
    if (reference.isDiagram()
        && minimal.diagram().stateCount() >= maxStatesPerGivenState * reference.diagram().stateCount()) {
        return direct;
    }
    return std::ranges::min(expressionOf(minimal), direct, {}, [](const Subject &each) { return each.text().size(); });
}

Subject converted(const Exercise &exercise, const KnownLanguage &reference, const Notation &notation, Budget &budget)
{
    const ProblemType type = typeOf(exercise);
    const bool isOfThatKind = reference.subject.kind() == answerKindOf(type);
    if (!reference.isContextFree() || type == ProblemType::Turing) {
        return reference.subject;
    }
    if (type == ProblemType::Automaton) {
        return solutionAutomaton(exercise.demands, reference.subject, budget);
    }
    if (type == ProblemType::Grammar) {
        return solutionGrammar(exercise.demands.grammarForm, reference, budget);
    }
    if (isOfThatKind) {
        return reference.subject;
    }
    return type == ProblemType::Expression ? solutionExpression(reference.subject, notation, budget)
                                           : pushdownFor(solutionGrammar({}, reference, budget).grammar(), budget);
}

QStringList exampleWords(const KnownLanguage &reference, std::size_t count, const Notation &notation, Budget &budget)
{
    constexpr std::size_t longest = 30;
    constexpr std::size_t maxTried = 20'000;
    const DecidedLanguage language = reference.decider(budget);
    std::map<Truth, QStringList> found;
    const auto lacks = [&](Truth truth) { return std::cmp_less(found[truth].size(), count); };
    const auto add = [&](const Word &word) {
        const Truth truth = language.contains(word, budget);
        const QString text = notation.word(language.alphabet.spell(word));
        if (lacks(truth) && !found[truth].contains(text)) {
            found[truth].append(text);
        }
    };
    std::size_t triedCount = 0;
    const auto visit = [&](const Word &word) {
        add(word);
        return (lacks(Truth::Yes) || lacks(Truth::No)) && ++triedCount < maxTried ? std::optional(word.size())
                                                                                  : std::nullopt;
    };
    std::size_t length = 0;
    while (length <= longest && sweepWords(language.alphabet.size(), length, visit)) {
        ++length;
    }
    std::ranges::for_each(language.samples(longest, budget), add);
    return {Tr::tr("In the language: %1.").arg(found[Truth::Yes].join(u", ")),
            Tr::tr("Not in the language: %1.").arg(found[Truth::No].join(u", "))};
}

QStringList stepSentences(const Problem &problem, const Notation &notation, Budget &budget)
{
    const std::shared_ptr<Practice> practice = replay(problem, {}, notation, budget);
    practice->finish();
    QStringList sentences;
    std::ranges::transform(practice->walkthrough().steps, std::back_inserter(sentences), &Step::sentence);
    return sentences;
}

} // namespace

ModelSolution modelSolutionOf(const Problem &problem, const Notation &notation, Budget &budget)
{
    const Exercise &exercise = problem.exercise;
    const Subject subject = referenceOf(exercise, budget);
    if (asksForMoves(typeOf(exercise))) {
        return {stepSentences(problem, notation, budget)};
    }
    const KnownLanguage reference = KnownLanguage::of(subject, budget);
    if (typeOf(exercise) == ProblemType::Words) {
        const Alphabet alphabet = reference.alphabet.united(exercise.alphabet);
        return {exampleWords(reference.isContextFree() ? reference.over(alphabet, budget) : reference,
                             problem.wordCount, notation, budget)};
    }
    const Subject solution = converted(exercise, reference, notation, budget);
    if (assess(problem, solution, notation, budget).isCorrect()) {
        return {{}, solution};
    }
    return {{Tr::tr("Nerode cannot build an answer of the demanded form. This is the reference:")}, subject};
}

} // namespace nerode
