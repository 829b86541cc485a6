#include "core/formats/jflap/jflap_grammar.h"

#include "core/formats/reading.h"
#include "core/text/syntax/grammar_syntax.h"
#include "core/text/tr.h"

#include <algorithm>

namespace nerode {

Grammar readJflapGrammar(const XmlElement &root)
{
    Grammar grammar;
    const auto formOf = [&](const QString &text) {
        SententialForm form;
        for (const std::string &character : Alphabet().split(text.toStdString())) {
            const bool isVariable =
                std::ranges::any_of(QString::fromStdString(character), [](QChar letter) { return letter.isUpper(); });
            if (isVariable && std::ranges::count(grammar.variables, character) == 0) {
                grammar.variables.push_back(character);
            }
            form.push_back({character, isVariable});
        }
        return form;
    };
    for (const XmlElement &production : root.children) {
        if (production.name != u"production") {
            continue;
        }
        const SententialForm left = formOf(production.childText(u"left").trimmed());
        if (grammar.rules.empty() && left.size() > 1) {
            throw production.error(Tr::tr("The left side of the first rule must be one variable, which is the start."));
        }
        try {
            grammar.rules.push_back(
                ruleOf(left, formOf(production.childText(u"right")), static_cast<std::size_t>(production.line)));
        } catch (const Error &error) {
            throw production.error(error.message());
        }
    }
    if (grammar.rules.empty()) {
        throw root.error(Tr::tr("The grammar has no rules."));
    }
    return grammar;
}

} // namespace nerode
