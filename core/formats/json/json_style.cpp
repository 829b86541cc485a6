#include "core/formats/json/json_style.h"

#include "core/text/palette.h"

#include <QStringList>

using namespace Qt::StringLiterals;

namespace nerode {

Style readStyle(JsonObject &item)
{
    const QJsonObject members = item.peek(styleKey).toObject();
    const auto named = std::ranges::find(palette(), members.value("colour"_L1).toString(), &PaletteColour::id);
    const bool hasColour = named != palette().end();
    const auto knownCount = std::ranges::count(
        std::array{hasColour, members.value("dashed"_L1).isBool(), members.value("bold"_L1).isBool()}, true);
    if (members.isEmpty() || knownCount < members.size()) {
        return {};
    }
    item.skip(styleKey);
    return {hasColour ? named->colour : Colour::None, members.value("dashed"_L1).toBool(),
            members.value("bold"_L1).toBool()};
}

bool readTextAsTyped(JsonObject &root)
{
    return root.peek(textAsTypedKey).isBool() && root.flag(textAsTypedKey);
}

std::string jsonStyle(const Style &style)
{
    QStringList members;
    if (style.colour != Colour::None) {
        members.append(uR"("colour": "%1")"_s.arg(paletteColour(style.colour).id));
    }
    if (style.isDashed) {
        members.append(uR"("dashed": true)"_s);
    }
    if (style.isBold) {
        members.append(uR"("bold": true)"_s);
    }
    return '{' + members.join(u", ").toStdString() + '}';
}

} // namespace nerode
