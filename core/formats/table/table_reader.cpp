#include "core/formats/reading.h"
#include "core/formats/table/cells.h"
#include "core/formats/table/grid.h"
#include "core/formats/table/table.h"
#include "core/formats/table/tidy_grid.h"
#include "core/formats/writing.h"
#include "core/text/notation.h"
#include "core/text/tr.h"

#include <QRegularExpression>
#include <QSet>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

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
        result.subject = std::move(m_builder.diagram());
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

    /// The columns of the source, the symbol and the target, if the header names these three.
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
            throw Error(Tr::tr("The row has %1 cells, and the header only %2.")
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
            for (const QString &symbol : m_symbols.emplace_back(readHeaderCell(row.cells[column]))) {
                if (seen.contains(symbol)) {
                    throw Error(Tr::tr("Two columns are for the symbol %1. Is the header missing?")
                                    .arg(cited(row.cells[column])));
                }
                seen.insert(symbol);
            }
        }
        if (isMarkedInitial(row.cells.first())) {
            throw Error(Tr::tr("The first row must be a header with the symbols, and this one starts with a state."));
        }
        m_builder.declare(seen.values());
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
        const QStringList spaced = cell.split(u' ', Qt::SkipEmptyParts);
        if (spaced.size() > 1
            && std::ranges::all_of(spaced, [this](const QString &name) { return m_plainNames.contains(name); })) {
            return cell.split(u' ', Qt::SkipEmptyParts);
        }
        const QString key = nameKeyOf(cell);
        return !key.isEmpty() && m_namesByKey.contains(key) ? QStringList{m_namesByKey.value(key)} : readSetCell(cell);
    }

    void readTargets(const GridRow &row)
    {
        const QString source = readStateCell(row.cells.first()).name;
        for (qsizetype column = 1; column < usedWidth(row); ++column) {
            for (const QString &target : targetsIn(row.cells[column])) {
                const QString name = stateNamed(target);
                for (const QString &symbol : std::as_const(m_symbols[column - 1])) {
                    m_builder.connect(source, symbol, name);
                }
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
    /// For each column after the first.
    QList<QStringList> m_symbols;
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
    QList<GridRow> rows = readGrid(text, gridSyntaxOf(text).value_or(GridSyntax::Spaces), budget);
    const QStringList notices = tidyGrid(rows);
    ReadResult result = TableReader(std::move(rows), budget).read();
    result.notices = notices + result.notices;
    return result;
}

} // namespace nerode
