#include "ui/files/opened_file.h"

#include "core/algorithms/grammar/chomsky.h"
#include "core/formats/decode.h"
#include "core/formats/descriptions.h"
#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/model/grammar/grammar.h"
#include "core/text/error.h"
#include "core/text/syntax/grammar_syntax.h"
#include "ui/document/contents.h"

#include <QFileInfo>

namespace nerode {

namespace {

/// As it is typed. None if the text cannot be had, or is anything else.
std::optional<QString> irregularGrammarIn(const std::function<QString()> &readText, Budget &budget)
{
    try {
        const QString text = readText();
        const Grammar grammar = readAnyGrammar(text, budget).grammar;
        if (classify(grammar).type == ChomskyType::Regular) {
            return std::nullopt;
        }
        return looksLikeGrammar(text) ? text : rulesText(grammar);
    } catch (const Error &) {
        return std::nullopt;
    }
}

} // namespace

OpenedFile openFile(const QString &path, const Format *format, Budget &budget)
{
    // Taken first, so that a change during the reading is noticed later.
    const FileStamp stamp = FileStamp::of(path);
    LoadedFile loaded = loadFile(path, budget, format);
    if (isDrawable(loaded.content.diagram)) {
        loaded.content.notices += completePositions(loaded.content.diagram, budget);
    }
    const bool isNative = loaded.format == &nativeFormat();
    if (!loaded.format->features.testFlag(Feature::OtherKeys) && loaded.content.diagram.hasAllPositions()) {
        spreadOverlappingStates(loaded.content.diagram);
    }
    return {std::move(loaded.content), {path, isNative, stamp, format != nullptr ? format->id : QString()}};
}

std::variant<OpenedFile, OpenedGrammar> openFileOrGrammar(const QString &path, const Format *format, Budget &budget)
{
    const FileStamp stamp = FileStamp::of(path);
    const auto text = [&] {
        QStringList notices;
        return decodeText(readFile(path, budget), notices);
    };
    if (QFileInfo(path).suffix() == grammarExtension) {
        return OpenedGrammar{text(), {path, true, stamp}};
    }
    try {
        return openFile(path, format, budget);
    } catch (const Error &) {
        if (const std::optional<QString> rules = irregularGrammarIn(text, budget)) {
            return OpenedGrammar{*rules, {path, false, stamp}};
        }
        throw;
    }
}

} // namespace nerode
