// Runs a word as it is typed, and again after each edit. The text cursor is the tape's head, so ← and → step.
#pragma once

#include "core/steps/stage.h"
#include "ui/document/diagram_document.h"
#include "ui/editor/run/run_job.h"
#include "ui/editor/run/whole_run_pane.h"
#include "ui/widgets/preferences.h"

#include <QFrame>
#include <QLayout>
#include <QResizeEvent>

class QLabel;
class QLineEdit;
class QPushButton;

namespace nerode {

class RunRows;
class SheetView;
class TimelineBar;
class Transport;
class VerdictChip;

class RunBar : public QFrame
{
    Q_OBJECT

public:
    RunBar(DiagramDocument &document, const Preferences &preferences, QWidget *parent = nullptr);

    /// Types the word, and shows the end of its run.
    void run(const TextWord &word);
    /// The same, but the keyboard stays where it is.
    void display(const TextWord &word);
    void stop();
    /// The word, as it is typed.
    QString word() const;
    /// Null while no word is run.
    std::shared_ptr<const Walkthrough> steps() const { return m_run ? m_run->stage.sharedWalkthrough() : nullptr; }
    /// Empty while no word is run.
    std::optional<std::size_t> position() const { return m_run ? std::optional(m_run->position()) : std::nullopt; }
    /// The node of the tree that the user has chosen to follow.
    std::optional<std::size_t> branch() const { return m_branch; }
    /// Goes to the next step, or with -1 to the previous one.
    void step(int direction);
    bool headTurns() const { return m_run && m_run->cursorPositions.empty(); }
    const SheetView &tape() const { return *m_tape; }
    /// The bar shows and hides it, but it is for the page to give it a place.
    QWidget *treePane() const { return m_wholeRun; }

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
    void showPosition(std::size_t position);

    void createLayout();
    QLayout *createSideOfTape();
    void connectViews();
    void connectChanges();
    void placeSentence();
    void showButtonsAndTree();

    /// With no word to run, the bar is one line.
    bool isIdle() const;
    void recompute();
    /// Takes that many steps of an undecided run. With more than at first, the step that is shown stays.
    /// With a `position`, that step is shown.
    void compute(std::size_t stepCount, std::optional<std::size_t> position = {});
    RunQuery query(std::size_t stepCount) const;
    void adopt(ShownRun run, std::optional<std::size_t> position);
    void clear(const QString &sentence);
    void followCursor();

    bool handleKey(const QKeyEvent &key);

    DiagramDocument *m_document;
    const Preferences *m_preferences;
    QLineEdit *m_field;
    Transport *m_transport;
    VerdictChip *m_verdict;
    QLabel *m_sentence;
    QString m_longestSentence;
    SheetView *m_tape;
    QLabel *m_tapePart;
    QLabel *m_outputTitle;
    QLineEdit *m_expected;
    RunRows *m_rows = nullptr;
    QPushButton *m_treeButton;
    QPushButton *m_practiceButton = nullptr;
    QPushButton *m_exportButton = nullptr;
    QPushButton *m_pictureButton;
    TimelineBar *m_timeline;
    WholeRunPane *m_wholeRun;
    RunJob m_job;
    std::optional<ShownRun> m_run;
    std::optional<std::size_t> m_branch;
    /// An empty field runs nothing, unless the empty word was asked for and ε is a symbol.
    bool m_runsEmptyField = false;
};

} // namespace nerode
