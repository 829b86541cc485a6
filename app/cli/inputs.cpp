#include "app/cli/inputs.h"

#include "app/cli/output.h"
#include "app/cli/usage.h"
#include "core/formats/decode.h"
#include "core/formats/files.h"
#include "core/formats/split_labels.h"
#include "core/text/error.h"
#include "core/text/label_syntax.h"
#include "core/text/tr.h"

#include <QFile>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString nameOf(const QString &input)
{
    return input == u"-" ? Tr::tr("standard input") : input;
}

QByteArray bytesOf(const QString &input, Budget &budget)
{
    if (input != u"-") {
        return readFile(input, budget);
    }
    QFile standardInput;
    return standardInput.open(stdin, QIODevice::ReadOnly) ? readBytes(standardInput, budget) : QByteArray();
}

void addSymbols(Diagram &diagram, const QString &symbols)
{
    try {
        Properties properties = diagram.properties();
        properties.declaredAlphabet = properties.declaredAlphabet.united(parseSymbols(symbols));
        diagram.apply(std::move(properties));
    } catch (const Error &error) {
        throw error.at(u"--alphabet"_s);
    }
}

Operand readOperand(const QString &input, const Arguments &arguments, Budget &budget)
{
    const QString name = nameOf(input);
    if (input.startsWith(u"re:") && !QFile::exists(input)) {
        throw Error(Tr::tr("This Nerode does not read regular expressions.")).at(name);
    }
    // In grading, --from is about the submissions.
    const Format *format = arguments.command.kind == Command::Kind::Grade ? nullptr : inputFormat(arguments);
    ReadResult content = loadBytes(bytesOf(input, budget), name, budget, format).content;
    prepareInput(content, arguments);
    for (const QString &notice : std::as_const(content.notices)) {
        printNote(name + u": "_s + notice);
    }

    return {share(std::move(content.diagram)), name};
}

QStringList readWords(const QString &input, Budget &budget)
{
    const QByteArray bytes = bytesOf(input, budget);
    try {
        QStringList notices;
        QStringList lines = decodeText(bytes, notices).split(u'\n');
        for (const QString &notice : std::as_const(notices)) {
            printNote(nameOf(input) + u": "_s + notice);
        }
        if (lines.last().isEmpty()) {
            lines.removeLast();
        }
        return lines;
    } catch (const Error &error) {
        throw error.at(nameOf(input));
    }
}

} // namespace

const Format *inputFormat(const Arguments &arguments)
{
    const Format *format = findFormat(arguments.inputFormat);
    if ((format == nullptr || format->read == nullptr) && !arguments.inputFormat.isEmpty()) {
        throw Error(Tr::tr("The format “%1” cannot be read. With --from, choose among %2.")
                        .arg(arguments.inputFormat, inputFormatIds().join(u", ")));
    }
    return format;
}

void prepareInput(ReadResult &content, const Arguments &arguments)
{
    const QString labelNotice = std::exchange(content.labelNotice, {});
    if (arguments.splitsLabels) {
        content.diagram.applyAll(splitLabels(content.diagram));
    } else if (!labelNotice.isEmpty()) {
        content.notices.append(labelNotice + u' '
                               + Tr::tr("--split-labels reads a comma as “or”, and λ or ε as the empty word."));
    }
    addSymbols(content.diagram, arguments.alphabet);
}

Request readRequest(const Arguments &arguments, Budget &budget)
{
    Request request{.operands = {},
                    .options = arguments.options,
                    .words = arguments.words,
                    .wantsWalkthrough = arguments.wantsSteps};
    for (const QString &input : arguments.inputs) {
        request.operands.push_back(readOperand(input, arguments, budget));
    }
    if (!arguments.wordsFile.isEmpty()) {
        request.words += readWords(arguments.wordsFile, budget);
    }
    return request;
}

} // namespace nerode
