#include "app/cli/usage.h"

#include "core/catalog/catalog.h"
#include "core/formats/format.h"
#include "core/text/tr.h"
#include "ui/drawing/pictures.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString signature(const Operation *operation)
{
    if (operation == nullptr) {
        return convertCommand.toString() + u" A"_s;
    }
    return operation->id + (operation->operandCount == 1 ? u" A"_s : u" A B"_s)
        + (operation->takesWords ? u" WORD..."_s : QString());
}

QString summary(const Operation *operation)
{
    return operation != nullptr ? operation->summary : Tr::tr("Write an automaton in another format, or as a picture");
}

QString helpLine(const QString &term, const QString &description)
{
    return u"  %1  %2\n"_s.arg(term.leftJustified(22), description);
}

QList<QCommandLineOption> ownOptions(const Operation &operation)
{
    QList<QCommandLineOption> options;
    for (const Option &option : operation.options) {
        QStringList ids;
        std::ranges::transform(option.choices, std::back_inserter(ids), &Choice::id);
        options.append(option.isFlag()
                           ? QCommandLineOption(option.id, option.title)
                           : QCommandLineOption(option.id, u"%1: %2"_s.arg(option.title, ids.join(u", ")), u"NAME"_s));
    }
    if (operation.takesWords) {
        options.append({u"words"_s, Tr::tr("Read more words from a file, one a line"), u"FILE"_s});
    }
    if (operation.hasWalkthrough) {
        options.append({u"steps"_s, Tr::tr("Print the steps, one sentence or a few a line, in place of the result")});
    }
    return options;
}

} // namespace

QList<QCommandLineOption> optionsOf(const Operation *operation)
{
    QList<QCommandLineOption> options = operation != nullptr ? ownOptions(*operation) : QList<QCommandLineOption>();
    options.append({{u"o"_s, u"output"_s}, Tr::tr("Write to a file, and not to standard output"), u"FILE"_s});
    if (operation == nullptr || operation->yields == Operation::Yields::Automaton) {
        options.append({u"to"_s, Tr::tr("The format to write: %1").arg(outputFormatIds().join(u", ")), u"FORMAT"_s});
        options.append({u"layout"_s, Tr::tr("Arrange the states anew")});
    }
    return options
        + QList<QCommandLineOption>{
            {u"json"_s, Tr::tr("Print an answer as JSON")},
            {u"from"_s, Tr::tr("The format to read: %1").arg(inputFormatIds().join(u", ")), u"FORMAT"_s},
            {u"alphabet"_s, Tr::tr("Add symbols to the alphabet"), u"a,b,c"_s},
            {u"split-labels"_s, Tr::tr("Read a label a,b as two transitions, and a typed λ or ε as the empty word")},
            {u"max-states"_s, Tr::tr("The most states that a result may have"), u"N"_s},
            {u"max-memory"_s, Tr::tr("The most working memory, such as 8G"), u"SIZE"_s},
            {u"max-steps"_s, Tr::tr("The most steps that --steps may print"), u"N"_s},
            {{u"h"_s, u"help"_s}, Tr::tr("Show this help")},
        };
}

QStringList outputFormatIds()
{
    QStringList ids;
    for (const Format &format : formats()) {
        if (format.write != nullptr) {
            ids.append(format.id);
        }
    }
    std::ranges::transform(pictureFormats(), std::back_inserter(ids), &PictureFormat::id);
    return ids;
}

QStringList inputFormatIds()
{
    QStringList ids;
    std::ranges::transform(formats(), std::back_inserter(ids), &Format::id);
    return ids;
}

QString synopsis(const Operation *operation)
{
    return Tr::tr("Usage: nerode-cli %1 [OPTIONS]").arg(signature(operation));
}

QString generalHelp()
{
    QString text = Tr::tr("Usage: nerode-cli %1 [OPTIONS]").arg(u"COMMAND INPUT..."_s) + u"\n\n"_s
        + helpLine(signature(nullptr), summary(nullptr));
    for (const Operation &operation : catalog()) {
        text += helpLine(signature(&operation), summary(&operation));
    }
    return text + u'\n'
        + Tr::tr("An input is a file, or - for standard input. nerode-cli COMMAND --help lists a command’s options.")
        + u'\n' + Tr::tr("Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached.") + u'\n';
}

QString commandHelp(const Operation *operation)
{
    QString text = u"%1\n%2.\n\n"_s.arg(synopsis(operation), summary(operation));
    for (const QCommandLineOption &option : optionsOf(operation)) {
        QStringList names = option.names();
        for (QString &name : names) {
            name.prepend(name.size() == 1 ? u"-"_s : u"--"_s);
        }
        text += helpLine(names.join(u", ") + u' ' + option.valueName(), option.description());
    }
    return text;
}

} // namespace nerode
