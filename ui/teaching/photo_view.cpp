#include "ui/teaching/photo_view.h"

#include "core/formats/picture/image_format.h"
#include "core/text/error.h"

#include <QBuffer>
#include <QDialog>
#include <QImageReader>
#include <QPainter>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace nerode {

QImage decodedPhoto(const QByteArray &bytes)
{
    constexpr QSize largest(2'000, 2'000);
    QBuffer buffer;
    buffer.setData(bytes);
    const char *format = imageFormatOf(bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(true);
    const QImage image = format != nullptr ? reader.read() : QImage();
    if (image.isNull()) {
        throw Error(PhotoView::tr("The picture is damaged, or too large to show."));
    }
    return image.scaled(image.size().boundedTo(largest), Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

PhotoView::PhotoView(QWidget *parent)
    : QWidget(parent)
{
    setObjectName(u"photo"_s);
    setAccessibleName(tr("The picture that was handed in"));
}

void PhotoView::setImage(const QImage &image)
{
    m_image = image;
    m_fitted = {};
    update();
}

void PhotoView::enlarge(const QString &title)
{
    auto *dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto *view = new PhotoView;
    view->setImage(m_image);
    auto *layout = new QVBoxLayout(dialog);
    layout->addWidget(view);
    dialog->resize(m_image.size().scaled(window()->size() * 0.9, Qt::KeepAspectRatio));
    dialog->open();
}

void PhotoView::paintEvent(QPaintEvent * /*event*/)
{
    const QSize fittedSize = m_image.size().scaled(size() * devicePixelRatio(), Qt::KeepAspectRatio);
    if (!m_image.isNull() && m_fitted.size() != fittedSize) {
        // A painter's own scaling would drop the thin lines of a pencil drawing.
        m_fitted = m_image.scaled(fittedSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    m_fitted.setDevicePixelRatio(devicePixelRatio());
    const QSizeF spare = (QSizeF(size()) - m_fitted.deviceIndependentSize()) / 2;
    QPainter(this).drawImage(QPointF(spare.width(), spare.height()).toPoint(), m_fitted);
}

} // namespace nerode
