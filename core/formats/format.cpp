#include "core/formats/format.h"

#include "core/formats/jflap.h"
#include "core/formats/nerode_json.h"
#include "core/text/tr.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {

const std::vector<Format> &formats()
{
    static const std::vector<Format> all{
        {u"json"_s, Tr::tr("Nerode"), {u"json"_s}, looksLikeJson, readNerodeJson, writeNerodeJson},
        {u"jflap"_s, Tr::tr("JFLAP"), {u"jff"_s, u"xml"_s}, looksLikeXml, readJflap, nullptr},
    };
    return all;
}

const Format &nativeFormat()
{
    return formats().front();
}

const Format *findFormat(const QString &id)
{
    const auto found = std::ranges::find(formats(), id.toLower(), &Format::id);
    return found != formats().end() ? &*found : findFormatByExtension(id);
}

const Format *findFormatByExtension(const QString &extension)
{
    const auto found = std::ranges::find_if(
        formats(), [&](const Format &format) { return format.extensions.contains(extension, Qt::CaseInsensitive); });
    return found != formats().end() ? &*found : nullptr;
}

} // namespace nerode
