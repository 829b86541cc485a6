// The colour and the line of the selected states and edges.
#pragma once

#include "ui/document/diagram_document.h"

#include <QIcon>
#include <QWidget>

class QAbstractButton;

namespace nerode {

class StyleBar : public QWidget
{
    Q_OBJECT

public:
    explicit StyleBar(DiagramDocument &document, QWidget *parent = nullptr);

private:
    QAbstractButton *addSwatch(Colour colour);
    QAbstractButton *addFlag(const QString &name, const QString &title, bool Style::*flag);
    void apply(Edits edits);
    void refresh();

    DiagramDocument *m_document;
    std::map<Colour, QAbstractButton *> m_swatches;
    std::vector<std::pair<bool Style::*, QAbstractButton *>> m_flags;
};

/// A small state in that colour.
QIcon swatchIcon(Colour colour);

} // namespace nerode
