// Each state of an NFA spans a rectangle of ones in the matrix of quotients and atoms, and together they cover all the
// ones. So cells of which no two fit in one rectangle, a fooling set, need a state each.
#pragma once

#include "core/algorithms/smallnfa/atoms.h"

namespace nerode {

struct MatrixCell
{
    std::size_t row;
    std::size_t column;
};

/// The rows and the columns that are no unions of others. A cover of these extends to the rest.
struct PrimeMatrix
{
    PrimeMatrix(const AtomMatrix &matrix, Budget &budget);

    std::vector<std::size_t> rows;
    std::vector<std::size_t> columns;
    std::vector<MatrixCell> ones;
};

/// The largest that some greedy tries find. They end early with `enough` cells.
std::vector<MatrixCell> foolingSet(const AtomMatrix &matrix, const PrimeMatrix &primes, std::size_t enough,
                                   Budget &budget);

} // namespace nerode
