#include "core/algorithms/decide/counting.h"

#include "core/algorithms/construct/trim.h"
#include "core/algorithms/minimize/minimal_dfa.h"

#include <gmpxx.h>

#include <functional>
#include <map>

namespace nerode {
namespace {

/// Tells `take` how many words there are of each length, until it returns false or there are no longer ones.
void countLengths(const Nfa &nfa, Budget &budget, const std::function<bool(const mpz_class &)> &take)
{
    constexpr std::size_t bytesPerEntry = 96;
    const Nfa dfa = trim(minimalDfa(nfa, budget).toNfa(), budget).nfa;
    std::map<State, mpz_class> counts;
    for (const State state : dfa.initials()) {
        counts[state] = 1;
    }
    for (bool goesOn = true; goesOn && !counts.empty();) {
        mpz_class accepted;
        std::map<State, mpz_class> next;
        std::size_t bytes = 0;
        for (const auto &[state, count] : counts) {
            const std::size_t limbCount = mpz_size(count.get_mpz_t());
            budget.spend((16 + limbCount) * dfa.arcs(state).size());
            budget.requireMemory(bytes += 2 * (bytesPerEntry + (limbCount * sizeof(mp_limb_t))));
            if (dfa.isFinal(state)) {
                accepted += count;
            }
            for (const Arc &arc : dfa.arcs(state)) {
                next[arc.target] += count;
            }
        }
        counts = std::move(next);
        goesOn = take(accepted);
    }
}

} // namespace

std::vector<std::string> countWordsByLength(const Nfa &nfa, std::size_t longest, Budget &budget)
{
    std::vector<std::string> counts;
    std::size_t bytes = (longest + 1) * sizeof(std::string);
    budget.requireMemory(8 * bytes);
    countLengths(nfa, budget, [&](const mpz_class &count) {
        // Each is held several times over on its way out.
        budget.requireMemory(8 * (bytes += counts.emplace_back(count.get_str()).size()));
        budget.spend(counts.back().size());
        return counts.size() <= longest;
    });
    counts.resize(longest + 1, "0");
    return counts;
}

std::string countWords(const Nfa &nfa, Budget &budget)
{
    mpz_class total;
    countLengths(nfa, budget, [&](const mpz_class &count) {
        total += count;
        return true;
    });
    return total.get_str();
}

} // namespace nerode
