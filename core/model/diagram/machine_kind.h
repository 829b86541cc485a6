#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace nerode {

enum class MachineKind : std::uint8_t { Automaton, Transducer, Mealy, Moore, TwoWay };

inline constexpr std::array machineKinds{MachineKind::Automaton, MachineKind::Transducer, MachineKind::Mealy,
                                         MachineKind::Moore, MachineKind::TwoWay};

/// Which parts of a Diagram a kind uses. What it does with them is in core/kinds.
struct KindTraits
{
    /// As files have it.
    std::string_view id;
    bool hasFinalStates = true;
    bool writesOnEdges = false;
    bool writesInStates = false;
    bool movesHead = false;

    bool writes() const { return writesOnEdges || writesInStates; }
    bool labelsOnlyRead() const { return !writesOnEdges && !movesHead; }
};

constexpr KindTraits traitsOf(MachineKind kind)
{
    constexpr std::array<KindTraits, machineKinds.size()> all{{
        {.id = "automaton"},
        {.id = "transducer", .writesOnEdges = true},
        {.id = "mealy", .hasFinalStates = false, .writesOnEdges = true},
        {.id = "moore", .hasFinalStates = false, .writesInStates = true},
        {.id = "two-way", .movesHead = true},
    }};
    return all.at(static_cast<std::size_t>(kind));
}

class KindSet
{
public:
    constexpr KindSet(std::initializer_list<MachineKind> kinds)
    {
        for (const MachineKind kind : kinds) {
            m_bits |= bitOf(kind);
        }
    }

    constexpr bool contains(MachineKind kind) const { return (m_bits & bitOf(kind)) != 0; }

private:
    static constexpr unsigned bitOf(MachineKind kind) { return 1U << static_cast<unsigned>(kind); }

    unsigned m_bits = 0;
};

inline constexpr KindSet onlyAutomata{MachineKind::Automaton};
inline constexpr KindSet kindsWithOutput{MachineKind::Transducer, MachineKind::Mealy, MachineKind::Moore};
inline constexpr KindSet allKinds{MachineKind::Automaton, MachineKind::Transducer, MachineKind::Mealy,
                                  MachineKind::Moore, MachineKind::TwoWay};

// What a two-way automaton reads at the ends of its tape. They are not in its alphabet.
inline constexpr std::string_view leftMarker = "▷";
inline constexpr std::string_view rightMarker = "◁";

} // namespace nerode
