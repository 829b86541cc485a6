#include "tests/bench/peers/contender.h"

#include <fst/script/determinize.h>
#include <fst/script/intersect.h>
#include <fst/script/minimize.h>
#include <fst/script/rmepsilon.h>

namespace nerode::test {
namespace {

// OpenFst's "script" layer calls the algorithms as Debian has compiled them, which saves a minute of compiling here.
using fst::script::VectorFstClass;
using fst::script::WeightClass;

std::shared_ptr<VectorFstClass> toOpenFst(const PlainAutomaton &automaton)
{
    fst::StdVectorFst result;
    result.AddStates(static_cast<std::size_t>(automaton.stateCount));
    for (const auto &[source, symbol, target] : automaton.moves) {
        result.AddArc(source, {symbol, symbol, fst::TropicalWeight::One(), target});
    }
    for (const int state : automaton.finals) {
        result.SetFinal(state, fst::TropicalWeight::One());
    }
    result.SetStart(automaton.initial);
    return std::make_shared<VectorFstClass>(result);
}

} // namespace

Attempt withOpenFst(Work work, const std::vector<PlainAutomaton> &inputs)
{
    const std::shared_ptr<VectorFstClass> first = toOpenFst(inputs.front());
    const std::shared_ptr<VectorFstClass> second = inputs.size() > 1 ? toOpenFst(inputs.back()) : nullptr;
    return [work, first, second] {
        const WeightClass noThreshold = WeightClass::Zero(first->WeightType());
        if (work == Work::Minimize) {
            fst::script::Minimize(first.get());
            return first->NumStates();
        }
        VectorFstClass result(first->ArcType());
        if (work == Work::Intersect) {
            fst::script::Intersect(*first, *second, &result);
            return result.NumStates();
        }
        if (first->Properties(fst::kEpsilons, true) != 0) {
            fst::script::RmEpsilon(first.get(), fst::script::RmEpsilonOptions(fst::AUTO_QUEUE, true, noThreshold));
        }
        fst::script::Determinize(*first, &result, fst::script::DeterminizeOptions(fst::kDelta, noThreshold));
        return result.NumStates();
    };
}

} // namespace nerode::test
