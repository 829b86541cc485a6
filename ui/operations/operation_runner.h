// Runs the catalogue's operations, and layouts, on the current document. A result never goes over newer edits: if the
// document has changed meanwhile, it opens in a tab of its own.
#pragma once

#include "core/layout/arrange.h"
#include "ui/operations/computation.h"
#include "ui/workspace/workspace.h"

namespace nerode {

class OperationRunner : public QObject
{
    Q_OBJECT

public:
    explicit OperationRunner(Workspace &workspace);

    /// Asks for the other operands and the options, if any are needed.
    void run(EditorPage &editor, const Operation &operation, const QString &title, OptionValues options, Manner manner);
    /// For the current page, which has all the options.
    void runForPage(const QString &id, const OptionValues &options, Manner manner);
    void arrange(EditorPage &editor, LayoutStyle style);
    /// A flag that is on applies to every operation that has it.
    void setFlag(const QString &id, bool isOn);

private:
    /// Returns false if the user cancels.
    bool askForOptions(const EditorPage &editor, Task &task) const;
    void start(EditorPage &editor, const Task &task);
    void deliver(EditorPage &editor, const Task &task, const Computed &computed);
    void showAnswer(EditorPage &editor, const Task &task, const Answer &answer, const QStringList &notes);
    /// None if the operation has no walkthrough.
    std::vector<Banner::Offer> offerOfSteps(EditorPage &editor, const Task &task);
    void applyResult(EditorPage &editor, const Task &task, const Replacement &replacement, const QStringList &notes);
    // The editor is null if its tab has been closed.
    void openWalkthrough(EditorPage *editor, const Task &task, const Computed &computed);
    void openPractice(EditorPage *editor, const Task &task, const Computed &computed);
    /// The new page takes the place of `from`.
    void reopenAs(Manner manner, Page &from, EditorPage *editor, Task task, std::size_t watchedCount = 0);
    template <class StepsPage>
    void adopt(StepsPage *page, EditorPage *editor, const Task &task, const Computed &computed);
    void applyWalkthrough(EditorPage *editor, const Task &task, const Computed &computed);
    /// Lays it out, and gives it a tab.
    void openPlaced(const std::shared_ptr<const Diagram> &diagram);
    QString nameOfResult(const Task &task) const;
    /// For a result that takes the place of nothing.
    void openCreated(const Task &task, const Replacement &replacement, const QStringList &notes);
    void openAside(const Task &task, const Replacement &replacement);

    Workspace *m_workspace;
    OptionValues m_flags;
};

} // namespace nerode
