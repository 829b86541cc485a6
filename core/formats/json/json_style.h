// Styles and the manner of text in JSON. Files that are older than these keys may use any key for data of their own, so
// the keys have a prefix, and a value that has another shape than ours is kept as it is.
#pragma once

#include "core/formats/json/json_object.h"

namespace nerode {

inline constexpr QLatin1StringView styleKey("nerode-style");
inline constexpr QLatin1StringView textAsTypedKey("nerode-text-as-typed");

Style readStyle(JsonObject &item);
bool readTextAsTyped(JsonObject &root);

std::string jsonStyle(const Style &style);

} // namespace nerode
