// Angluin's L*. Its table has a row for each sample word and for each of those with a symbol added, and a column for
// each suffix. A cell says whether the two together are accepted. When every row is that of a sample (it is closed),
// and samples with one row stay alike after each symbol (it is consistent), the rows are the states of a hypothesis.
#pragma once

#include "core/algorithms/closure/subwords.h"
#include "core/base/budget.h"
#include "core/model/automata/dfa.h"

#include <map>
#include <variant>

namespace nerode {

namespace learning {

/// The word had a row that no sample had, and is a sample now.
struct Closed
{
    Word word;
};

/// Two samples had one row, but differ on the suffix, which is a column now.
struct MadeConsistent
{
    Word one;
    Word other;
    Word suffix;
};

struct Hypothesis
{
    Dfa dfa;
    /// The first sample of each state.
    IdVector<State, Word> samples;
};

using Advance = std::variant<Closed, MadeConsistent, Hypothesis>;

} // namespace learning

/// It never waits for an answer, so its teacher may be a program or a person.
class Learner
{
public:
    struct Row
    {
        Word word;
        /// The answers so far, which are those for the first suffixes.
        std::vector<bool> cells{};
        /// For a sample, the row of its word with each symbol added.
        std::vector<std::size_t> successors{};
        bool isSample = false;
    };

    Learner(Alphabet alphabet, Budget &budget);

    const Alphabet &alphabet() const { return m_alphabet; }
    const std::vector<Row> &rows() const { return m_rows; }
    const std::vector<Word> &suffixes() const { return m_suffixes; }
    std::optional<bool> known(const Word &word) const;

    /// Fills the cells that are known, up to one that is not. Nothing when the table is full.
    std::optional<Word> nextQuery();
    void answer(const Word &word, bool isAccepted);

    /// The table must be full.
    learning::Advance advance();
    /// The word and its prefixes become samples.
    void addCounterexample(const Word &word, bool isAccepted);

private:
    void makeSample(std::size_t row);

    Alphabet m_alphabet;
    Budget *m_budget;
    std::vector<Row> m_rows{{}};
    std::vector<Word> m_suffixes{{}};
    std::map<Word, bool> m_known;
    std::size_t m_knownBytes = 0;
    /// The rows before it are full.
    std::size_t m_firstOpen = 0;
};

} // namespace nerode
