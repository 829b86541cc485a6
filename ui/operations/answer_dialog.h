// Shows an answer that is more than a sentence: a table, an expression or a grammar. It stays open beside the editor.
#pragma once

#include "core/operations/operation.h"
#include "ui/widgets/preferences.h"

#include <QDialog>
#include <QWidget>

namespace nerode {

class AnswerDialog : public QDialog
{
    Q_OBJECT

public:
    /// It deletes itself when it closes.
    AnswerDialog(const QString &title, const Answer &answer, const QStringList &notes, const Preferences &preferences,
                 QWidget *parent);

Q_SIGNALS:
    void wordChosen(const nerode::TextWord &word);
    /// The text is to go into the form that makes an automaton of it.
    void editRequested();

private:
    QWidget *createGrids(const std::vector<AnswerGrid> &grids, const Preferences &preferences);
};

} // namespace nerode
