// What a teacher is shown of a file that could not be read, so that it can be marked all the same.
#pragma once

#include <QString>

#include <variant>

namespace nerode {

struct TextStart
{
    QString text;
};

/// A photo or a scan.
struct Photo
{
    /// Empty for a file on disk, which is read only when it is shown.
    QByteArray bytes;
};

/// The first alternative stands for a file that was read, or that is neither text nor a picture.
using Preview = std::variant<std::monostate, TextStart, Photo>;

} // namespace nerode
