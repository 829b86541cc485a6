#include "core/formats/jflap/xml_tree.h"

#include "core/formats/decode.h"
#include "core/text/tr.h"

#include <QXmlStreamReader>

#include <algorithm>

namespace nerode {

const XmlElement *XmlElement::child(QStringView childName) const
{
    const auto found =
        std::ranges::find_if(children, [&](const XmlElement &element) { return element.name == childName; });
    return found != children.end() ? &*found : nullptr;
}

QString XmlElement::childText(QStringView childName) const
{
    const XmlElement *found = child(childName);
    return found != nullptr ? found->text : QString();
}

Error XmlElement::error(const QString &message) const
{
    return Error(message).at(Tr::tr("line %1").arg(line));
}

XmlElement parseXml(const QString &text, Budget &budget)
{
    // XML allows nothing before its declaration, but pasted files often start with blank lines.
    const qsizetype start =
        std::ranges::find_if_not(text, [](QChar character) { return character.isSpace(); }) - text.begin();
    const qsizetype skippedLines = QStringView(text).first(start).count(u'\n');
    QXmlStreamReader reader(text.sliced(start));
    std::vector<XmlElement> open(1);
    while (!reader.atEnd()) {
        budget.spend(16);
        const QXmlStreamReader::TokenType token = reader.readNext();
        if (token == QXmlStreamReader::StartElement) {
            Budget::require(Resource::Nesting, open.size(), nestingLimit);
            open.push_back({.name = reader.name().toString(),
                            .attributes = reader.attributes(),
                            .line = reader.lineNumber() + skippedLines});
        } else if (token == QXmlStreamReader::Characters) {
            open.back().text += reader.text();
        } else if (token == QXmlStreamReader::EndElement) {
            XmlElement closed = std::move(open.back());
            open.pop_back();
            open.back().children.push_back(std::move(closed));
        }
    }
    if (reader.hasError()) {
        throw Error(Tr::tr("This is not valid XML. %1").arg(reader.errorString()))
            .at(placeText(reader.lineNumber() + skippedLines, reader.columnNumber()));
    }
    return std::move(open.front().children.at(0));
}

} // namespace nerode
