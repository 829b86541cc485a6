#include "ui/render/handout/latex_sheets.h"

#include "core/steps/script.h"
#include "ui/render/drawing/theme.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// At most `most` of the indexes below `count`, round the one in focus. The first is always among them, since it may
/// name the others. -1 stands where some are left out.
std::vector<int> indexesAround(int focus, int count, int most)
{
    const int first = std::clamp(focus - (most / 2), 0, std::max(0, count - most));
    std::vector<int> indexes;
    if (first > 1) {
        indexes = {0, -1};
    }
    for (int index = first > 1 ? first : 0; index < std::min(count, first + most); ++index) {
        indexes.push_back(index);
    }
    if (first + most < count) {
        indexes.push_back(-1);
    }
    return indexes;
}

/// Boxes in rows of about the same length.
QString chipRows(const std::vector<std::pair<QString, QString>> &fillsAndTexts, qsizetype longestRow)
{
    QStringList rows{QString()};
    for (const auto &[fill, text] : fillsAndTexts) {
        if (rows.last().size() > longestRow) {
            rows.append(QString());
        }
        rows.last() += u"\\colorbox{%1}{\\strut %2} "_s.arg(fill, text);
    }
    return u"\\begin{tabular}{@{}l@{}}\n%1\n\\end{tabular}"_s.arg(rows.join(u"\\\\\n"));
}

} // namespace

LatexSheets::LatexSheets(Notation notation, LatexText &latex, TikzPreamble &preamble)
    : m_notation(std::move(notation))
    , m_latex(&latex)
    , m_preamble(&preamble)
{}

QString LatexSheets::sheet(const View &view, const ViewContent &content)
{
    switch (view.kind) {
    case ViewKind::List:
        return list(content);
    case ViewKind::Partition:
        return partition(view, content);
    default:
        return table(view, content);
    }
}

QString LatexSheets::table(const View &view, const ViewContent &content)
{
    constexpr int maxRows = 14;
    constexpr int maxColumns = 14;
    CellIndex end{static_cast<int>(view.rowTitles.size()), static_cast<int>(view.columnTitles.size())};
    for (const CellIndex index : content.cells | std::views::keys) {
        end = {std::max(end.row, index.row + 1), std::max(end.column, index.column + 1)};
    }
    const auto marked = std::ranges::max_element(content.marks.cells, {}, [](const auto &mark) { return mark.second; });
    const CellIndex focus = marked != content.marks.cells.end() ? marked->first : CellIndex{0, 0};
    const std::vector<int> columns = indexesAround(focus.column, end.column, maxColumns);
    const bool hasRowTitles = !view.rowTitles.isEmpty();
    const auto line = [&](const QString &title, const std::function<QString(int)> &textAt) {
        QStringList cells = hasRowTitles ? QStringList{text(title)} : QStringList();
        for (const int column : columns) {
            cells.append(column < 0 ? u"\\dots"_s : textAt(column));
        }
        return cells.join(u" & ") + u" \\\\ \\hline\n"_s;
    };

    QString lines;
    if (!view.columnTitles.isEmpty()) {
        lines +=
            line({}, [&](int column) { return u"\\cellcolor{black!8}"_s + text(view.columnTitles.value(column)); });
    }
    for (const int row : indexesAround(focus.row, end.row, maxRows)) {
        lines += line(view.rowTitles.value(row),
                      [&](int column) { return row < 0 ? u"\\dots"_s : cell(content, {row, column}); });
    }
    return u"\\begin{tabular}{|%1}\\hline\n%2\\end{tabular}"_s.arg(
        u"c|"_s.repeated(std::max<qsizetype>(1, std::ssize(columns) + (hasRowTitles ? 1 : 0))), lines);
}

QString LatexSheets::cell(const ViewContent &content, CellIndex index)
{
    // TeX cannot measure a table that is metres wide.
    constexpr qsizetype longestText = 60;
    const auto found = content.cells.find(index);
    const Cell shown = found != content.cells.end() ? found->second : Cell();
    const auto mark = content.marks.cells.find(index);
    QString fill = shown.isTitle ? u"black!8"_s : QString();
    if (shown.block) {
        fill = fillOf(*shown.block);
    } else if (mark != content.marks.cells.end()) {
        fill = markFill() + (mark->second == Emphasis::Primary ? QString() : u"!50"_s);
    }
    const QString written = text(shown.text.size() > longestText ? shown.text.first(longestText) + u'…' : shown.text);
    const bool isFound = mark != content.marks.cells.end() && mark->second == Emphasis::Primary;
    return (fill.isEmpty() ? QString() : u"\\cellcolor{%1}"_s.arg(fill))
        + (isFound ? u"\\textbf{\\boldmath %1}"_s.arg(written) : written);
}

QString LatexSheets::list(const ViewContent &content)
{
    constexpr std::size_t maxChips = 16;
    std::vector<std::pair<QString, QString>> chips;
    for (const QString &item : content.items | std::views::take(maxChips)) {
        const bool isNew = chips.size() + content.marks.newItemCount >= content.items.size();
        chips.emplace_back(isNew ? markFill() : u"black!8"_s, text(item));
    }
    if (content.items.size() > maxChips) {
        chips.emplace_back(u"white"_s, u"\\dots"_s);
    }
    return chipRows(chips, 120);
}

QString LatexSheets::partition(const View &view, const ViewContent &content)
{
    std::map<Block, QStringList> names;
    for (const auto &[state, block] : content.blocks) {
        names[block].append(m_notation.name(view.diagram->name(state)));
    }
    std::vector<std::pair<QString, QString>> chips;
    chips.reserve(names.size());
    for (const auto &[block, members] : names) {
        chips.emplace_back(fillOf(block), text(nameOfBlock(block, view.blockNaming) + u": "_s + setText(members)));
    }
    return chipRows(chips, 120);
}

QString LatexSheets::fillOf(Block block)
{
    return m_preamble->colour(u"fillBlock%1"_s.arg(indexOf(block) % blockTintCount),
                              Theme::light().tintOf(block).soft.rgb());
}

QString LatexSheets::markFill()
{
    return m_preamble->colour(u"fillMark"_s, Theme::light().accent.soft.rgb());
}

} // namespace nerode
