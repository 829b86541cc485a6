#include "core/text/progress_text.h"

#include "core/text/tr.h"

namespace nerode {

QString progressText(const Progress &progress)
{
    constexpr std::size_t fewStates = 1'000;
    if (progress.bounds) {
        return Tr::tr("it needs at least %L1 states, and %L2 will do")
            .arg(progress.bounds->lower)
            .arg(progress.bounds->upper);
    }
    if (progress.stepCount > 0) {
        return Tr::tr("step %L1 of %L2").arg(progress.step).arg(progress.stepCount);
    }
    return progress.states > fewStates ? Tr::tr("%Ln state(s) so far", nullptr, plural(progress.states)) : QString();
}

} // namespace nerode
