// Computes a run off the window's thread. A run that may not halt is first tried briefly, so that its start can be
// watched while the rest is computed.
#pragma once

#include "ui/document/job.h"
#include "ui/editor/run/shown_run.h"

namespace nerode {

class RunJob : public QObject
{
    Q_OBJECT

public:
    using Delivery = std::function<void(ShownRun)>;

    explicit RunJob(QObject *parent = nullptr);

    /// Takes the place of any work before it.
    void start(const RunQuery &query, const Limits &limits, const Delivery &deliver);
    /// The same, with a brief try first. If that leaves the run undecided, `deliverRest` gets the whole of it later.
    void startBriefly(const RunQuery &query, const Limits &limits, const Delivery &deliver,
                      const Delivery &deliverRest);
    void cancel();

    /// Whether nothing has been delivered yet for the latest query.
    bool isAwaited() const { return m_first.isRunning(); }
    /// Whether the work goes on after a brief try.
    bool goesOn() const { return m_rest.isRunning(); }

Q_SIGNALS:
    void failed(const nerode::Failure &failure);
    /// The work after a brief try has failed. What that try has delivered still holds.
    void gaveUp(const nerode::Failure &failure);

private:
    Job m_first;
    Job m_rest;
};

} // namespace nerode
