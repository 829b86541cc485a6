#include "ui/document/opened_file.h"

#include "core/formats/files.h"
#include "core/layout/arrange.h"

namespace nerode {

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

} // namespace nerode
