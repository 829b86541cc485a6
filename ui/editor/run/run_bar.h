// Runs a word as it is typed, and again after each edit. The text cursor is the tape's head, so ← and → step.
#pragma once

#include "core/kinds/automaton/narrate_run.h"
#include "core/steps/stage.h"
#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/editor/run/run_tree_view.h"
#include "ui/widgets/preferences.h"

#include <QFrame>
#include <QLayout>
#include <QResizeEvent>

class QLabel;
class QLineEdit;
class QPushButton;

namespace nerode {

class TapeView;
class Transport;

class RunBar : public QFrame
{
    Q_OBJECT

public:
    RunBar(Document &document, const Preferences &preferences, QWidget *parent = nullptr);

    /// Types the word, and shows the end of its run.
    void run(const TextWord &word);
    /// The same, but the keyboard stays where it is.
    void display(const TextWord &word);
    void stop();
    /// As it is typed.
    QString word() const;
    /// Null while no word is run.
    std::shared_ptr<const Walkthrough> steps() const { return m_run ? m_run->stage.sharedWalkthrough() : nullptr; }

Q_SIGNALS:
    /// The active states, and the edges just taken.
    void marksChanged(const nerode::Marks &marks);
    /// Esc was pressed.
    void left();
    void actionRequested(const QString &id);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    struct Run
    {
        Stage stage;
        RunViews views;
        /// For each number of symbols read, where the text cursor stands. Empty if the head moves both ways.
        std::vector<int> cursorPositions;
        bool hasTree = false;
        /// Only if it is to be shown.
        LabelledRunTree tree{};
        /// None unless an output is expected.
        std::optional<bool> writesExpected{};
        /// The first of the machine's, if it has any.
        QString fault{};
    };

    struct Input;

    void followKind();
    void showPosition(std::size_t position);

    void createLayout();
    QLayout *createOutputRow();
    void showTreeIfWanted();

    void recompute();
    void adopt(Run run);
    void clear(const QString &sentence);
    void followCursor();

    bool handleKey(const QKeyEvent &key);

    Document *m_document;
    const Preferences *m_preferences;
    QLineEdit *m_field;
    Transport *m_transport;
    QLabel *m_verdict;
    QLabel *m_sentence;
    TapeView *m_tape;
    QLabel *m_outputTitle;
    QLineEdit *m_expected;
    TapeView *m_outputTape;
    QPushButton *m_treeButton;
    QList<QPushButton *> m_runButtons;
    RunTreeView *m_tree;
    QLabel *m_legend;
    Job m_job;
    std::optional<Run> m_run;
    /// An empty field runs nothing, unless the empty word was asked for and ε is a symbol.
    bool m_runsEmptyField = false;
};

} // namespace nerode
