#include "ui/widgets/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

class ThemedIconEngine : public QIconEngine
{
public:
    ThemedIconEngine(QString path, QPalette::ColorRole role)
        : m_path(std::move(path))
        , m_role(role)
    {}

    QIconEngine *clone() const override { return new ThemedIconEngine(m_path, m_role); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor color =
            QGuiApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, m_role);
        const QString key = u"%1 %2 %3"_s.arg(m_path, color.name(), QString::number(size.width()));
        QPixmap picture;
        if (!QPixmapCache::find(key, &picture) && !size.isEmpty()) {
            picture = render(size, color);
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    QPixmap render(QSize size, const QColor &color) const
    {
        QFile file(m_path);
        QByteArray svg = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(svg.replace("currentColor", color.name().toLatin1())).render(&painter);
        return picture;
    }

    QString m_path;
    QPalette::ColorRole m_role;
};

} // namespace

QIcon themedIcon(const QString &name, QPalette::ColorRole role)
{
    const QString path = u":/icons/%1.svg"_s.arg(name);
    return QFile::exists(path) ? QIcon(new ThemedIconEngine(path, role)) : QIcon();
}

} // namespace nerode
