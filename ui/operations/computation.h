// The part of an operation that runs off the GUI thread. It touches no widget and no document.
#pragma once

#include "core/operations/operation.h"
#include "core/steps/practice/question.h"
#include "ui/document/document.h"

namespace nerode {

/// An open document's snapshot, or else a file that is still to be read, or else its name is an expression.
struct OperandSource
{
    QString name;
    std::shared_ptr<const Diagram> diagram{};
    QString path{};
};

struct Task
{
    const Operation *operation;
    /// For the undo stack and for tabs.
    QString title;
    std::vector<OperandSource> operands;
    OptionValues options;
    Notation notation;
    Manner manner;
    QStringList words{};
    /// A practice starts at the last question within so many steps, or at the first if all have been watched.
    std::size_t watchedCount = 0;
    /// Or after these.
    std::vector<Move> moves{};
};

/// An automaton that is ready to take the place of the first operand.
struct Replacement
{
    std::shared_ptr<Diagram> diagram;
    GlideStarts glideStarts;
    /// Whether it is the first operand again, but for positions.
    bool changesNothing;
};

struct Computed
{
    std::variant<Answer, Replacement> result;
    QStringList notes;
    std::shared_ptr<const Walkthrough> walkthrough;
    std::shared_ptr<Practice> practice;
};

Computed compute(const Task &task, Budget &budget);

/// Whether two diagrams have the same alphabet, and the same states and transitions by name.
bool isSameAutomaton(const Diagram &one, const Diagram &other);

} // namespace nerode
