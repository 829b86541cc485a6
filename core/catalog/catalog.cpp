#include "core/catalog/catalog.h"

#include "core/catalog/entries.h"

#include <algorithm>

namespace nerode {

const std::vector<Operation> &catalog()
{
    static const std::vector<Operation> all{
        determinizeEntry(), minimizeEntry(), reverseEntry(),    complementEntry(), removeEpsilonEntry(),
        completeEntry(),    trimEntry(),     intersectEntry(),  unionEntry(),      differenceEntry(),
        xorEntry(),         runEntry(),      equivalentEntry(), infoEntry(),
    };
    return all;
}

const Operation *findOperation(const QString &id)
{
    const auto found = std::ranges::find(catalog(), id, &Operation::id);
    return found != catalog().end() ? &*found : nullptr;
}

} // namespace nerode
