#include "core/operations/named_results.h"

namespace nerode {

Determinized namedSubsets(const NamedAutomaton &input, SubsetAutomaton result)
{
    const std::shared_ptr<const SubsetTable> subsets = result.subsets;
    const auto origins = [subsets](State state) { return subsets->members(state); };
    const auto namer = [input, subsets, keepsNames = input.isDeterministic()](State state) {
        const std::vector<State> subset = subsets->members(state);
        return keepsNames && subset.size() == 1 ? input.name(subset.front()) : input.nameOfSet(subset);
    };
    return {input.derived(share(std::move(result.dfa)), origins, namer), subsets};
}

NamedAutomaton namedPart(const NamedAutomaton &input, SubAutomaton part)
{
    return input.withSameStates(
        share(std::move(part.nfa)),
        [oldStates = share(std::move(part.oldStates))](State state) { return std::vector{(*oldStates)[state]}; });
}

NamedTuples namedTuples(const std::vector<NamedAutomaton> &parts, TupleAutomaton result)
{
    const std::shared_ptr<const Rows<State>> tuples = share(std::move(result.tuples));
    const auto origins = [tuples](State state) { return std::vector{(*tuples)[indexOf(state)].front()}; };
    const auto namer = [parts, tuples](State state) {
        const std::span<const State> tuple = (*tuples)[indexOf(state)];
        std::string name;
        for (std::size_t part = 0; part < tuple.size(); ++part) {
            name += part == 0 ? '(' : ',';
            name += part < parts.size() ? parts[part].name(tuple[part]) : std::to_string(indexOf(tuple[part]));
        }
        return name + ')';
    };
    return {parts.front().derived(share(std::move(result.nfa)), origins, namer), tuples};
}

} // namespace nerode
