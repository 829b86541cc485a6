#include "core/formats/jflap/xml_tree.h"
#include "core/text/languages.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <ranges>

using namespace nerode;
using namespace nerode::test;
using namespace Qt::StringLiterals;

class TranslationsTest : public QObject
{
    Q_OBJECT

    /// Sorted, each once. A pattern may use one several times.
    static QStringList matchesIn(const QString &text, const QRegularExpression &pattern)
    {
        QStringList found;
        for (const QRegularExpressionMatch &match : pattern.globalMatch(text)) {
            found.append(match.captured());
        }
        found.sort();
        found.removeDuplicates();
        return found;
    }

    /// Empty if the translation fits its source.
    static QString faultOf(const QString &source, const QString &translation)
    {
        static const QRegularExpression placeholder(uR"(%L?(\d|n))"_s);
        static const QRegularExpression option(uR"(--[a-z][a-z-]*[a-z])"_s);
        static const QRegularExpression indent(uR"(\A *)"_s);
        if (translation.trimmed().isEmpty() || translation.contains(u"(s)")) {
            return u"untranslated"_s;
        }
        for (const QRegularExpression &pattern : {placeholder, option, indent}) {
            if (matchesIn(source, pattern) != matchesIn(translation, pattern)) {
                return u"differs in "_s + pattern.pattern();
            }
        }
        return source.endsWith(u'…') == translation.endsWith(u'…') ? QString() : u"differs in its ellipsis"_s;
    }

    static QStringList faultsIn(const XmlElement &message, bool isEnglish)
    {
        const XmlElement &translation = *message.child(u"translation");
        QStringList forms;
        std::ranges::transform(translation.children, std::back_inserter(forms), &XmlElement::text);
        QStringList faults;
        // An English singular may spell its number out.
        if (isEnglish && !forms.isEmpty() && !forms.first().contains(QRegularExpression(u"%L?n"_s))) {
            forms.removeFirst();
        }
        for (const QString &form : forms.isEmpty() ? QStringList{translation.text} : forms) {
            const QString fault = translation.attribute(u"type"_s).isEmpty()
                ? faultOf(message.childText(u"source"), form)
                : u"unfinished"_s;
            if (!fault.isEmpty()) {
                faults.append(u"%1: %2"_s.arg(message.childText(u"source"), fault));
            }
        }
        return faults;
    }

private Q_SLOTS:
    void theCheckSeesFaults()
    {
        QCOMPARE(faultOf(u"%1 goes to %2."_s, u"Zu %2 geht %1."_s), QString());
        QVERIFY(!faultOf(u"%1 goes to %2."_s, u"%1 geht."_s).isEmpty());
        QVERIFY(!faultOf(u"%Ln state(s)"_s, u"%n Zustände"_s).isEmpty());
        QVERIFY(!faultOf(u"Open"_s, {}).isEmpty());
    }

    /// That the files have every string of the code is checked by ./dev lint.
    void everyStringIsTranslatedWithItsPlaceholders()
    {
        for (const Language &language : languages()) {
            Budget budget;
            const XmlElement root = parseXml(
                QString::fromUtf8(contentsOf(sourcePath(u"translations/nerode_%1.ts"_s.arg(language.id)))), budget);
            QStringList faults;
            int count = 0;
            for (const XmlElement &context : root.children) {
                // Where lupdate loses track of the class, the program would not find the translation.
                QVERIFY2(context.childText(u"name").startsWith(u"nerode::"),
                         qUtf8Printable(context.childText(u"name")));
                for (const XmlElement &message : context.children | std::views::drop(1)) {
                    faults += faultsIn(message, language.id == u"en");
                    ++count;
                }
            }
            QVERIFY2(faults.isEmpty(), qUtf8Printable(language.id + u": "_s + faults.join(u'\n')));
            QVERIFY(count > (language.id == u"en" ? 50 : 1'500));
        }
    }
};

const Registration<TranslationsTest> translationsTest;

#include "translations_test.moc"
