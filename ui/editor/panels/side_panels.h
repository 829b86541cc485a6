// The tabs beside a document's canvas.
#pragma once

#include "ui/document/diagram_document.h"
#include "ui/widgets/preferences.h"

#include <QTabWidget>

namespace nerode {

class SidePanels : public QTabWidget
{
    Q_OBJECT

public:
    enum class Panel : std::uint8_t { Language, Table, Selection, Tests };

    SidePanels(DiagramDocument &document, Preferences &preferences, QWidget *parent = nullptr);

    void bringToFront(Panel panel);
    /// The same, and gives it the keyboard.
    void goTo(Panel panel);
    /// Commits whatever is being typed into a field or a cell.
    void finishInput();

Q_SIGNALS:
    void wordChosen(const nerode::TextWord &word);
    /// The user has selected something here, and should see it on the canvas.
    void selectionMade();
    void refused(const QString &reason);
    /// The selection is to be seen by itself, with no run lit up beside it.
    void culpritsShown();
    void noteEditRequested();
    /// Tab has gone past the first or the last control.
    void left();

protected:
    /// Words and findings come and go, so Tab follows what is on the screen and not the order of making.
    bool focusNextPrevChild(bool isForward) override;

private:
    Preferences *m_preferences;
    QWidget *m_tests;
};

} // namespace nerode
