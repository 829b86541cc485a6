// Runs the catalogue's operations, and layouts, on the current document. A result never goes over newer edits: if the
// document has changed meanwhile, it opens in a tab of its own.
#pragma once

#include "core/layout/arrange.h"
#include "ui/shell/computation.h"
#include "ui/shell/workspace.h"

namespace nerode {

class OperationRunner : public QObject
{
    Q_OBJECT

public:
    enum class Mode : std::uint8_t { Apply, StepByStep };

    explicit OperationRunner(Workspace &workspace);

    /// Asks for a second operand if one is needed.
    void run(EditorPage &editor, const Operation &operation, const QString &title, OptionValues options, Mode mode);
    void arrange(EditorPage &editor, LayoutStyle style);
    /// A flag that is on applies to every operation that has it.
    void setFlag(const QString &id, bool isOn);

private:
    void start(EditorPage &editor, const Task &task);
    void applyResult(EditorPage &editor, const Task &task, const Replacement &replacement, const QStringList &notes,
                     bool offersSteps);
    void openWalkthrough(EditorPage &editor, const Task &task, const Computed &computed);
    void applyWalkthrough(EditorPage *editor, const Task &task, const Replacement &replacement);
    void openAside(const Task &task, const Replacement &replacement);

    Workspace *m_workspace;
    OptionValues m_flags;
};

} // namespace nerode
