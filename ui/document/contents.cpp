#include "ui/document/contents.h"

#include "core/formats/files.h"

namespace nerode {

QString extensionOf(const Contents &contents)
{
    return std::holds_alternative<QString>(contents) ? QString(grammarExtension) : nativeFormat().extensions.first();
}

void saveContents(const Contents &contents, const QString &path)
{
    if (const auto *rules = std::get_if<QString>(&contents)) {
        writeFile(path, [rules](QIODevice &device) { device.write(rules->toUtf8()); });
    } else {
        saveFile(*std::get<std::shared_ptr<const Diagram>>(contents), path);
    }
}

} // namespace nerode
