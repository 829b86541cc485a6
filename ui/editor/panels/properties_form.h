// The fields of whatever is selected: a state's name, flags and caption, an edge's label, or a note's text.
#pragma once

#include "ui/document/diagram_document.h"
#include "ui/widgets/preferences.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace nerode {

class PropertiesForm : public QWidget
{
    Q_OBJECT

public:
    PropertiesForm(DiagramDocument &document, const Preferences &preferences, QWidget *parent = nullptr);

    void refresh();

Q_SIGNALS:
    void noteEditRequested();

private:
    const Diagram &diagram() const { return m_document->diagram(); }
    const Parts &selected() const { return m_document->selection().parts(); }

    /// `editOf` gets the typed text, and may throw Error.
    QLineEdit *addField(const QString &title, const QString &undoText,
                        const std::function<Edit(const QString &)> &editOf);
    QCheckBox *createFlagBox(const QString &title, const QString &undoText, bool DiagramState::*flag);
    void showFlag(QCheckBox &box, bool DiagramState::*flag) const;
    QString headline() const;

    DiagramDocument *m_document;
    const Preferences *m_preferences;
    QFormLayout *m_form;
    QLabel *m_headline;
    QLabel *m_remark;
    QWidget *m_flags;
    QPushButton *m_noteButton;
    QLineEdit *m_name = nullptr;
    QLineEdit *m_output = nullptr;
    QLineEdit *m_caption = nullptr;
    QLineEdit *m_label = nullptr;
    QCheckBox *m_initial = nullptr;
    QCheckBox *m_final = nullptr;
};

} // namespace nerode
