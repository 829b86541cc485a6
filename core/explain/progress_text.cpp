#include "core/explain/progress_text.h"

#include "core/text/tr.h"

namespace nerode {

QString progressText(const Progress &progress)
{
    constexpr std::size_t fewStates = 1'000;
    if (progress.stepCount > 0) {
        return Tr::tr("step %L1 of %L2").arg(progress.step).arg(progress.stepCount);
    }
    return progress.states > fewStates ? Tr::tr("%Ln state(s) so far", nullptr, plural(progress.states)) : QString();
}

} // namespace nerode
