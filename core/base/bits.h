#pragma once

#include <boost/dynamic_bitset.hpp>

#include <vector>

namespace nerode {

/// A set of small numbers. Those that are combined have one size.
using Bits = boost::dynamic_bitset<std::uint64_t>;

inline std::vector<std::size_t> membersOf(const Bits &set)
{
    std::vector<std::size_t> members;
    for (std::size_t member = set.find_first(); member != Bits::npos; member = set.find_next(member)) {
        members.push_back(member);
    }
    return members;
}

} // namespace nerode
