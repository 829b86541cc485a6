#include "core/algorithms/decide/run.h"

#include "core/algorithms/epsilon_closure.h"

namespace nerode {
namespace {

void appendTransitions(const Nfa &nfa, const std::vector<State> &sources, Symbol symbol, std::vector<Transition> &taken)
{
    for (const State source : sources) {
        for (const Arc &arc : nfa.arcs(source, symbol)) {
            taken.push_back({source, symbol, arc.target});
        }
    }
}

} // namespace

bool accepts(const Nfa &nfa, const TextWord &word, Budget &budget, const Observer<RunStep> &observer)
{
    EpsilonClosure closure(nfa);
    std::vector<State> active = nfa.initials();
    std::vector<Transition> taken;
    for (std::size_t position = 0;; ++position) {
        closure.close(active);
        budget.spend(active.size() + taken.size());
        if (observer) {
            appendTransitions(nfa, active, epsilon, taken);
            observer({active, taken});
        }
        if (position == word.size() || active.empty()) {
            return nfa.anyFinal(active);
        }

        taken.clear();
        if (const std::optional<Symbol> symbol = nfa.alphabet().find(word[position])) {
            appendTransitions(nfa, active, *symbol, taken);
        }
        active.clear();
        for (const Transition &transition : taken) {
            active.push_back(transition.target);
        }
    }
}

} // namespace nerode
