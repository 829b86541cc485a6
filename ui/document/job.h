// Runs work off the GUI thread, one piece at a time. Starting new work, cancel() and the destructor each stop the work
// before, and its result is then never delivered.
#pragma once

#include "core/base/budget.h"
#include "core/text/failure.h"

#include <QFutureWatcher>

#include <atomic>
#include <memory>
#include <mutex>

namespace nerode {

class Job : public QObject
{
    Q_OBJECT

public:
    explicit Job(QObject *parent = nullptr);
    ~Job() override;

    /// `work(budget)` runs on another thread, and must own all that it touches. `deliver(result)` then runs on this
    /// one.
    template <class Work, class Deliver>
    void start(const Limits &limits, Work work, Deliver deliver)
    {
        startErased(limits, [work = std::move(work), deliver = std::move(deliver)](Budget &budget) -> Delivery {
            // Shared, so that a large result is moved once and never copied.
            auto result = std::make_shared<decltype(work(budget))>(work(budget));
            return [deliver, result] { deliver(std::move(*result)); };
        });
    }

    void cancel();
    /// Asks a search for the best that it has.
    void wrapUp() { m_wrapUpSource.request_stop(); }
    bool isRunning() const { return m_watcher != nullptr; }
    Progress progress() const;

Q_SIGNALS:
    /// Just before the result or the failure is delivered, and on cancelling.
    void ended();
    void failed(const nerode::Failure &failure);

private:
    using Delivery = std::function<void()>;

    struct SharedProgress
    {
        std::mutex mutex;
        Progress value;
    };

    void startErased(const Limits &limits, std::function<Delivery(Budget &)> work);
    void deliver();

    QFutureWatcher<Delivery> *m_watcher = nullptr;
    std::stop_source m_stopSource;
    std::stop_source m_wrapUpSource;
    std::shared_ptr<SharedProgress> m_progress = std::make_shared<SharedProgress>();
};

} // namespace nerode
