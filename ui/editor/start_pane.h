#pragma once

#include "core/model/diagram/machine_kind.h"
#include "ui/widgets/preferences.h"

#include <QResizeEvent>
#include <QWidget>

class QBoxLayout;
class QVBoxLayout;
class QLabel;

namespace nerode {

/// What an empty canvas shows: how to start, the exercises, the examples and the recent files. Clicks beside them reach
/// the canvas.
class StartPane : public QWidget
{
    Q_OBJECT

public:
    explicit StartPane(const Preferences &preferences, QWidget *parent = nullptr);

    /// Without them it says only how to start.
    void setLinksShown(bool areShown);
    void setKind(MachineKind kind);

Q_SIGNALS:
    void openRequested(const QString &path);
    void actionRequested(const QString &id);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QVBoxLayout *addColumn(const QString &title);
    void addLink(QBoxLayout &column, const QString &title, const QString &id);
    void listRecentFiles();
    void showColumnsThatFit();

    const Preferences *m_preferences;
    QList<QWidget *> m_columns;
    QLabel *m_kind;
    QWidget *m_otherWays;
    QVBoxLayout *m_recent;
    bool m_showsLinks = true;
};

} // namespace nerode
