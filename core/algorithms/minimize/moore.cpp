#include "core/algorithms/minimize/moore.h"

#include "core/base/sequence_table.h"

namespace nerode {
namespace {

enum class Signature : std::uint32_t {};

} // namespace

Partition mooreRound(const Dfa &dfa, const Partition &old, Budget &budget)
{
    Partition refined{{}, old.blockCount};
    SequenceTable<Signature, Block> signatures;
    IdVector<Signature, Block> blockOfSignature;
    IdVector<Block, bool> isNumberTaken(old.blockCount);
    std::vector<Block> signature;
    for (const State state : dfa.states()) {
        const Block oldBlock = old.blockOf[state];
        signature = {oldBlock};
        for (const Symbol symbol : dfa.alphabet().symbols()) {
            signature.push_back(old.blockOf[dfa.next(state, symbol)]);
        }
        budget.spend(signature.size());

        const auto [id, isNew] = signatures.intern(signature);
        if (isNew) {
            budget.requireMemory(dfa.bytes() + signatures.bytes());
            blockOfSignature.append(isNumberTaken[oldBlock] ? idAt<Block>(refined.blockCount++) : oldBlock);
            isNumberTaken[oldBlock] = true;
        }
        refined.blockOf.append(blockOfSignature[id]);
    }
    return refined;
}

Partition mooreRounds(const Dfa &dfa, Budget &budget, const Observer<MooreStep> &observer)
{
    dfa.requireComplete();
    Partition partition = splitByFinality(dfa);
    std::size_t previousCount = 0;
    for (std::size_t round = 1;; ++round) {
        if (observer) {
            budget.requireMemory(round * dfa.stateCount() * sizeof(Block));
            observer({partition});
        }
        if (partition.blockCount == previousCount) {
            return partition;
        }
        previousCount = partition.blockCount;
        partition = mooreRound(dfa, partition, budget);
    }
}

} // namespace nerode
