#include "core/algorithms/learn/lesson.h"

#include "core/algorithms/decide/equivalence.h"
#include "core/algorithms/decide/inclusion.h"
#include "core/algorithms/decide/run.h"

namespace nerode {
namespace {

/// Nothing if the hypothesis is right.
std::optional<learning::Refuted> refutation(const Dfa &hypothesis, const Dfa &teacher,
                                            std::optional<std::size_t> length, QueryCounts &counts, Budget &budget)
{
    if (length) {
        if (const auto word =
                findWordOutside(hypothesis.toNfa(), wordsOfLength(teacher.alphabet(), *length).toNfa(), budget)) {
            return learning::Refuted{*word, false, true};
        }
    }
    ++counts.equivalence;
    const std::optional<Counterexample> found = findCounterexample(teacher, hypothesis, budget);
    return found ? std::optional(learning::Refuted{found->word, found->isAcceptedByFirst}) : std::nullopt;
}

} // namespace

Lesson learn(const Dfa &teacher, std::optional<std::size_t> length, Budget &budget,
             const Observer<const LessonStep &> &observer)
{
    Learner learner(teacher.alphabet(), budget);
    QueryCounts counts;
    const auto report = [&](const auto &event) {
        if (observer) {
            observer({event, &learner, counts});
        }
    };
    for (;;) {
        const std::size_t countBefore = counts.membership;
        while (const std::optional<Word> word = learner.nextQuery()) {
            const bool isAsked = length.value_or(word->size()) == word->size();
            counts.membership += isAsked ? 1 : 0;
            learner.answer(*word, isAsked && accepts(teacher, *word, budget));
        }
        report(learning::Filled{counts.membership - countBefore});
        learning::Advance advance = learner.advance();
        report(advance);
        if (auto *hypothesis = std::get_if<learning::Hypothesis>(&advance)) {
            const std::optional<learning::Refuted> refuted =
                refutation(hypothesis->dfa, teacher, length, counts, budget);
            if (!refuted) {
                return {std::move(*hypothesis), counts};
            }
            learner.addCounterexample(refuted->word, refuted->isAccepted);
            report(*refuted);
        }
    }
}

Dfa wordsOfLength(const Alphabet &alphabet, std::size_t length)
{
    Dfa dfa(alphabet);
    for (std::size_t count = 0; count <= length + 1; ++count) {
        const State state = dfa.addState(count == length);
        for (const Symbol symbol : alphabet.symbols()) {
            dfa.setNext(state, symbol, idAt<State>(std::min(count, length) + 1));
        }
    }
    return dfa;
}

} // namespace nerode
