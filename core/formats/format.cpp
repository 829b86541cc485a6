#include "core/formats/format.h"

#include "core/formats/att/att.h"
#include "core/formats/automatarium/automatarium.h"
#include "core/formats/ba/ba.h"
#include "core/formats/descriptions.h"
#include "core/formats/dot/dot.h"
#include "core/formats/jflap/jflap.h"
#include "core/formats/json/nerode_json.h"
#include "core/formats/mata/mata.h"
#include "core/formats/picture/embedded.h"
#include "core/formats/table/table.h"
#include "core/formats/words/word_list.h"
#include "core/text/syntax/grammar_syntax.h"
#include "core/text/tr.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {

namespace {

bool looksLikeNerodeJson(QStringView text)
{
    return looksLikeJson(text) && !looksLikeAutomatarium(text);
}

constexpr Features anyGraph =
    Feature::Names | Feature::IsolatedStates | Feature::EpsilonMoves | Feature::SeveralInitials | Feature::NoInitial;

std::vector<Format> drawingFormats()
{
    using enum Feature;
    constexpr Features jflap =
        (anyGraph | Positions | Shapes | Captions | Notes | WordLabels) & ~Features(SeveralInitials);
    return {
        {.id = u"json"_s,
         .title = Tr::tr("Nerode"),
         .extensions = {u"json"_s},
         .recognises = looksLikeNerodeJson,
         .read = readNerodeJson,
         .write = writeNerodeJson,
         .features = ~Features(),
         .leavesPacked = true,
         .kinds = allKinds},
        {u"automatarium"_s, Tr::tr("Automatarium"), {u"ao"_s, u"json"_s}, looksLikeAutomatarium, readAutomatarium},
        {u"png"_s, Tr::tr("PNG from Nerode"), {u"png"_s}, nullptr, readPngText, nullptr, ~Features()},
        {u"svg"_s, Tr::tr("SVG from Nerode"), {u"svg"_s}, looksLikeSvg, readSvg, nullptr, ~Features()},
        {.id = u"jflap"_s,
         .title = Tr::tr("JFLAP"),
         .extensions = {u"jff"_s, u"jflap"_s, u"xml"_s},
         .recognises = looksLikeXml,
         .read = readJflap,
         .write = writeJflap,
         .features = jflap,
         .needsPositions = true,
         .kinds = {MachineKind::Automaton, MachineKind::Transducer, MachineKind::Mealy, MachineKind::Moore}},
        {.id = u"dot"_s,
         .title = Tr::tr("Graphviz DOT"),
         .extensions = {u"dot"_s, u"gv"_s},
         .recognises = looksLikeDot,
         .read = readDot,
         .write = writeDot,
         .features = anyGraph | Positions | Captions | WordLabels,
         .kinds = allKinds},
    };
}

std::vector<Format> lineFormats()
{
    using enum Feature;
    constexpr Features mata = (anyGraph | UnusedSymbols) & ~Features(EpsilonMoves);
    return {
        {u"mata"_s, Tr::tr("Mata"), {u"mata"_s}, looksLikeMata, readMata, writeMata, mata},
        {u"vtf"_s, Tr::tr("VTF"), {u"vtf"_s}, nullptr, readMata, writeVtf, anyGraph | UnusedSymbols},
        {u"grammar"_s, Tr::tr("Regular grammar"), {u"grammar"_s, u"txt"_s}, looksLikeGrammar, readGrammar},
        {.id = u"att"_s,
         .title = Tr::tr("AT&T"),
         .extensions = {u"att"_s},
         .recognises = looksLikeAtt,
         .read = readAtt,
         .write = writeAtt,
         .features = EpsilonMoves,
         .leavesPacked = true,
         .kinds = {MachineKind::Automaton, MachineKind::Transducer}},
        {u"ba"_s, Tr::tr("BA"), {u"ba"_s}, looksLikeBa, readBa, writeBa, Names | SeveralInitials},
    };
}

std::vector<Format> tableFormats()
{
    using enum Feature;
    constexpr Features table = (anyGraph | UnusedSymbols) & ~Features(NoInitial);
    std::vector<Format> all{
        {u"csv"_s, Tr::tr("CSV table"), {u"csv"_s}, looksLikeTable, readTable, writeCsv, table},
        {u"tsv"_s, Tr::tr("TSV table"), {u"tsv"_s, u"txt"_s}, nullptr, readTable, writeTsv, table},
        {u"markdown"_s, Tr::tr("Markdown table"), {u"md"_s}, nullptr, readTable, writeMarkdown, table},
        {u"latex"_s, Tr::tr("LaTeX table"), {u"tex"_s}, nullptr, nullptr, writeLatexTable, table | NoInitial},
    };
    for (Format &format : all) {
        format.kinds = allKinds;
    }
    return all;
}

} // namespace

const std::vector<Format> &formats()
{
    static const std::vector<Format> all = [] {
        std::vector<Format> list = drawingFormats();
        std::ranges::move(lineFormats(), std::back_inserter(list));
        std::ranges::move(tableFormats(), std::back_inserter(list));
        list.push_back({u"regex"_s, Tr::tr("Regular expression"), {u"regex"_s}, nullptr, readExpressionFile});
        list.push_back({u"words"_s, Tr::tr("Word list"), {u"words"_s, u"txt"_s}, nullptr, readWordList});
        return list;
    }();
    return all;
}

const Format &nativeFormat()
{
    return formats().front();
}

const Format *findFormat(const QString &id)
{
    const auto found = std::ranges::find(formats(), id.toLower(), &Format::id);
    return found != formats().end() ? &*found : findFormatByExtension(id);
}

const Format *findFormatByExtension(const QString &extension)
{
    const auto found = std::ranges::find_if(
        formats(), [&](const Format &format) { return format.extensions.contains(extension, Qt::CaseInsensitive); });
    return found != formats().end() ? &*found : nullptr;
}

} // namespace nerode
