#include "ui/files/modal_work.h"

#include "ui/widgets/controls.h"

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

void waitForWork(QWidget &parent, const QString &title, const std::function<void()> &work)
{
    std::future<void> outcome = std::async(std::launch::async, work);
    const auto isDoneWithin = [&outcome](std::chrono::milliseconds time) {
        return outcome.wait_for(time) == std::future_status::ready;
    };
    if (!isDoneWithin(200ms)) {
        BusyDialog dialog(title, parent);
        QTimer look;
        QObject::connect(&look, &QTimer::timeout, &dialog, [&] {
            if (isDoneWithin(0ms)) {
                dialog.accept();
            }
        });
        look.start(20ms);
        dialog.exec();
    }
    outcome.get();
}

} // namespace nerode
