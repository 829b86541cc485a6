// What the readers of formats share.
#pragma once

#include "core/formats/format.h"
#include "core/text/error.h"

#include <QHash>

#include <functional>

namespace nerode {

/// Builds a diagram from states that are known by name.
class DiagramBuilder
{
public:
    explicit DiagramBuilder(Budget &budget)
        : m_budget(&budget)
    {}

    Diagram &diagram() { return m_diagram; }
    bool has(const QString &name) const { return m_ids.contains(name); }
    /// Adds the state if it is new. Throws Error if the name is empty.
    StateId state(const QString &name);
    void mark(const QString &name, bool DiagramState::*flag);
    /// An empty symbol is ε.
    void connect(const QString &from, const QString &symbol, const QString &to);
    void declare(const QStringList &symbols);

private:
    Budget *m_budget;
    Diagram m_diagram;
    QHash<QString, StateId> m_ids;
};

/// An Error that `readLine` throws gets the line's number.
void forEachLine(QStringView text, Budget &budget, const std::function<void(QStringView line)> &readLine);

/// The first lines that are not blank, for telling a format.
QList<QStringView> leadingLines(QStringView text, qsizetype count);

Error atLine(const Error &error, qint64 line);
/// A piece of a file for a message: in quotes, visible, and not too long.
QString cited(QStringView text);

/// The error for a file that holds something else: `kind` is a word such as `pda`, in any case.
Error otherKindError(const QString &kind);

/// ε, λ, eps, epsilon and the like.
bool namesEpsilon(QStringView text);

Alternative makeFirstStateInitial();
Alternative makeNoStateInitial();

} // namespace nerode
