#include "ui/render/export/export.h"

#include "core/formats/fit.h"

#include <algorithm>

namespace nerode {

std::vector<ExportType> ExportType::all()
{
    std::vector<ExportType> types;
    for (const PictureFormat &picture : pictureFormats()) {
        types.push_back({&picture, nullptr});
    }
    for (const Format &format : formats()) {
        if (format.write != nullptr) {
            types.push_back({nullptr, &format});
        }
    }
    return types;
}

ExportType ExportType::ofExtension(const QString &extension)
{
    const std::vector<ExportType> types = all();
    const auto found = std::ranges::find(types, extension.toLower(), &ExportType::extension);
    return found != types.end() ? *found : ExportType{nullptr, &nativeFormat()};
}

QStringList Export::writeTo(QIODevice &device, Budget &budget) const
{
    if (type.picture != nullptr) {
        requireDrawable(*diagram);
    }
    QStringList notices = type.picture != nullptr ? type.picture->write(*diagram, options, device)
                                                  : writeAs(*type.format, *diagram, device, budget);
    // Work that was cancelled must not go on to replace a file.
    budget.poll();
    return notices;
}

} // namespace nerode
