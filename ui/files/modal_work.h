#pragma once

#include <exception>
#include <functional>

class QString;
class QWidget;

namespace nerode {

/// For work that must be seen to its end, such as saving. It runs on another thread. If it takes more than a moment,
/// this returns while a modal dialog shows `title`. `done` gets what the work threw, or null. It is not called if
/// `parent` goes away first, which then waits for the work.
void runModalWork(QWidget &parent, const QString &title, const std::function<void()> &work,
                  const std::function<void(const std::exception_ptr &)> &done);

} // namespace nerode
