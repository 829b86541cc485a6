#include "app/cli/command.h"

#include "app/cli/inputs.h"
#include "app/cli/usage.h"
#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/drawing/pictures.h"

#include <QFile>
#include <QJsonDocument>

#include <iostream>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

void writeOutput(const Arguments &arguments, const std::function<void(QIODevice &)> &write)
{
    if (!arguments.outputPath.isEmpty() && arguments.outputPath != u"-") {
        writeFile(arguments.outputPath, write);
        return;
    }
    QFile output;
    if (output.open(stdout, QIODevice::WriteOnly)) {
        write(output);
    }
    if (output.error() != QFile::NoError || !output.flush()) {
        throw Error(Tr::tr("Standard output could not be written: %1.").arg(output.errorString()));
    }
}

void writeText(const Arguments &arguments, const QString &text)
{
    writeOutput(arguments, [&](QIODevice &device) { device.write(text.toUtf8()); });
}

bool writesAutomaton(const Arguments &arguments)
{
    return !arguments.wantsSteps
        && (arguments.operation == nullptr || arguments.operation->yields == Operation::Yields::Automaton);
}

const Format &outputFormat(const Arguments &arguments)
{
    const Format *format = arguments.outputFormat.isEmpty() ? &nativeFormat() : findFormat(arguments.outputFormat);
    if (format == nullptr || format->write == nullptr) {
        throw Error(Tr::tr("The format “%1” cannot be written. With --to, choose among %2.")
                        .arg(arguments.outputFormat, listText(outputFormatIds())));
    }
    return *format;
}

void writeAutomaton(const Arguments &arguments, Diagram diagram, Budget &budget)
{
    const PictureFormat *picture = findPictureFormat(arguments.outputFormat);
    QStringList notices;
    if (picture != nullptr) {
        requireDrawable(diagram);
    }
    if (arguments.wantsLayout) {
        notices = arrange(diagram, LayoutStyle::Layered, budget);
    } else if (picture != nullptr) {
        notices = completePositions(diagram, budget);
    }
    std::ranges::for_each(notices, printNote);
    writeOutput(arguments, [&](QIODevice &device) {
        if (picture != nullptr) {
            picture->write(Figure(diagram), device);
        } else {
            outputFormat(arguments).write(diagram, device);
        }
    });
}

QString sentencesOf(const Walkthrough &walkthrough)
{
    QString text;
    for (const Step &step : walkthrough.steps) {
        text += step.sentence + u'\n';
    }
    return text;
}

QString textOf(const Answer &answer, bool asJson)
{
    const QString text =
        asJson ? QString::fromUtf8(QJsonDocument(answer.json).toJson(QJsonDocument::Compact)) : answer.text;
    return text.isEmpty() ? text : text + u'\n';
}

} // namespace

bool writesPicture(const Arguments &arguments)
{
    return writesAutomaton(arguments) && findPictureFormat(arguments.outputFormat) != nullptr;
}

ExitStatus runCommand(const Arguments &arguments)
{
    if (!arguments.helpText.isEmpty()) {
        writeText(arguments, arguments.helpText);
        return ExitStatus::Yes;
    }
    // A wrong format is refused before the work, not after it.
    if (writesAutomaton(arguments) && !writesPicture(arguments)) {
        outputFormat(arguments);
    }

    Budget budget(arguments.limits);
    const Request request = readRequest(arguments, budget);
    if (arguments.operation == nullptr) {
        writeAutomaton(arguments, *request.operands.front().diagram, budget);
        return ExitStatus::Yes;
    }

    const Outcome outcome = perform(*arguments.operation, request, budget);
    std::ranges::for_each(outcome.notes, printNote);
    const Answer *answer = std::get_if<Answer>(&outcome.result);
    if (outcome.walkthrough) {
        writeText(arguments, sentencesOf(*outcome.walkthrough));
    } else if (answer != nullptr) {
        writeText(arguments, textOf(*answer, arguments.wantsJson));
    } else {
        writeAutomaton(arguments, std::get<NamedAutomaton>(outcome.result).toDiagram(budget), budget);
    }
    return answer != nullptr && !answer->isYes ? ExitStatus::No : ExitStatus::Yes;
}

void printNote(const QString &text)
{
    std::cerr << "nerode-cli: " << text.toStdString() << '\n';
}

} // namespace nerode
