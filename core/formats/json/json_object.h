// Typed access to the members of a JSON object, with errors that name the member.
#pragma once

#include "core/base/budget.h"
#include "core/model/diagram/diagram_parts.h"

#include <QJsonArray>
#include <QJsonObject>

namespace nerode {

/// Parses text that must hold one object. Throws Error with the line and column.
QJsonObject parseJsonObject(const QString &text);

QJsonArray jsonArrayOf(const TextWord &word);

class JsonObject
{
public:
    /// Throws Error unless the value is an object.
    explicit JsonObject(const QJsonValue &value);

    bool has(QLatin1StringView key) const;
    /// The member stays among the unknown keys.
    QJsonValue peek(QLatin1StringView key) const { return m_object.value(key); }
    /// The member no longer counts among the unknown keys.
    void skip(QLatin1StringView key) { m_taken.push_back(key); }

    // These throw Error if the member has the wrong type, or is required and missing. Null counts as missing.
    std::string text(QLatin1StringView key);
    std::string optionalText(QLatin1StringView key);
    bool flag(QLatin1StringView key, bool fallback = false);
    std::optional<double> number(QLatin1StringView key);
    /// Two numbers that stand together or not at all.
    std::optional<Point> pair(QLatin1StringView firstKey, QLatin1StringView secondKey);
    QJsonArray array(QLatin1StringView key);
    QJsonObject object(QLatin1StringView key);
    /// Reads each object of an array. An error gets `place`, with the object's number for %1.
    void forEachIn(QLatin1StringView key, const QString &place, Budget &budget,
                   const std::function<void(JsonObject &)> &readItem);
    /// An array of symbols.
    TextWord word(QLatin1StringView key);
    /// A symbol, "" or an array of symbols.
    TextWord label(QLatin1StringView key);

    /// The members that none of the above has been asked for.
    UnknownKeys unknownKeys() const;

private:
    QJsonValue take(QLatin1StringView key);
    QJsonValue takeRequired(QLatin1StringView key);

    QJsonObject m_object;
    std::vector<QLatin1StringView> m_taken;
};

} // namespace nerode
