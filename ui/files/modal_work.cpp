#include "ui/files/modal_work.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs/open_dialog.h"

#include <QDialog>
#include <QProgressBar>
#include <QTimer>
#include <QVBoxLayout>

#include <future>

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;

namespace nerode {
namespace {

class BusyDialog : public QDialog
{
public:
    BusyDialog(const QString &title, QWidget &parent)
        : QDialog(&parent, Qt::CustomizeWindowHint | Qt::WindowTitleHint)
    {
        setObjectName(u"busyDialog"_s);
        setWindowTitle(title);
        auto *bar = new QProgressBar;
        bar->setRange(0, 0);
        bar->setTextVisible(false);
        bar->setFixedHeight(6);
        bar->setMinimumWidth(280);
        auto *layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(title));
        layout->addWidget(bar);
    }

    /// Esc cannot end the work.
    void reject() override {}
};

} // namespace

void runModalWork(QWidget &parent, const QString &title, const std::function<void()> &work,
                  const std::function<void(const std::exception_ptr &)> &done)
{
    // The last copy of this future waits for the work when it is destroyed.
    const std::shared_future<std::exception_ptr> failure = std::async(std::launch::async, [work] {
        try {
            work();
            return std::exception_ptr();
        } catch (const std::exception &) {
            return std::current_exception();
        }
    });
    if (failure.wait_for(200ms) == std::future_status::ready) {
        done(failure.get());
        return;
    }
    auto *dialog = new BusyDialog(title, parent);
    auto *poll = new QTimer(dialog);
    QObject::connect(poll, &QTimer::timeout, dialog, [dialog, poll, failure] {
        if (failure.wait_for(0ms) == std::future_status::ready) {
            poll->stop();
            dialog->accept();
        }
    });
    poll->start(20ms);
    openDialog(dialog, [failure, done] { done(failure.get()); });
}

} // namespace nerode
