#include "core/text/tr.h"

#include <algorithm>
#include <limits>

namespace nerode {

int plural(std::size_t count)
{
    return static_cast<int>(std::min<std::size_t>(count, std::numeric_limits<int>::max()));
}

} // namespace nerode
