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

void sortNames(std::vector<std::string> &names)
{
    std::ranges::sort(names, {}, keyOf);
    names.erase(std::ranges::unique(names).begin(), names.end());
}

} // namespace nerode
