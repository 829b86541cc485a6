// The commands of a menu bar as a flat list, for the palette and the shortcut sheet. Whatever stands in a menu is in
// both.
#pragma once

#include <QList>
#include <QString>

class QAction;
class QMenuBar;

namespace nerode {

struct MenuCommand
{
    QAction *action;
    /// The title of the menu in the bar.
    QString menu;
    /// With the titles of any submenus in front.
    QString title;
};

QList<MenuCommand> commandsOf(const QMenuBar &bar);

/// The commands that have every word of the query, the best first.
QList<MenuCommand> searchCommands(QList<MenuCommand> commands, const QString &query);

} // namespace nerode
