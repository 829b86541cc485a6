// Tells the two formats of photos and scans by their first bytes.
#pragma once

#include <QByteArrayView>

namespace nerode {

/// "PNG" or "JPEG", as QImageReader calls them, or null. A reader that is given no format would try all its plugins.
inline const char *imageFormatOf(QByteArrayView bytes)
{
    if (bytes.startsWith("\x89PNG")) {
        return "PNG";
    }
    return bytes.startsWith("\xFF\xD8\xFF") ? "JPEG" : nullptr;
}

} // namespace nerode
