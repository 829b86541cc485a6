// The entries that catalog.cpp lists. Each is defined beside its function.
#pragma once

#include "core/catalog/operation.h"

namespace nerode {

// transform_entries.cpp
Operation determinizeEntry();
Operation reverseEntry();
Operation complementEntry();
Operation removeEpsilonEntry();
Operation completeEntry();
Operation trimEntry();

// minimize_entry.cpp
Operation minimizeEntry();

// product_entries.cpp
Operation intersectEntry();
Operation unionEntry();
Operation differenceEntry();
Operation xorEntry();

// check_entries.cpp
Operation runEntry();
Operation equivalentEntry();
Operation infoEntry();

} // namespace nerode
