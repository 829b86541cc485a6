// What the cells of a transition table say. Any name or symbol may stand in quotes, and is then taken as it is.
#pragma once

#include "core/model/diagram/diagram_parts.h"

#include <QStringList>

namespace nerode {

/// A name with the marks round it.
struct StateCell
{
    QString name;
    bool isInitial = false;
    bool isFinal = false;
    bool isQuoted = false;
};

/// For a word such as `start` or `accepting`. Null for any other.
bool DiagramState::*flagNamed(QStringView word);

// These throw Error.
StateCell readStateCell(const QString &cell);
/// Empty for ε.
QString readSymbolCell(const QString &cell);
/// A column may be for several symbols, as in `a, b`.
QStringList readHeaderCell(const QString &cell);
/// The members of a set such as `{p, q}`, `p|q` or `[1, 2]`. None for `∅`, `-` and the like.
QStringList readSetCell(const QString &cell);

/// What cells that name the same state have in common: `{p, q}` is `{q,p}`. Empty for a cell that has quotes.
QString nameKeyOf(const QString &cell);

/// Text for a cell that is read back as the name, alone or among others.
QString nameCellText(const QString &name, bool isInSet);
QString symbolCellText(const QString &symbol);

} // namespace nerode
