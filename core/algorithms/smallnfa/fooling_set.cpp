#include "core/algorithms/smallnfa/fooling_set.h"

#include "core/base/hash_index.h"

namespace nerode {

PrimeMatrix::PrimeMatrix(const AtomMatrix &matrix, Budget &budget)
    : rows(primesAmong(matrix.rows(), budget))
    , columns(primesAmong(matrix.columns(), budget))
{
    for (const std::size_t row : rows) {
        for (const std::size_t column : columns) {
            if (matrix.rows()[row][column]) {
                ones.push_back({row, column});
            }
        }
        budget.spend(columns.size());
        budget.requireMemory(ones.size() * 4 * sizeof(MatrixCell));
    }
}

std::vector<MatrixCell> foolingSet(const AtomMatrix &matrix, const PrimeMatrix &primes, std::size_t enough,
                                   Budget &budget)
{
    constexpr std::size_t maxWork = 400'000;
    const std::size_t tryCount = std::clamp<std::size_t>(maxWork / (1 + primes.ones.size()), 3, 100);
    std::vector<std::size_t> rowWeights(matrix.rows().size());
    std::vector<std::size_t> columnWeights(matrix.atomCount());
    for (const auto &[row, column] : primes.ones) {
        ++rowWeights[row];
        ++columnWeights[column];
    }
    std::vector<MatrixCell> best;
    for (std::size_t attempt = 0; attempt < tryCount && best.size() < enough; ++attempt) {
        // A cell in a sparse row and a sparse column rules out few others. Noise varies the order.
        std::vector<std::pair<std::size_t, std::size_t>> order;
        for (const auto &[row, column] : primes.ones) {
            const std::size_t noise = attempt == 0 ? 0 : mixed(mixed(attempt, row), column) % 128;
            order.emplace_back(rowWeights[row] * columnWeights[column] * (64 + noise), order.size());
        }
        std::ranges::sort(order);
        std::vector<MatrixCell> chosen;
        for (const auto &[weight, place] : order) {
            const MatrixCell cell = primes.ones[place];
            const auto fits = [&](MatrixCell other) {
                return matrix.rows()[cell.row][other.column] && matrix.rows()[other.row][cell.column];
            };
            if (std::ranges::none_of(chosen, fits)) {
                chosen.push_back(cell);
            }
            budget.spend(16 + chosen.size());
        }
        best = chosen.size() > best.size() ? chosen : best;
    }
    return best;
}

} // namespace nerode
