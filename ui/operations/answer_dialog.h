// Shows an answer that is more than a sentence: a table, an expression or a grammar. It stays open beside the editor.
#pragma once

#include "core/operations/operation.h"
#include "ui/widgets/preferences.h"

#include <QDialog>
#include <QWidget>

class QDialogButtonBox;

namespace nerode {

class AnswerDialog : public QDialog
{
    Q_OBJECT

public:
    /// It deletes itself when it closes.
    AnswerDialog(const QString &title, const Answer &answer, const QStringList &notes, const Preferences &preferences,
                 QWidget *parent);

    /// For a grammar or an expression: adds a button that emits editRequested().
    void offerEditing();

Q_SIGNALS:
    void wordChosen(const nerode::TextWord &word);
    /// The text is to get a tab of its own.
    void editRequested();

private:
    QWidget *createGrids(const std::vector<AnswerGrid> &grids, const Preferences &preferences);

    QDialogButtonBox *m_buttons;
};

} // namespace nerode
