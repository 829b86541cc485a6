// L* with an automaton for a teacher.
#pragma once

#include "core/algorithms/learn/learner.h"
#include "core/base/observer.h"

namespace nerode {

struct QueryCounts
{
    std::size_t membership = 0;
    std::size_t equivalence = 0;
};

namespace learning {

/// All open cells have been asked for.
struct Filled
{
    std::size_t queryCount;
};

struct Refuted
{
    Word word;
    bool isAccepted;
    /// Whether the learner has seen for itself that the word has the wrong length.
    bool isOwn = false;
};

} // namespace learning

struct LessonStep
{
    std::variant<learning::Filled, learning::Advance, learning::Refuted> event;
    /// As it is after the event. It is valid only during the call.
    const Learner *learner;
    QueryCounts counts;
};

struct Lesson
{
    /// The minimal DFA.
    learning::Hypothesis result;
    QueryCounts counts;
};

/// The teacher is a complete DFA, and gives shortest counterexamples. If the learner is told that all accepted words
/// have one `length`, as in Kushilevitz's use of it for Boolean functions, it asks about no others.
Lesson learn(const Dfa &teacher, std::optional<std::size_t> length, Budget &budget,
             const Observer<const LessonStep &> &observer = {});

/// The complete DFA of all words with so many symbols.
Dfa wordsOfLength(const Alphabet &alphabet, std::size_t length);

} // namespace nerode
