// An exported PNG or SVG carries its diagram inside, as Nerode's JSON in Base64, so that it can be opened again.
#pragma once

#include "core/formats/format.h"

namespace nerode {

/// The key of the PNG's text chunk.
inline constexpr QLatin1StringView pngTextKey("Nerode");

QString embeddedText(const Diagram &diagram);
/// The element to put inside <svg>.
QByteArray svgMetadata(const Diagram &diagram);

bool isPng(const QByteArray &bytes);
/// Takes the text for readPngText() out of the picture. Throws Error.
QString textOfPng(const QByteArray &bytes);
ReadResult readPngText(const QString &text, Budget &budget);

bool looksLikeSvg(QStringView text);
ReadResult readSvg(const QString &text, Budget &budget);

} // namespace nerode
