#pragma once

#include <string>
#include <vector>

namespace nerode {

/// Sorts names as a reader would, with q2 before q10, and drops repeats.
void sortNames(std::vector<std::string> &names);

} // namespace nerode
