#include "core/formats/files.h"

#include "core/formats/decode.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace nerode {
namespace {

const Format &detectFormat(const QString &text)
{
    const QStringView content = QStringView(text).trimmed();
    if (content.isEmpty()) {
        throw Error(Tr::tr("The file is empty."));
    }
    QStringList titles;
    for (const Format &format : formats()) {
        if (format.recognises(content)) {
            return format;
        }
        titles.append(format.title);
    }
    throw Error(Tr::tr("The file is in none of the formats that can be read: %1.").arg(titles.join(u", ")));
}

/// When a disk fills up in the middle of a large write, Qt only returns a smaller count. Writing the rest makes that an
/// error.
template <class File>
class Thorough : public File
{
public:
    using File::File;

protected:
    qint64 writeData(const char *data, qint64 size) override
    {
        for (qint64 done = 0; done < size;) {
            const qint64 written = File::writeData(data + done, size - done);
            if (written <= 0) {
                return -1;
            }
            done += written;
        }
        return size;
    }
};

[[noreturn]] void failToWrite(QFileDevice &file)
{
    // Likewise, a flush that got halfway does not know the cause, and the next one does.
    if (file.isOpen()) {
        file.flush();
    }
    throw Error(Tr::tr("The file could not be written: %1.").arg(file.errorString()))
        .at(QDir::toNativeSeparators(file.fileName()));
}

/// A pipe or a device cannot be replaced, and must not be.
void writeInPlace(const QString &path, const std::function<void(QIODevice &)> &write)
{
    Thorough<QFile> file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        failToWrite(file);
    }
    write(file);
    if (file.error() != QFile::NoError || !file.flush()) {
        failToWrite(file);
    }
}

} // namespace

QByteArray readBytes(QIODevice &device, Budget &budget)
{
    constexpr qint64 chunkSize = 1 << 20;
    Budget::require(Resource::FileSize, static_cast<std::size_t>(device.size()), fileSizeLimit);
    QByteArray bytes;
    for (QByteArray chunk = device.read(chunkSize); !chunk.isEmpty(); chunk = device.read(chunkSize)) {
        bytes += chunk;
        Budget::require(Resource::FileSize, static_cast<std::size_t>(bytes.size()), fileSizeLimit);
        budget.poll();
    }
    return bytes;
}

QByteArray readFile(const QString &path, Budget &budget)
{
    const QString name = QDir::toNativeSeparators(path);
    if (QFileInfo(path).isDir()) {
        throw Error(Tr::tr("This is a folder, not a file.")).at(name);
    }
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? readBytes(file, budget) : QByteArray();
    if (file.error() != QFile::NoError) {
        throw Error(Tr::tr("The file could not be read: %1.").arg(file.errorString())).at(name);
    }
    return bytes;
}

LoadedFile loadBytes(const QByteArray &bytes, const QString &name, Budget &budget, const Format *format)
{
    try {
        QStringList notices;
        const QString text = decodeText(bytes, notices);
        const Format &chosen = format != nullptr ? *format : detectFormat(text);
        ReadResult content = chosen.read(text, budget);
        content.notices = notices + content.notices;
        return {std::move(content), &chosen};
    } catch (const Error &error) {
        throw error.at(name);
    }
}

LoadedFile loadFile(const QString &path, Budget &budget, const Format *format)
{
    return loadBytes(readFile(path, budget), QDir::toNativeSeparators(path), budget, format);
}

void writeFile(const QString &path, const std::function<void(QIODevice &)> &write)
{
    if (const QFileInfo existing(path); existing.exists() && !existing.isFile()) {
        writeInPlace(path, write);
        return;
    }
    Thorough<QSaveFile> file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        failToWrite(file);
    }
    write(file);
    // commit() overlooks a failure to flush the last bytes, as on a full disk.
    if (file.error() != QFile::NoError || !file.flush() || !file.commit()) {
        failToWrite(file);
    }
}

void saveFile(const Diagram &diagram, const QString &path, const Format &format)
{
    writeFile(path, [&](QIODevice &device) { format.write(diagram, device); });
}

} // namespace nerode
