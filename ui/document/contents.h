#pragma once

#include "core/model/diagram/diagram.h"

#include <QString>

#include <memory>
#include <variant>

namespace nerode {

/// What a file of Nerode's own holds: a diagram, or the rules of a grammar as they were typed. It never changes, and
/// may be read on any thread.
using Contents = std::variant<std::shared_ptr<const Diagram>, QString>;

inline constexpr QLatin1StringView grammarExtension("grammar");

/// Of the files that hold such contents.
QString extensionOf(const Contents &contents);
/// Throws Error, and then leaves the file as it was.
void saveContents(const Contents &contents, const QString &path);

} // namespace nerode
