#include "core/text/tr.h"

#include <QTranslator>

#include <algorithm>
#include <limits>

namespace nerode {

void installTranslation()
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(QStringLiteral(":/translations/nerode_en.qm"))) {
        QCoreApplication::installTranslator(translator);
    }
}

int plural(std::size_t count)
{
    return static_cast<int>(std::min<std::size_t>(count, std::numeric_limits<int>::max()));
}

} // namespace nerode
