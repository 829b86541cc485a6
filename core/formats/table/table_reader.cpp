#include "core/formats/reading.h"
#include "core/formats/table/cells.h"
#include "core/formats/table/grid.h"
#include "core/formats/table/table.h"
#include "core/formats/writing.h"
#include "core/text/notation.h"
#include "core/text/tr.h"

#include <QRegularExpression>
#include <QSet>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

qsizetype usedWidth(const GridRow &row)
{
    const auto last = std::find_if_not(row.cells.rbegin(), row.cells.rend(), std::mem_fn(&QString::isEmpty));
    return row.cells.rend() - last;
}

template <class ReadRow>
void forEachRow(std::span<const GridRow> rows, const ReadRow &readRow)
{
    for (const GridRow &row : rows) {
        try {
            readRow(row);
        } catch (const Error &error) {
            throw atLine(error, row.line);
        }
    }
}

bool isMarkedInitial(const QString &cell)
{
    static const QRegularExpression marked(uR"(^\*? *(→|->|>) *\S)"_s);
    return marked.match(cell).hasMatch();
}

/// If another column is headed "state" and has the arrow, the names are there.
void moveNamesToFront(QList<GridRow> &rows)
{
    const qsizetype column =
        rows.first().cells.indexOf(QRegularExpression(u"states?|δ"_s, QRegularExpression::CaseInsensitiveOption));
    const auto hasArrow = [&](qsizetype place) {
        return std::ranges::any_of(rows,
                                   [place](const GridRow &row) { return isMarkedInitial(row.cells.value(place)); });
    };
    if (column > 0 && hasArrow(column) && !hasArrow(0)) {
        for (GridRow &row : rows) {
            row.cells.resize(std::max(row.cells.size(), column + 1));
            row.cells.move(column, 0);
        }
    }
}

/// A title has text in its first cell alone, or has words there and is not as wide as the two rows under it.
bool isTitle(const QList<GridRow> &rows, qsizetype index)
{
    const GridRow &row = rows[index];
    if (usedWidth(row) == 1 || row.cells.first().startsWith(u'#') || row.cells.first().startsWith(u"sep=")) {
        return true;
    }
    if (!row.cells.first().contains(u' ') || index + 2 >= rows.size()) {
        return false;
    }
    const QStringList &next = rows[index + 1].cells;
    return row.cells.size() != next.size() && next.size() == rows[index + 2].cells.size()
        && !isMarkedInitial(next.first());
}

/// Drops what stands above the header and empty columns at the left, and joins a column of marks to the names.
void tidyGrid(QList<GridRow> &rows, GridSyntax syntax)
{
    static const QRegularExpression marks(uR"(\A([\s→⇒>*=$-]|\\\*|\\rightarrow|\\to)*\z)"_s);
    qsizetype header = 0;
    while (header < rows.size() && isTitle(rows, header)) {
        ++header;
    }
    rows.remove(0, header);
    if (rows.size() < 2) {
        throw Error(Tr::tr("A table needs a header with the symbols, and under it a row for each state."));
    }
    // The header may lack its corner.
    const bool usesLastCell = syntax == GridSyntax::Spaces || usedWidth(rows[1]) == rows[1].cells.size();
    const auto isOneWider = [&](const GridRow &row) {
        return usesLastCell && row.cells.size() == rows.first().cells.size() + 1;
    };
    if (!rows.first().cells.first().isEmpty() && std::ranges::all_of(rows.sliced(1), isOneWider)) {
        rows.first().cells.prepend(QString());
    }
    const auto startsWithMarks = [](const GridRow &row) {
        return row.cells.size() > 1 && marks.match(row.cells.first()).hasMatch();
    };
    while (rows.first().cells.size() > 2 && std::ranges::all_of(rows.sliced(1), startsWithMarks)) {
        for (GridRow &row : rows) {
            const QString first = row.cells.takeFirst();
            row.cells.first().prepend(&row == &rows.first() || first.isEmpty() ? QString() : first + u' ');
        }
    }
}

class TableReader
{
public:
    TableReader(QList<GridRow> rows, Budget &budget)
        : m_rows(std::move(rows))
        , m_builder(budget)
    {}

    ReadResult read() &&
    {
        if (const std::optional<std::array<qsizetype, 3>> columns = edgeListColumns()) {
            forEachRow(body(), [&](const GridRow &row) { readEdge(row, *columns); });
        } else {
            forEachRow(std::span(m_rows).first(1), [this](const GridRow &row) { readHeader(row); });
            forEachRow(body(), [this](const GridRow &row) { readRowName(row); });
            forEachRow(body(), [this](const GridRow &row) { readTargets(row); });
        }
        ReadResult result;
        if (statesWith(m_builder.diagram(), &DiagramState::isInitial).empty()) {
            const QString first = nameOf(m_builder.diagram(), StateId{0});
            m_builder.mark(first, &DiagramState::isInitial);
            result.notices.append(
                Tr::tr("No state is marked as initial with →, so the first one, %1, was taken.").arg(cited(first)));
            result.alternatives.push_back(makeNoStateInitial());
        }
        if (statesWith(m_builder.diagram(), &DiagramState::isFinal).empty()) {
            result.notices.append(Tr::tr("No state is marked as final with *."));
        }
        if (!m_rowless.isEmpty()) {
            result.notices.append(
                Tr::tr("These states have no row, and so no transitions: %1.").arg(listText(m_rowless)));
        }
        if (const QStringList idle = idleRows(); !idle.isEmpty()) {
            result.notices.append(
                Tr::tr("These rows became states, though nothing leads to or from them: %1.").arg(listText(idle)));
        }
        result.diagram = std::move(m_builder.diagram());
        return result;
    }

private:
    /// They may be remarks under the table.
    QStringList idleRows()
    {
        const Diagram &diagram = m_builder.diagram();
        QStringList names;
        for (const StateId id : diagram.stateIds()) {
            if (isIsolated(diagram, id)) {
                names.append(cited(nameOf(diagram, id)));
            }
        }
        return names;
    }

