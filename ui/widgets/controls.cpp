#include "ui/widgets/controls.h"

#include "core/text/notation.h"
#include "ui/widgets/icons.h"

#include <QCoreApplication>
#include <QFormLayout>
#include <QLayout>
#include <QRegularExpression>
#include <QScrollArea>
#include <QStyle>
#include <QVBoxLayout>

#include <limits>
#include <memory>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// The font would otherwise draw 1x0 and 0*1 as products, and join -> into an arrow.
void showCharactersAsTyped(QWidget &widget)
{
    QFont font;
    font.setStyleStrategy(QFont::PreferNoShaping);
    widget.setFont(font);
}

} // namespace

void setRole(QWidget &widget, const char *role)
{
    const QString name = QString::fromLatin1(role);
    if (widget.property("role").toString() == name) {
        return;
    }
    widget.setProperty("role", name);
    if (name == u"formula") {
        showCharactersAsTyped(widget);
    }
    if (widget.testAttribute(Qt::WA_WState_Polished)) {
        widget.style()->unpolish(&widget);
        widget.style()->polish(&widget);
        // Frames work out their padding only when they hear of a new style.
        QEvent change(QEvent::StyleChange);
        QCoreApplication::sendEvent(&widget, &change);
    }
}

void showRow(QFormLayout &form, QWidget &field, bool isShown)
{
    int row = 0;
    QFormLayout::ItemRole role = QFormLayout::FieldRole;
    form.getWidgetPosition(&field, &row, &role);
    if (!isShown && form.isRowVisible(row)) {
        // In Qt 6.4 a hidden row remembers its place, and gives its height of 0 to the row that stands there next.
        // A row that is put in anew has no place.
        QWidget *label = form.labelForField(&field);
        const QFormLayout::TakeRowResult items = form.takeRow(row);
        const std::unique_ptr<QLayoutItem> labelItem(items.labelItem);
        const std::unique_ptr<QLayoutItem> fieldItem(items.fieldItem);
        if (role == QFormLayout::SpanningRole) {
            form.insertRow(row, &field);
        } else {
            form.insertRow(row, label, &field);
        }
    }
    form.setRowVisible(row, isShown);
}

QLabel *plainLabel(const QString &text, const char *role)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setRole(*label, role);
    return label;
}

QLabel *labelFor(QWidget &field, const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setBuddy(&field);
    return label;
}

QLabel *wrappingLabel(const QString &text, const char *role)
{
    QLabel *label = plainLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QString withBreakableFormulas(const QString &text)
{
    static const QRegularExpression longRun(QStringLiteral(R"(((?:(?!\s)\X){50})(?=\S))"));
    return QString(text).replace(longRun, QStringLiteral("\\1\u200B"));
}

QLineEdit *lineEdit()
{
    auto *field = new QLineEdit;
    allowAnyLength(*field);
    return field;
}

void allowAnyLength(QLineEdit &field)
{
    field.setMaxLength(std::numeric_limits<int>::max());
}

QToolButton *iconButton(const QString &iconName, const QString &title)
{
    auto *button = new QToolButton;
    button->setObjectName(iconName);
    button->setIcon(themedIcon(iconName));
    button->setIconSize({18, 18});
    button->setToolTip(title);
    button->setAccessibleName(title);
    button->setFocusPolicy(Qt::TabFocus);
    setRole(*button, "flat");
    return button;
}

QPushButton *linkButton(const QString &text)
{
    auto *button = new QPushButton(plainTitle(text));
    button->setCursor(Qt::PointingHandCursor);
    button->setFocusPolicy(Qt::TabFocus);
    setRole(*button, "link");
    return button;
}

QVBoxLayout *tightColumn(QWidget *parent)
{
    auto *layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

QWidget *scrolling(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QList<QWidget *> tabStops(const QWidget &area)
{
    QList<QWidget *> stops = area.findChildren<QWidget *>();
    stops.removeIf([&](const QWidget *widget) {
        const bool takesTab = (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
        return !takesTab || !widget->isVisible() || !widget->isEnabled() || widget->window() != area.window();
    });
    std::ranges::stable_sort(stops, {}, [&](const QWidget *widget) {
        const QPoint corner = widget->mapTo(&area, QPoint());
        return std::pair(corner.y(), corner.x());
    });
    return stops;
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : u"<p style='white-space:pre-wrap'>%1</p>"_s.arg(text.toHtmlEscaped());
}

QString plainTitle(const QString &text)
{
    return printable(text).replace(u'&', u"&&"_s);
}

void clearLayout(QLayout &layout)
{
    while (const QLayoutItem *item = layout.takeAt(0)) {
        if (QWidget *widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
        delete item;
    }
}

} // namespace nerode
