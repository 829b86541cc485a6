#include "core/algorithms/learn/learner.h"

#include <unordered_map>

namespace nerode {

Learner::Learner(Alphabet alphabet, Budget &budget)
    : m_alphabet(std::move(alphabet))
    , m_budget(&budget)
{
    makeSample(0);
}

std::optional<bool> Learner::known(const Word &word) const
{
    const auto found = m_known.find(word);
    return found != m_known.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<Word> Learner::nextQuery()
{
    for (; m_firstOpen < m_rows.size(); ++m_firstOpen) {
        for (Row &row = m_rows[m_firstOpen]; row.cells.size() < m_suffixes.size();) {
            Word word = row.word;
            std::ranges::copy(m_suffixes[row.cells.size()], std::back_inserter(word));
            m_budget->spend(32 + word.size());
            const std::optional<bool> isAccepted = known(word);
            if (!isAccepted) {
                return word;
            }
            row.cells.push_back(*isAccepted);
        }
    }
    return std::nullopt;
}

void Learner::answer(const Word &word, bool isAccepted)
{
    constexpr std::size_t bytesPerAnswer = 100;
    m_known.emplace(word, isAccepted);
    m_budget->requireMemory(m_knownBytes += bytesPerAnswer + (word.size() * sizeof(Symbol)));
}

learning::Advance Learner::advance()
{
    learning::Hypothesis hypothesis{Dfa(m_alphabet), {}};
    std::unordered_map<std::vector<bool>, State> states;
    IdVector<State, const Row *> firstSamples;
    m_budget->spend(m_rows.size() * (16 + (m_suffixes.size() / 16)));
    for (const Row &row : m_rows) {
        if (row.isSample && states.try_emplace(row.cells, idAt<State>(states.size())).second) {
            hypothesis.dfa.addState(row.cells.front());
            hypothesis.samples.append(row.word);
            firstSamples.append(&row);
        }
    }
    m_budget->requireStates(states.size());
    const auto stray = std::ranges::find_if(m_rows, [&](const Row &row) { return !states.contains(row.cells); });
    if (stray != m_rows.end()) {
        learning::Closed closed{stray->word};
        makeSample(static_cast<std::size_t>(stray - m_rows.begin()));
        return closed;
    }
    for (const Row &row : m_rows | std::views::filter(&Row::isSample)) {
        const State state = states.at(row.cells);
        for (const Symbol symbol : m_alphabet.symbols()) {
            const std::vector<bool> &own = m_rows[row.successors[indexOf(symbol)]].cells;
            const std::vector<bool> &first = m_rows[firstSamples[state]->successors[indexOf(symbol)]].cells;
            if (own != first) {
                Word suffix{symbol};
                std::ranges::copy(m_suffixes[static_cast<std::size_t>(
                                      std::mismatch(own.begin(), own.end(), first.begin()).first - own.begin())],
                                  std::back_inserter(suffix));
                m_suffixes.push_back(suffix);
                m_firstOpen = 0;
                return learning::MadeConsistent{firstSamples[state]->word, row.word, suffix};
            }
            hypothesis.dfa.setNext(state, symbol, states.at(own));
        }
    }
    return hypothesis;
}

void Learner::addCounterexample(const Word &word, bool isAccepted)
{
    answer(word, isAccepted);
    std::size_t row = 0;
    for (const Symbol symbol : word) {
        row = m_rows[row].successors[indexOf(symbol)];
        makeSample(row);
    }
}

void Learner::makeSample(std::size_t row)
{
    if (std::exchange(m_rows[row].isSample, true)) {
        return;
    }
    for (const Symbol symbol : m_alphabet.symbols()) {
        Word longer = m_rows[row].word;
        longer.push_back(symbol);
        m_budget->spend(16 + longer.size());
        m_budget->requireMemory(m_knownBytes += sizeof(Row) + (longer.size() * sizeof(Symbol)));
        m_rows[row].successors.push_back(m_rows.size());
        m_rows.push_back({std::move(longer)});
    }
}

} // namespace nerode
