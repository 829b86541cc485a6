#include "ui/widgets/word_chips.h"

#include "core/text/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/flow_layout.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace nerode {

WordChips::WordChips(const QString &heading, const char *role, QWidget *parent)
    : QWidget(parent)
    , m_role(role)
    , m_heading(plainLabel({}, "heading"))
    , m_chips(new FlowLayout)
    , m_remark(wrappingLabel({}, "muted"))
{
    setHeading(heading);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(5);
    layout->addWidget(m_heading);
    layout->addWidget(m_remark);
    layout->addLayout(m_chips);
}

void WordChips::setHeading(const QString &heading)
{
    setAccessibleName(heading);
    m_heading->setText(heading);
}

void WordChips::setWords(const std::vector<TextWord> &words, const Notation &notation, const QString &ifNone)
{
    clearLayout(*m_chips);
    for (const TextWord &word : words) {
        auto *chip = new QPushButton(plainTitle(shortenedWord(word, notation)));
        chip->setToolTip(tr("Run this word of %Ln symbol(s)", nullptr, plural(word.size())));
        chip->setCursor(Qt::PointingHandCursor);
        chip->setFocusPolicy(Qt::TabFocus);
        setRole(*chip, m_role);
        connect(chip, &QPushButton::clicked, this, [this, word] { Q_EMIT chosen(word); });
        m_chips->addWidget(chip);
        chip->show();
    }
    m_remark->setText(ifNone);
    m_remark->setVisible(words.empty());
}

} // namespace nerode
