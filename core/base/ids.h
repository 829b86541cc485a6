// Typed 32-bit ids, so that a state can never be used where a symbol or a block is meant.
#pragma once

#include "core/base/flat_array.h"

#include <cstddef>
#include <cstdint>
#include <limits>
#include <ranges>
#include <type_traits>
#include <vector>

namespace nerode {

/// A state of an Nfa or a Dfa: dense, from 0.
enum class State : std::uint32_t {};
/// A symbol of an Alphabet: dense, from 0, in the order of the symbols' text.
enum class Symbol : std::uint32_t {};
/// A class of a partition of states: dense, from 0.
enum class Block : std::uint32_t {};

inline constexpr State noState{std::numeric_limits<std::uint32_t>::max()};
/// Sorts after every real symbol.
inline constexpr Symbol epsilon{std::numeric_limits<std::uint32_t>::max()};

template <class Id>
concept Identifier = std::is_enum_v<Id>;

template <Identifier Id>
constexpr std::size_t indexOf(Id id)
{
    return static_cast<std::size_t>(id);
}

template <Identifier Id>
constexpr Id idAt(std::size_t index)
{
    return static_cast<Id>(index);
}

/// The ids from 0 to count - 1.
template <Identifier Id>
constexpr auto firstIds(std::size_t count)
{
    return std::views::iota(std::uint32_t{0}, static_cast<std::uint32_t>(count))
        | std::views::transform([](std::uint32_t index) { return Id{index}; });
}

/// A flat array that only one type of id can index.
template <Identifier Id, class Value>
class IdVector
{
public:
    IdVector() = default;
    explicit IdVector(std::size_t count, const Value &value = {})
        : m_values(count, value)
    {}

    decltype(auto) operator[](Id id) { return m_values[indexOf(id)]; }
    decltype(auto) operator[](Id id) const { return m_values[indexOf(id)]; }

    Id append(Value value)
    {
        m_values.push_back(std::move(value));
        return idAt<Id>(m_values.size() - 1);
    }

    void resize(std::size_t count) { m_values.resize(count); }
    std::size_t size() const { return m_values.size(); }
    bool contains(Id id) const { return indexOf(id) < m_values.size(); }
    auto ids() const { return firstIds<Id>(m_values.size()); }
    auto begin() const { return m_values.begin(); }
    auto end() const { return m_values.end(); }

    bool operator==(const IdVector &) const = default;

private:
    /// Flags stay in a vector, which packs them into bits.
    static constexpr bool isPlain = std::is_trivially_copyable_v<Value> && !std::is_same_v<Value, bool>;

    std::conditional_t<isPlain, FlatArray<Value>, std::vector<Value>> m_values;
};

/// One flag for each state.
using StateFlags = IdVector<State, bool>;

} // namespace nerode
