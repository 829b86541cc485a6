#include "core/model/automata/name_order.h"

#include <algorithm>
#include <string_view>
#include <tuple>

namespace nerode {
namespace {

/// The text before the number at the end, the number's length, and the whole.
auto keyOf(std::string_view name)
{
    const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    return std::tuple(stem, name.size(), name);
}

} // namespace

bool isNameBefore(const std::string &one, const std::string &other)
{
    return keyOf(one) < keyOf(other);
}

bool isWordBefore(const std::vector<std::string> &one, const std::vector<std::string> &other)
{
    return std::ranges::lexicographical_compare(one, other, isNameBefore);
}

std::vector<std::string> inReadingOrder(const Alphabet &alphabet)
{
    std::vector<std::string> symbols = alphabet.texts();
    if (alphabet.hasLongSymbols()) {
        sortNames(symbols);
    }
    return symbols;
}

void sortNames(std::vector<std::string> &names)
{
    std::ranges::sort(names, {}, keyOf);
    names.erase(std::ranges::unique(names).begin(), names.end());
}

} // namespace nerode
