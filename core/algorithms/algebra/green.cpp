#include "core/algorithms/algebra/green.h"

#include "core/algorithms/graph/components.h"

namespace nerode {
namespace {

/// From the top, where the identity is.
Partition boxesOf(const Rows<State> &right, const Rows<State> &left, Budget &budget)
{
    Rows<State> both;
    for (std::size_t element = 0; element < right.size(); ++element) {
        std::ranges::for_each(right[element], [&](Element product) { both.add(product); });
        both.append(left[element]);
    }
    Partition boxes = strongComponents(both, budget);
    for (const Element element : boxes.blockOf.ids()) {
        boxes.blockOf[element] = idAt<Block>(boxes.blockCount - 1 - indexOf(boxes.blockOf[element]));
    }
    return boxes;
}

/// For each class, its number within its box. `counts` gets how many each box has.
IdVector<Block, std::uint32_t> placesInBoxes(const Partition &classes, const Partition &boxes,
                                             IdVector<Block, std::uint32_t> &counts)
{
    constexpr std::uint32_t unplaced = std::numeric_limits<std::uint32_t>::max();
    IdVector<Block, std::uint32_t> places(classes.blockCount, unplaced);
    counts.resize(boxes.blockCount);
    for (const Element element : classes.blockOf.ids()) {
        if (std::uint32_t &place = places[classes.blockOf[element]]; place == unplaced) {
            place = counts[boxes.blockOf[element]]++;
        }
    }
    return places;
}

} // namespace

GreenStructure::GreenStructure(const Monoid &monoid, Budget &budget)
    : isIdempotent(monoid.size())
{
    budget.requireMemory(monoid.size() * (100 + (16 * monoid.cayley().alphabet().size())));
    Rows<State> rightProducts;
    for (const Element element : monoid.elements()) {
        for (const Symbol symbol : monoid.cayley().alphabet().symbols()) {
            rightProducts.add(monoid.cayley().next(element, symbol));
        }
        rightProducts.endRow();
    }
    const Rows<State> leftProducts = monoid.leftProducts(budget);
    right = strongComponents(rightProducts, budget);
    left = strongComponents(leftProducts, budget);
    boxOf = boxesOf(rightProducts, leftProducts, budget);

    IdVector<Block, std::uint32_t> rowCounts;
    IdVector<Block, std::uint32_t> columnCounts;
    const IdVector<Block, std::uint32_t> rows = placesInBoxes(right, boxOf, rowCounts);
    const IdVector<Block, std::uint32_t> columns = placesInBoxes(left, boxOf, columnCounts);
    Partition cellOf;
    for (const Block box : rowCounts.ids()) {
        EggBox &added = boxes.emplace_back(
            EggBox{columnCounts[box], std::vector<Block>(std::size_t{rowCounts[box]} * columnCounts[box])});
        std::ranges::generate(added.cells, [&] { return idAt<Block>(cellOf.blockCount++); });
    }
    identities = IdVector<Block, Element>(cellOf.blockCount, noState);
    for (const Element element : monoid.elements()) {
        const EggBox &box = boxes[indexOf(boxOf.blockOf[element])];
        const Block cell = box.cells[(rows[right.blockOf[element]] * box.columnCount) + columns[left.blockOf[element]]];
        cellOf.blockOf.append(cell);
        // An H-class has at most one.
        if (identities[cell] == noState && monoid.isIdempotent(element)) {
            identities[cell] = element;
            isIdempotent[element] = true;
        }
        budget.spend(64);
    }
    cells = cellOf.members();
}

std::optional<Element> GreenStructure::cyclicElement() const
{
    Element first = noState;
    for (const Block cell : identities.ids()) {
        const std::span<const Element> members = cells[indexOf(cell)];
        if (identities[cell] != noState && members.size() > 1) {
            first = std::min(first, members[members.front() == identities[cell] ? 1 : 0]);
        }
    }
    return first != noState ? std::optional(first) : std::nullopt;
}

std::size_t orderOf(const Monoid &monoid, Element element, Budget &budget)
{
    std::size_t order = 1;
    for (Element power = monoid.product(element, element); power != element; power = monoid.product(power, element)) {
        ++order;
        budget.spend(64);
    }
    return order;
}

} // namespace nerode
