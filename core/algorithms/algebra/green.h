// Green's relations. Two elements are R-related if each is the other times something on the right, L-related likewise
// on the left, and H-related if both. In a finite monoid the R- and L-classes of a D-class cross like an egg box.
#pragma once

#include "core/algorithms/algebra/monoid.h"
#include "core/algorithms/minimize/partition.h"

namespace nerode {

struct EggBox
{
    std::size_t columnCount = 0;
    /// Row by row, the number of each H-class.
    std::vector<Block> cells;

    std::size_t rowCount() const { return cells.size() / columnCount; }
};

struct GreenStructure
{
    GreenStructure(const Monoid &monoid, Budget &budget);

    Partition right;
    Partition left;
    /// Numbered from the top: multiplying never leads to a box with a smaller number.
    Partition boxOf;
    std::vector<EggBox> boxes;
    /// The members of each H-class.
    Rows<Element> cells;
    /// For each H-class its idempotent, if it is a group, and else `noState`.
    IdVector<Block, Element> identities;
    StateFlags isIdempotent;

    /// The first element of a group that is not its identity. Without one the monoid is aperiodic.
    std::optional<Element> cyclicElement() const;
};

/// The order of an element that lies in a group.
std::size_t orderOf(const Monoid &monoid, Element element, Budget &budget);

} // namespace nerode
