#include "core/formats/table/spaced_rows.h"

#include "core/formats/reading.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

struct SpacedCell
{
    QString text;
    qsizetype start;
    qsizetype end;
};

struct SpacedLine
{
    qint64 number;
    QList<SpacedCell> cells;
};

/// An arrow or a star that stands apart still belongs to the name beside it.
QList<SpacedCell> spacedCells(const QString &line)
{
    static const QRegularExpression cell(uR"((?:(?:→|->|>|\*) *)*(?:\{[^{}]*\}|\[[^\[\]]*\]|, ?|\S)+)"_s);
    QList<SpacedCell> cells;
    for (const QRegularExpressionMatch &match : cell.globalMatch(line)) {
        cells.append({match.captured().trimmed(), match.capturedStart(), match.capturedEnd()});
    }
    return cells;
}

QList<SpacedLine> linesOfTable(QStringView text, Budget &budget)
{
    static const QRegularExpression rule(uR"(^[\s=+-]{3,}$)"_s);
    QList<SpacedLine> lines;
    qint64 number = 0;
    bool hasRows = false;
    forEachLine(text, budget, [&](QStringView line) {
        ++number;
        hasRows = hasRows || isSpacedInitialRow(line);
        if (!line.trimmed().isEmpty() && !rule.match(line).hasMatch()) {
            lines.append(SpacedLine{number, spacedCells(line.toString())});
        } else if (line.trimmed().isEmpty() && !hasRows && lines.size() == 1) {
            lines.clear();
        }
    });
    return lines;
}

GridRow placedUnder(const QList<SpacedCell> &symbols, const SpacedLine &line)
{
    GridRow row{line.number, {line.cells.first().text}};
    const bool isFull = line.cells.size() > symbols.size();
    for (const SpacedCell &cell : line.cells.sliced(1)) {
        const auto isAbove = [&](const SpacedCell &symbol) {
            return symbol.start <= cell.end && cell.start <= symbol.end;
        };
        const qsizetype column = std::ranges::find_if(symbols, isAbove) - symbols.begin() + 1;
        if (!isFull && (std::ranges::count_if(symbols, isAbove) != 1 || column < row.cells.size())) {
            throw atLine(Error(Tr::tr("It is not clear under which symbol %1 stands. Write - where there is no move.")
                                   .arg(cited(cell.text))),
                         line.number);
        }
        row.cells.resize(isFull ? row.cells.size() : column);
        row.cells.append(cell.text);
    }
    return row;
}

} // namespace

bool isSpacedInitialRow(QStringView line)
{
    static const QRegularExpression marked(uR"(^ *\*? *(→|->|>) *\*? *[^\s,;|*]+ +[^\s,;|(])"_s);
    return marked.match(line).hasMatch() && !line.contains(u'\t') && !line.contains(u';');
}

QList<GridRow> readSpacedRows(QStringView text, Budget &budget)
{
    QList<SpacedLine> lines = linesOfTable(text, budget);
    if (lines.isEmpty()) {
        return {};
    }
    SpacedLine header = lines.takeFirst();
    const bool lacksCorner =
        std::ranges::any_of(lines, [&](const SpacedLine &line) { return line.cells.size() > header.cells.size(); })
        || std::ranges::all_of(
            lines, [&](const SpacedLine &line) { return line.cells.first().end <= header.cells.first().start; });
    QList<GridRow> rows{GridRow{header.number, {lacksCorner ? QString() : header.cells.takeFirst().text}}};
    std::ranges::transform(header.cells, std::back_inserter(rows.first().cells), &SpacedCell::text);
    for (const SpacedLine &line : std::as_const(lines)) {
        budget.spend(static_cast<std::size_t>(line.cells.size() * header.cells.size()));
        if (line.cells.first().text.endsWith(u':')) {
            rows.append(placedUnder({}, line));
        } else {
            rows.append(placedUnder(header.cells, line));
        }
    }
    return rows;
}

} // namespace nerode
