#include "core/base/budget.h"

namespace nerode {

Budget::Budget(Limits limits, std::stop_token stopToken, ProgressHandler onProgress)
    : m_limits(limits)
    , m_stopToken(std::move(stopToken))
    , m_onProgress(std::move(onProgress))
{}

void Budget::poll()
{
    m_workSincePoll = 0;
    if (m_onProgress) {
        m_onProgress(m_progress);
    }
    if (m_stopToken.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace nerode
