#include "ui/document/sheet_document.h"

#include "core/base/sole_owner.h"

namespace nerode {

class SheetDocument::ReplaceCommand : public QUndoCommand
{
public:
    ReplaceCommand(SheetDocument &document, const QString &undoText, ProblemSheet sheet, std::size_t shown)
        : QUndoCommand(undoText)
        , m_document(&document)
        , m_other(std::make_shared<ProblemSheet>(std::move(sheet)))
        , m_shown(shown)
    {}

    void undo() override { redo(); }

    void redo() override
    {
        std::swap(m_document->m_sheet, m_other);
        m_document->countChange();
        Q_EMIT m_document->replaced(m_shown);
    }

private:
    SheetDocument *m_document;
    std::shared_ptr<ProblemSheet> m_other;
    std::size_t m_shown;
};

class SheetDocument::SolutionCommand : public QUndoCommand
{
public:
    SolutionCommand(SheetDocument &document, const QString &undoText, std::size_t problem, Solution solution,
                    Merging merging)
        : QUndoCommand(undoText)
        , m_document(&document)
        , m_problem(problem)
        , m_other(std::move(solution))
        , m_merging(merging)
    {}

    void undo() override { exchange(true); }
    void redo() override { exchange(false); }
    int id() const override { return 1; }

    /// Once it is done, a command holds the solution from before, so there is nothing to take over from the next.
    bool mergeWith(const QUndoCommand *other) override
    {
        const auto &next = dynamic_cast<const SolutionCommand &>(*other);
        return next.m_merging == Merging::WithPrevious && next.m_problem == m_problem;
    }

private:
    void exchange(bool isUndo)
    {
        std::swap(m_document->ownSheet().problems.at(m_problem).solution, m_other);
        m_document->countChange();
        Q_EMIT m_document->solutionChanged(m_problem, isUndo);
    }

    SheetDocument *m_document;
    std::size_t m_problem;
    Solution m_other;
    Merging m_merging;
};

SheetDocument::SheetDocument(ProblemSheet sheet, QString name, QObject *parent)
    : Document(std::move(name), parent)
    , m_sheet(std::make_shared<ProblemSheet>(std::move(sheet)))
{}

void SheetDocument::replaceSubject(const QString &undoText, Subject subject)
{
    replace(undoText, subject.sheet(), 0);
}

void SheetDocument::replace(const QString &undoText, ProblemSheet sheet, std::size_t shown)
{
    undoStack().push(new ReplaceCommand(*this, undoText, std::move(sheet), shown));
}

void SheetDocument::setSolution(const QString &undoText, std::size_t problem, Solution solution, Merging merging)
{
    undoStack().push(new SolutionCommand(*this, undoText, problem, std::move(solution), merging));
}

ProblemSheet &SheetDocument::ownSheet()
{
    if (!isSoleOwner(m_sheet)) {
        m_sheet = std::make_shared<ProblemSheet>(*m_sheet);
    }
    return *m_sheet;
}

} // namespace nerode
