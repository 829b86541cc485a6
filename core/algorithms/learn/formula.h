// A Boolean function of n variables as a language: the words of n bits for which it is true.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/dfa.h"

namespace nerode {

struct Formula
{
    enum class Kind : std::uint8_t { False, Variable, Not, And, Or, Xor };

    struct Part
    {
        Kind kind{};
        std::size_t variable = 0;
    };

    /// In the order of their bits.
    std::vector<std::string> variables;
    /// Each operator stands after its operands.
    std::vector<Part> parts;
};

/// Minimal and complete, over {0, 1}.
Dfa dfaOf(const Formula &formula, Budget &budget);

} // namespace nerode
