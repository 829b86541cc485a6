// Writing a diagram for other programs, as a picture or in a format.
#pragma once

#include "core/formats/format.h"
#include "ui/render/export/pictures.h"

#include <memory>

namespace nerode {

/// Just one of its two formats is set.
struct ExportType
{
    const PictureFormat *picture = nullptr;
    const Format *format = nullptr;

    /// The pictures first.
    static std::vector<ExportType> all();
    /// Nerode's own format, if no other has the extension.
    static ExportType ofExtension(const QString &extension);

    QString id() const { return picture != nullptr ? picture->id : format->id; }
    QString title() const { return picture != nullptr ? picture->title : format->title; }
    QString extension() const { return picture != nullptr ? picture->id : format->extensions.first(); }
    bool isPainted() const { return picture != nullptr && picture->isPainted; }
};

struct Export
{
    std::shared_ptr<const Diagram> diagram;
    ExportType type;
    PictureOptions options{};

    /// Returns notices. It is meant for a worker thread.
    QStringList writeTo(QIODevice &device, Budget &budget) const;
};

} // namespace nerode
