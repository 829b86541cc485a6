// What the benchmarks ask of another library. This folder is C++17, since OpenFst's headers are no valid C++20.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace nerode::test {

enum class Work : std::uint8_t { Determinize, Minimize, Intersect };

struct PlainAutomaton
{
    struct Move
    {
        int source;
        /// 0 is ε, and the others count from 1.
        int symbol;
        int target;
    };

    std::vector<std::string> symbols;
    int stateCount = 0;
    int initial = 0;
    std::vector<int> finals{};
    std::vector<Move> moves{};
};

/// Does the work once, and returns the number of states of the result, with no trap.
using Attempt = std::function<std::size_t()>;

// These put the inputs into the library's own form. That is not timed, but its memory counts.
Attempt withFoma(Work work, const std::vector<PlainAutomaton> &inputs);
Attempt withOpenFst(Work work, const std::vector<PlainAutomaton> &inputs);

} // namespace nerode::test
