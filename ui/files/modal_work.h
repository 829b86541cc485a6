#pragma once

#include <functional>

class QString;
class QWidget;

namespace nerode {

/// For work that the caller must see to its end, such as saving. It runs on another thread, and what it throws is
/// thrown here. If it takes more than a moment, a modal dialog shows `title`, and other events are handled meanwhile.
void waitForWork(QWidget &parent, const QString &title, const std::function<void()> &work);

} // namespace nerode
