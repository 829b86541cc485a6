// Shows a photo or a scan that a student has handed in, as large as there is room for.
#pragma once

#include <QImage>
#include <QWidget>

namespace nerode {

/// From a PNG or a JPEG file, turned upright, and no larger than a screen needs. Throws Error.
QImage decodedPhoto(const QByteArray &bytes);

class PhotoView : public QWidget
{
    Q_OBJECT

public:
    explicit PhotoView(QWidget *parent = nullptr);

    void setImage(const QImage &image);
    /// Shows it in a dialog that is nearly as large as the window.
    void enlarge(const QString &title);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QImage m_image;
    /// The image at the size at which it was last painted.
    QImage m_fitted;
};

} // namespace nerode
