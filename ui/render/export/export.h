// Writing a subject for other programs, as a picture or in a format.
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

    /// The types that a diagram can be exported as, with the pictures first.
    static std::vector<ExportType> all();
    /// The native format of that type of subject, if no other has the extension.
    static ExportType ofExtension(const QString &extension, SubjectType type = SubjectType::Diagram);

    QString id() const { return picture != nullptr ? picture->id : format->id; }
    QString title() const { return picture != nullptr ? picture->title : format->title; }
    QString extension() const { return picture != nullptr ? picture->id : format->extensions.first(); }
    bool isPainted() const { return picture != nullptr && picture->isPainted; }
    bool isTikz() const { return picture != nullptr && !picture->isPainted; }
};

struct Export
{
    /// Only a diagram can be a picture.
    Subject subject;
    ExportType type;
    PictureOptions options{};
    /// Whether a picture has its states arranged anew, for the room that it will have.
    bool isArranged = false;

    // These two return notices, and are meant for a worker thread.
    /// Checks that the subject can be a picture, and does the arranging that is still to do.
    QStringList prepare(Budget &budget);
    QStringList writeTo(QIODevice &device, Budget &budget) const;
};

} // namespace nerode
