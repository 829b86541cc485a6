#pragma once

#include "ui/widgets/preferences.h"

#include <QWidget>

class QVBoxLayout;

namespace nerode {

/// What an empty canvas shows: how to start, the examples and the recent files. Clicks beside them reach the canvas.
class StartPane : public QWidget
{
    Q_OBJECT

public:
    explicit StartPane(const Preferences &preferences, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested(const QString &path);

private:
    void addLink(QVBoxLayout &column, const QString &title, const QString &path);
    void listRecentFiles();

    const Preferences *m_preferences;
    QVBoxLayout *m_recent;
};

} // namespace nerode
