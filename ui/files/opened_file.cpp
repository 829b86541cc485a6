#include "ui/files/opened_file.h"

#include "core/formats/decode.h"
#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/text/error.h"

#include <QDir>

namespace nerode {

namespace {

ReadResult readAsTyped(SubjectType type, const QString &path, Budget &budget)
{
    const QByteArray bytes = readFile(path, budget);
    try {
        QStringList notices;
        const QString text = decodeText(bytes, notices);
        return {Subject::ofText(type, text.toStdString()), notices};
    } catch (const Error &error) {
        throw error.at(QDir::toNativeSeparators(path));
    }
}

void placeStates(LoadedFile &loaded, Budget &budget)
{
    loaded.content.editDiagram([&](Diagram &diagram) {
        if (isDrawable(diagram)) {
            loaded.content.notices += completePositions(diagram, budget);
        }
        if (!loaded.format->features.testFlag(Feature::OtherKeys) && diagram.hasAllPositions()) {
            spreadOverlappingStates(diagram);
        }
    });
}

} // namespace

OpenedFile openFile(const QString &path, const Format *format, Budget &budget)
{
    // It is taken first, so that a change during the reading is noticed later.
    const FileStamp stamp = FileStamp::of(path);
    if (const std::optional<SubjectType> type = textTypeOf(path); type && format == nullptr) {
        return {readAsTyped(*type, path, budget), {path, true, stamp}};
    }
    LoadedFile loaded = loadFile(path, budget, format);
    if (loaded.content.subject.isDiagram()) {
        placeStates(loaded, budget);
    }
    const bool isNative = loaded.format == &nativeFormat();
    return {std::move(loaded.content), {path, isNative, stamp, format != nullptr ? format->id : QString()}};
}

std::optional<SubjectType> textTypeOf(const QString &path)
{
    for (const SubjectType type : {SubjectType::Grammar, SubjectType::Expression}) {
        if (QFileInfo(path).suffix().toLower() == nativeFormat(type).extensions.first()) {
            return type;
        }
    }
    return std::nullopt;
}

} // namespace nerode
