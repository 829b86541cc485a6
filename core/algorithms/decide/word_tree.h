#pragma once

#include "core/model/automata/alphabet.h"

#include <algorithm>

namespace nerode {

/// The words by which a breadth-first search has come to its nodes. Node 0 has the empty word.
class WordTree
{
public:
    std::size_t size() const { return m_arrivals.size(); }

    /// Returns the new node.
    std::size_t extend(std::size_t node, Symbol symbol)
    {
        m_arrivals.emplace_back(static_cast<std::uint32_t>(node), symbol);
        return size() - 1;
    }

    Word wordTo(std::size_t node) const
    {
        Word word;
        for (; node != 0; node = m_arrivals[node].first) {
            word.push_back(m_arrivals[node].second);
        }
        std::ranges::reverse(word);
        return word;
    }

private:
    std::vector<std::pair<std::uint32_t, Symbol>> m_arrivals{{0, epsilon}};
};

} // namespace nerode
