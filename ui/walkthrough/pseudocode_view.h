#pragma once

#include <QWidget>

#include <optional>

class QLabel;

namespace nerode {

class PseudocodeView : public QWidget
{
public:
    PseudocodeView(const QString &title, const QStringList &lines, QWidget *parent = nullptr);

    void setCurrentLine(std::optional<int> line);

private:
    QList<QLabel *> m_lines;
};

} // namespace nerode
