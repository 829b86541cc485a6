#include "ui/editor/panels/style_bar.h"

#include "core/text/palette.h"
#include "ui/document/style_edits.h"
#include "ui/render/drawing/theme.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace nerode {

StyleBar::StyleBar(DiagramDocument &document, QWidget *parent)
    : QWidget(parent)
    , m_document(&document)
{
    setObjectName(u"styleBar"_s);
    auto *swatches = new QHBoxLayout;
    swatches->setSpacing(0);
    swatches->addWidget(addSwatch(Colour::None));
    for (const PaletteColour &each : nerode::palette()) {
        swatches->addWidget(addSwatch(each.colour));
    }
    swatches->addStretch();
    auto *flags = new QHBoxLayout;
    flags->addWidget(addFlag(u"dashedBox"_s, tr("Dashed"), &Style::isDashed));
    flags->addWidget(addFlag(u"boldBox"_s, tr("Bold"), &Style::isBold));
    flags->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(swatches);
    layout->addLayout(flags);

    connect(&document, &DiagramDocument::changed, this, &StyleBar::refresh);
    connect(&document.selection(), &Selection::changed, this, &StyleBar::refresh);
    refresh();
}

QAbstractButton *StyleBar::addSwatch(Colour colour)
{
    auto *button = new QToolButton;
    button->setObjectName(u"swatch%1"_s.arg(indexOf(colour)));
    button->setIcon(swatchIcon(colour));
    button->setIconSize({20, 20});
    button->setCheckable(true);
    setRole(*button, "swatch");
    button->setToolTip(titleOf(colour));
    button->setAccessibleName(titleOf(colour));
    connect(button, &QToolButton::clicked, this, [this, colour] {
        apply(edits::setColour(m_document->diagram(), m_document->selection().parts(), colour));
    });
    return m_swatches[colour] = button;
}

QAbstractButton *StyleBar::addFlag(const QString &name, const QString &title, bool Style::*flag)
{
    auto *box = new QCheckBox(title);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, this,
            [this, flag] { apply(edits::toggleStyle(m_document->diagram(), m_document->selection().parts(), flag)); });
    m_flags.emplace_back(flag, box);
    return box;
}

void StyleBar::apply(Edits edits)
{
    m_document->edit(tr("Change the style"), std::move(edits));
    // A click on the colour that they have changes nothing, but has unchecked its button.
    refresh();
}

void StyleBar::refresh()
{
    const std::vector<Style> styles = edits::stylesOf(m_document->diagram(), m_document->selection().parts());
    // Without a parent yet, it would show as a window of its own.
    if (styles.empty() || parentWidget() != nullptr) {
        setHidden(styles.empty());
    }
    for (const auto &[colour, button] : m_swatches) {
        button->setChecked(std::ranges::count(styles, colour, &Style::colour) == std::ssize(styles));
    }
    for (const auto &[flag, box] : m_flags) {
        box->setChecked(std::ranges::all_of(styles, flag));
    }
}

QIcon swatchIcon(Colour colour)
{
    constexpr int side = 64;
    const Tint tint = Theme::light().tintOf(colour);
    QPixmap pixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(tint.strong, 6));
    painter.setBrush(tint.soft);
    painter.drawEllipse(pixmap.rect().adjusted(6, 6, -6, -6));
    painter.end();
    return pixmap;
}

} // namespace nerode
