#pragma once

#include "ui/document/diagram_document.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace nerode {

/// Shows a document's alphabet, and declares what is typed into it.
class AlphabetField : public QWidget
{
    Q_OBJECT

public:
    explicit AlphabetField(DiagramDocument &document, QWidget *parent = nullptr);

private:
    void refresh();
    void commit();
    void remark(const QString &text);

    DiagramDocument *m_document;
    QLineEdit *m_field;
    QLabel *m_remark;
};

} // namespace nerode
