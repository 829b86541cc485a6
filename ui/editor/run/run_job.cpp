#include "ui/editor/run/run_job.h"

namespace nerode {

RunJob::RunJob(QObject *parent)
    : QObject(parent)
{
    connect(&m_first, &Job::failed, this, &RunJob::failed);
    connect(&m_rest, &Job::failed, this, &RunJob::gaveUp);
}

void RunJob::start(const RunQuery &query, const Limits &limits, const Delivery &deliver)
{
    m_rest.cancel();
    m_first.start(limits, std::bind_front(computeRun, query), deliver);
}

void RunJob::startBriefly(const RunQuery &query, const Limits &limits, const Delivery &deliver,
                          const Delivery &deliverRest)
{
    constexpr std::size_t briefMoveCount = 100'000;
    if (limits.moves <= briefMoveCount) {
        start(query, limits, deliver);
        return;
    }
    Limits briefLimits = limits;
    briefLimits.moves = briefMoveCount;
    start(query, briefLimits, [this, query, limits, deliver, deliverRest](ShownRun run) {
        if (run.timeline && run.outcome == RunOutcome::Undecided) {
            m_rest.start(limits, std::bind_front(computeRun, query), deliverRest);
        }
        deliver(std::move(run));
    });
}

void RunJob::cancel()
{
    m_rest.cancel();
    m_first.cancel();
}

} // namespace nerode
