// An animated GIF that loops, by giflib. Each frame holds only what has changed, with a palette of its own.
#pragma once

#include <QImage>

#include <chrono>
#include <memory>

class QIODevice;

namespace nerode {

struct GifFile;

class GifWriter
{
public:
    GifWriter(QIODevice &device, QSize size);
    ~GifWriter();
    Q_DISABLE_COPY_MOVE(GifWriter)

    /// These throw Error.
    void add(const QImage &frame, std::chrono::milliseconds duration);
    void finish();

private:
    std::unique_ptr<GifFile> m_file;
    QImage m_previous;
};

} // namespace nerode
