#pragma once

#include "core/analysis/diagnosis.h"
#include "ui/document/diagram_document.h"

#include <QWidget>

namespace nerode {

/// Sentences about a document, each with a link that selects what it is about.
class FindingList : public QWidget
{
    Q_OBJECT

public:
    /// `role` styles the sentences.
    FindingList(DiagramDocument &document, const char *role, QWidget *parent = nullptr);

    void setFindings(const std::vector<Finding> &findings);

Q_SIGNALS:
    void selectionMade();

private:
    void selectCulprits(const Finding &finding);

    DiagramDocument *m_document;
    const char *m_role;
};

} // namespace nerode
