// What a machine writes for one word, which may be infinitely much.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"
#include "core/text/notation.h"

namespace nerode {

struct OutputList
{
    static constexpr std::size_t usualCount = 10;

    /// The first few, by length and then by symbol.
    std::vector<TextWord> words;
    bool hasMore = false;
    bool isInfinite = false;

    static OutputList of(const Nfa &outputs, std::size_t count, Budget &budget);
    /// A sentence. There must be an output.
    QString describe(const Notation &notation) const;
};

} // namespace nerode
