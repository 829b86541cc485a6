// A parsed XML document. QDomDocument would drop text that is only white space, and a space can be a symbol.
#pragma once

#include "core/base/budget.h"
#include "core/text/error.h"

#include <QXmlStreamAttributes>

#include <vector>

namespace nerode {

struct XmlElement
{
    QString name;
    QXmlStreamAttributes attributes;
    /// The text directly inside, untrimmed.
    QString text{};
    std::vector<XmlElement> children{};
    qint64 line = 0;

    /// The first of that name, or null.
    const XmlElement *child(QStringView childName) const;
    /// Empty if there is no such child.
    QString childText(QStringView childName) const;
    QString attribute(const QString &attributeName) const { return attributes.value(attributeName).toString(); }
    /// An error at this element's line.
    Error error(const QString &message) const;
};

/// Returns the root. Throws Error with the line and column.
XmlElement parseXml(const QString &text, Budget &budget);

} // namespace nerode
