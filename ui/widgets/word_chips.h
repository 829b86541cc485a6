#pragma once

#include "core/text/notation.h"

#include <QWidget>

class QLabel;

namespace nerode {

/// A heading, and under it a few words to click on.
class WordChips : public QWidget
{
    Q_OBJECT

public:
    /// `role` styles each word.
    WordChips(const QString &heading, const char *role, QWidget *parent = nullptr);

    void setHeading(const QString &heading);
    /// `ifNone` stands in for an empty list.
    void setWords(const std::vector<TextWord> &words, const Notation &notation, const QString &ifNone);
    /// A remark in place of words.
    void setRemark(const QString &text) { setWords({}, {}, text); }

Q_SIGNALS:
    void chosen(const nerode::TextWord &word);

private:
    const char *m_role;
    QLabel *m_heading;
    QLayout *m_chips;
    QLabel *m_remark;
};

} // namespace nerode
