#include "ui/walkthrough/pseudocode_view.h"

#include "ui/widgets/controls.h"

#include <QVBoxLayout>

#include <algorithm>

namespace nerode {

PseudocodeView::PseudocodeView(const QString &title, const QStringList &lines, QWidget *parent)
    : QWidget(parent)
{
    constexpr int margin = 8;
    constexpr int pixelsPerSpace = 7;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(margin, 10, margin, 4);
    layout->setSpacing(0);
    QLabel *heading = plainLabel(title, "heading");
    heading->setIndent(margin);
    layout->addWidget(heading);
    layout->addSpacing(8);
    for (const QString &line : lines) {
        const auto depth =
            std::ranges::find_if_not(line, [](QChar character) { return character == u' '; }) - line.begin();
        m_lines.append(wrappingLabel(line.trimmed(), "line"));
        m_lines.last()->setIndent(margin + (pixelsPerSpace * static_cast<int>(depth)));
        layout->addWidget(m_lines.last());
    }
}

void PseudocodeView::setCurrentLine(std::optional<int> line)
{
    for (int index = 0; index < m_lines.size(); ++index) {
        setRole(*m_lines[index], line == index ? "currentLine" : "line");
    }
}

} // namespace nerode
