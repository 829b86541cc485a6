#include "core/formats/format.h"

#include "core/formats/att.h"
#include "core/formats/automatarium.h"
#include "core/formats/ba.h"
#include "core/formats/descriptions.h"
#include "core/formats/dot.h"
#include "core/formats/embedded.h"
#include "core/formats/jflap.h"
#include "core/formats/mata.h"
#include "core/formats/nerode_json.h"
#include "core/formats/table/table.h"
#include "core/formats/word_list.h"
#include "core/text/grammar_syntax.h"
#include "core/text/tr.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {

namespace {

bool looksLikeNerodeJson(QStringView text)
{
    return looksLikeJson(text) && !looksLikeAutomatarium(text);
}

} // namespace

const std::vector<Format> &formats()
{
    using enum Feature;
    constexpr Features anyGraph = Names | IsolatedStates | EpsilonMoves | SeveralInitials | NoInitial;
    constexpr Features table = (anyGraph | UnusedSymbols) & ~Features(NoInitial);
    constexpr Features jflap =
        (anyGraph | Positions | Shapes | Captions | Notes | WordLabels) & ~Features(SeveralInitials);
    constexpr KindSet oneWayKinds{MachineKind::Automaton, MachineKind::Transducer, MachineKind::Mealy,
                                  MachineKind::Moore};
    static const std::vector<Format> all{
        {u"json"_s,
         Tr::tr("Nerode"),
         {u"json"_s},
         looksLikeNerodeJson,
         readNerodeJson,
         writeNerodeJson,
         ~Features(),
         false,
         true,
         allKinds},
        {u"automatarium"_s, Tr::tr("Automatarium"), {u"ao"_s, u"json"_s}, looksLikeAutomatarium, readAutomatarium},
        {u"png"_s, Tr::tr("PNG from Nerode"), {u"png"_s}, nullptr, readPngText, nullptr, ~Features()},
        {u"svg"_s, Tr::tr("SVG from Nerode"), {u"svg"_s}, looksLikeSvg, readSvg, nullptr, ~Features()},
        {u"jflap"_s,
         Tr::tr("JFLAP"),
         {u"jff"_s, u"jflap"_s, u"xml"_s},
         looksLikeXml,
         readJflap,
         writeJflap,
         jflap,
         true,
         false,
         oneWayKinds},
        {u"dot"_s,
         Tr::tr("Graphviz DOT"),
         {u"dot"_s, u"gv"_s},
         looksLikeDot,
         readDot,
         writeDot,
         anyGraph | Positions | Captions | WordLabels,
         false,
         false,
         allKinds},
        {u"mata"_s,
         Tr::tr("Mata"),
         {u"mata"_s},
         looksLikeMata,
         readMata,
         writeMata,
         (anyGraph | UnusedSymbols) & ~Features(EpsilonMoves)},
        {u"vtf"_s, Tr::tr("VTF"), {u"vtf"_s}, nullptr, readMata, writeVtf, anyGraph | UnusedSymbols},
        {u"grammar"_s, Tr::tr("Regular grammar"), {u"grammar"_s, u"txt"_s}, looksLikeGrammar, readGrammar},
        {u"att"_s,
         Tr::tr("AT&T"),
         {u"att"_s},
         looksLikeAtt,
         readAtt,
         writeAtt,
         EpsilonMoves,
         false,
         true,
         {MachineKind::Automaton, MachineKind::Transducer}},
        {u"ba"_s, Tr::tr("BA"), {u"ba"_s}, looksLikeBa, readBa, writeBa, Names | SeveralInitials},
        {u"csv"_s, Tr::tr("CSV table"), {u"csv"_s}, looksLikeTable, readTable, writeCsv, table, false, false, allKinds},
        {u"tsv"_s,
         Tr::tr("TSV table"),
         {u"tsv"_s, u"txt"_s},
         nullptr,
         readTable,
         writeTsv,
         table,
         false,
         false,
         allKinds},
        {u"markdown"_s,
         Tr::tr("Markdown table"),
         {u"md"_s},
         nullptr,
         readTable,
         writeMarkdown,
         table,
         false,
         false,
         allKinds},
        {u"latex"_s,
         Tr::tr("LaTeX table"),
         {u"tex"_s},
         nullptr,
         nullptr,
         writeLatexTable,
         table | NoInitial,
         false,
         false,
         allKinds},
        {u"regex"_s, Tr::tr("Regular expression"), {u"regex"_s}, nullptr, readExpressionFile},
        {u"words"_s, Tr::tr("Word list"), {u"words"_s, u"txt"_s}, nullptr, readWordList},
    };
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
