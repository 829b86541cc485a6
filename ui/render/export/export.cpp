#include "ui/render/export/export.h"

#include "core/formats/fit.h"
#include "core/layout/arrange.h"

#include <algorithm>

namespace nerode {

std::vector<ExportType> ExportType::all()
{
    std::vector<ExportType> types;
    for (const PictureFormat &picture : pictureFormats()) {
        types.push_back({&picture, nullptr});
    }
    for (const Format *format : writableFormats(SubjectType::Diagram)) {
        types.push_back({nullptr, format});
    }
    return types;
}

ExportType ExportType::ofExtension(const QString &extension, SubjectType type)
{
    std::vector<ExportType> types = type == SubjectType::Diagram ? all() : std::vector<ExportType>();
    for (const Format *format : writableFormats(type)) {
        types.push_back({nullptr, format});
    }
    const auto found = std::ranges::find(types, extension.toLower(), &ExportType::extension);
    return found != types.end() ? *found : ExportType{nullptr, &nativeFormat(type)};
}

QStringList Export::prepare(Budget &budget)
{
    requireDrawable(subject.diagram());
    if (!std::exchange(isArranged, false)) {
        return {};
    }
    const auto arranged = std::make_shared<Diagram>(subject.diagram());
    QStringList notices = arrange(*arranged, {.view = viewFor(*type.picture, options)}, budget);
    subject = std::shared_ptr<const Diagram>(arranged);
    return notices;
}

QStringList Export::writeTo(QIODevice &device, Budget &budget) const
{
    QStringList notices;
    if (type.picture == nullptr) {
        notices = writeAs(*type.format, subject, device, budget);
    } else {
        Export prepared = *this;
        notices = prepared.prepare(budget);
        notices += type.picture->write(prepared.subject.diagram(), options, device);
    }
    // Work that was cancelled must not go on to replace a file.
    budget.poll();
    return notices;
}

} // namespace nerode
