#include "core/formats/decode.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QStringDecoder>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// Every format starts with an ASCII character, so a zero in one of the first two bytes means UTF-16.
std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        return bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return std::nullopt;
}

/// Windows-1252 is Latin-1 but for these 32 characters. Qt decodes it only where it was built with ICU.
QString fromWindows1252(const QByteArray &bytes)
{
    constexpr char16_t first = 0x80;
    constexpr QStringView specials = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (character.unicode() >= first && character.unicode() < first + specials.size()) {
            character = specials[character.unicode() - first];
        }
    }
    return text;
}

} // namespace

QString decodeText(const QByteArray &bytes, QStringList &notices)
{
    const std::optional<QStringConverter::Encoding> marked = markedEncoding(bytes);
    QStringDecoder decoder(marked.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (text.contains(QChar::Null)) {
        throw Error(Tr::tr("This is not a text file."));
    }
    if (marked && (decoder.hasError() || !text.isValidUtf16())) {
        throw Error(Tr::tr("The text is not valid %1.").arg(QString::fromLatin1(decoder.name())))
            .at(placeAfter(QStringView(text).left(text.indexOf(QChar::ReplacementCharacter))));
    }
    if (decoder.hasError()) {
        notices.append(Tr::tr("The file is not UTF-8, so it was read as Windows-1252."));
        text = fromWindows1252(bytes);
    }
    // Files that were joined have byte-order marks in the middle too.
    if (text.contains(QChar::ByteOrderMark)) {
        text.remove(QChar::ByteOrderMark);
    }
    // Looking is many times faster than replacing nothing.
    return text.contains(u'\r') ? text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n') : text;
}

QString placeAfter(QStringView textBefore)
{
    return placeText(textBefore.count(u'\n') + 1, textBefore.size() - textBefore.lastIndexOf(u'\n'));
}

QString placeText(qint64 line, qint64 column)
{
    return Tr::tr("line %1, column %2").arg(line).arg(column);
}

} // namespace nerode