    std::span<const GridRow> body() const { return std::span(m_rows).subspan(1); }

    /// Of the source, the symbol and the target, if the header names these three.
    std::optional<std::array<qsizetype, 3>> edgeListColumns() const
    {
        const auto columnOf = [this](const QString &pattern) {
            return m_rows.first().cells.indexOf(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
        };
        const std::array columns{columnOf(u"from|source|src"_s), columnOf(u"symbol|input|read|label|on"_s),
                                 columnOf(u"to|target|dest|destination"_s)};
        const bool isList = usedWidth(m_rows.first()) == 3 && std::ranges::min(columns) >= 0;
        return isList ? std::optional(columns) : std::nullopt;
    }

    StateCell readMarkedName(const QString &cell)
    {
        StateCell state = readStateCell(cell);
        m_builder.state(state.name);
        if (state.isInitial) {
            m_builder.mark(state.name, &DiagramState::isInitial);
        }
        if (state.isFinal) {
            m_builder.mark(state.name, &DiagramState::isFinal);
        }
        return state;
    }

    void requireWidth(const GridRow &row) const
    {
        if (usedWidth(row) > usedWidth(m_rows.first())) {
            throw Error(Tr::tr("The row has %1 cells, and the header only %2. Put a list of states in braces.")
                            .arg(usedWidth(row))
                            .arg(usedWidth(m_rows.first())));
        }
    }

    void readEdge(const GridRow &row, const std::array<qsizetype, 3> &columns)
    {
        requireWidth(row);
        const QString source = readMarkedName(row.cells.value(columns[0])).name;
        if (!row.cells.value(columns[1]).isEmpty() || !row.cells.value(columns[2]).isEmpty()) {
            m_builder.connect(source, readSymbolCell(row.cells.value(columns[1])),
                              readMarkedName(row.cells.value(columns[2])).name);
        }
    }

    void readHeader(const GridRow &row)
    {
        QSet<QString> seen;
        for (qsizetype column = 1; column < usedWidth(row); ++column) {
            if (row.cells[column].isEmpty()) {
                throw Error(Tr::tr("Column %1 has no symbol in the header.").arg(column + 1));
            }
            m_symbols.append(readSymbolCell(row.cells[column]));
            if (seen.contains(m_symbols.last())) {
                throw Error(
                    Tr::tr("Two columns are for the symbol %1. Is the header missing?").arg(cited(row.cells[column])));
            }
            seen.insert(m_symbols.last());
        }
        if (isMarkedInitial(row.cells.first())) {
            throw Error(Tr::tr("The first row must be a header with the symbols, and this one starts with a state."));
        }
        m_builder.declare(m_symbols);
    }

    void readRowName(const GridRow &row)
    {
        requireWidth(row);
        const std::size_t countBefore = m_builder.diagram().stateCount();
        const StateCell state = readMarkedName(row.cells.first());
        if (m_builder.diagram().stateCount() == countBefore) {
            throw Error(Tr::tr("The state %1 has a row already.").arg(cited(state.name)));
        }
        if (!state.isQuoted) {
            m_plainNames.insert(state.name);
            m_namesByKey.insert(nameKeyOf(state.name), state.name);
        }
    }

    /// A cell that is the name of a row means that state, even if it looks like a set, as those of a powerset do.
    QStringList targetsIn(const QString &cell) const
    {
        if (m_plainNames.contains(cell)) {
            return {cell};
        }
        const QString key = nameKeyOf(cell);
        return !key.isEmpty() && m_namesByKey.contains(key) ? QStringList{m_namesByKey.value(key)} : readSetCell(cell);
    }

    void readTargets(const GridRow &row)
    {
        const QString source = readStateCell(row.cells.first()).name;
        for (qsizetype column = 1; column < usedWidth(row); ++column) {
            for (const QString &target : targetsIn(row.cells[column])) {
                m_builder.connect(source, m_symbols[column - 1], stateNamed(target));
            }
        }
    }

    /// People repeat a state's marks wherever they write it.
    QString stateNamed(const QString &target)
    {
        if (m_builder.has(target)) {
            return target;
        }
        if (QString unmarked = target.contains(u'"') ? target : readStateCell(target).name; m_builder.has(unmarked)) {
            return unmarked;
        }
        // A spreadsheet may have taken a column of names for numbers.
        if (target.endsWith(u".0") && m_builder.has(target.chopped(2))) {
            return target.chopped(2);
        }
        m_rowless.append(cited(target));
        return target;
    }

    QList<GridRow> m_rows;
    DiagramBuilder m_builder;
    QStringList m_symbols;
    QSet<QString> m_plainNames;
    QHash<QString, QString> m_namesByKey;
    QStringList m_rowless;
};

} // namespace

bool looksLikeTable(QStringView text)
{
    return gridSyntaxOf(text).has_value();
}

ReadResult readTable(const QString &text, Budget &budget)
{
    const GridSyntax syntax = gridSyntaxOf(text).value_or(GridSyntax::Spaces);
    QList<GridRow> rows = readGrid(text, syntax, budget);
    tidyGrid(rows, syntax);
    moveNamesToFront(rows);
    return TableReader(std::move(rows), budget).read();
}

} // namespace nerode
