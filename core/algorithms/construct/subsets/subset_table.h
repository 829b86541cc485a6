// The sets of the powerset construction, numbered as they are found. There are two ways to hold them, with one result.
#pragma once

#include "core/algorithms/construct/subsets/kernels.h"

#include <memory>

namespace nerode {

/// Whether a result has the state from which nothing is accepted, or lacks the transitions into it.
enum class Trap : std::uint8_t { Keep, LeaveOut };

enum class SubsetStorage : std::uint8_t { WhicheverFits, Bits, Lists };

class SubsetTable
{
public:
    virtual ~SubsetTable() = default;

    /// The closure of the initial states is there from the start.
    virtual std::size_t size() const = 0;
    virtual std::size_t bytes() const = 0;
    virtual bool isFinal(State subset) const = 0;

    /// Appends where `count` sets from `first` on go, set by set and symbol by symbol, and numbers the new ones.
    /// Taking several at once lets their cache misses overlap.
    virtual void follow(State first, std::size_t count, Budget &budget, std::vector<State> &targets) = 0;
    /// Frees what only follow() needs. The table then no longer refers to the NFA.
    virtual void finish() = 0;

    /// Sorted.
    std::vector<State> members(State subset) const { return m_kernels.setOf(kernelOf(subset)); }
    /// The members of every set.
    Rows<State> listed() const;

protected:
    explicit SubsetTable(Kernels kernels)
        : m_kernels(std::move(kernels))
    {}

    Kernels &kernels() { return m_kernels; }
    const Kernels &kernels() const { return m_kernels; }
    virtual std::vector<State> kernelOf(State subset) const = 0;

private:
    Kernels m_kernels;
};

std::unique_ptr<SubsetTable> makeSubsetTable(const Nfa &nfa, Trap trap, SubsetStorage storage, Budget &budget);

} // namespace nerode
