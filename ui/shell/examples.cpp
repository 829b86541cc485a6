#include "ui/shell/examples.h"

#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {

std::vector<Example> examples()
{
    return {
        {u"ends-in-abb"_s, Tr::tr("Ends in abb (NFA)")},
        {u"even-zeros"_s, Tr::tr("An even number of zeros")},
        {u"multiples-of-three"_s, Tr::tr("Binary multiples of three")},
        {u"third-from-end"_s, Tr::tr("Third symbol from the end (NFA)")},
        {u"a-b-c"_s, Tr::tr("a*b*c* (ε-NFA)")},
        {u"not-yet-minimal"_s, Tr::tr("A DFA to minimize")},
        {u"decimal-numbers"_s, Tr::tr("Decimal numbers")},
        {u"turnstile"_s, Tr::tr("A turnstile (words as symbols)")},
    };
}

} // namespace nerode
