#include "library/nerode.h"

#include "core/formats/files.h"
#include "core/formats/fit.h"
#include "core/kinds/kind_rules.h"
#include "core/operations/catalog.h"
#include "core/text/error.h"
#include "core/text/failure.h"
#include "core/text/tr.h"

#include <QBuffer>
#include <QJsonArray>
#include <QJsonDocument>

namespace nerode {
namespace {

/// Runs the work under the usual limits, and turns its failures into the one kind that is promised.
template <class Work>
auto guarded(const Work &work)
{
    try {
        Budget budget;
        return work(budget);
    } catch (const std::exception &) {
        throw std::runtime_error(explainFailure(std::current_exception(), Frontend::CommandLine).message.toStdString());
    }
}

const Format &formatNamed(const std::string &id, bool isForWriting)
{
    const Format *format = findFormat(QString::fromStdString(id));
    if (format == nullptr || (isForWriting ? format->write == nullptr : format->read == nullptr)) {
        throw Error(Tr::tr("“%1” is no format that can be used here.").arg(QString::fromStdString(id)));
    }
    return *format;
}

} // namespace

struct Automaton::Access
{
    static Result resultOf(const std::string &id, Operation::Yields yields, const std::vector<Automaton> &inputs,
                           const Options &options, Budget &budget)
    {
        const Operation *operation = findOperation(QString::fromStdString(id));
        if (operation == nullptr || operation->yields != yields || operation->asksUser) {
            throw Error(Tr::tr("“%1” is no operation that can be used here.").arg(QString::fromStdString(id)));
        }
        Request request;
        for (const Automaton &input : inputs) {
            request.operands.push_back({input.m_diagram, Tr::tr("input %1").arg(request.operands.size() + 1)});
        }
        for (const auto &[name, value] : options) {
            if (std::ranges::count(operation->options, QString::fromStdString(name), &Option::id) == 0) {
                throw Error(Tr::tr("“%1” is no option of this operation.").arg(QString::fromStdString(name)));
            }
            request.options.insert(QString::fromStdString(name), QString::fromStdString(value));
        }
        return perform(*operation, request, budget).result;
    }
};

Automaton::Automaton(std::shared_ptr<const Diagram> diagram)
    : m_diagram(std::move(diagram))
{}

Automaton Automaton::fromFile(const std::string &path)
{
    return guarded([&](Budget &budget) {
        return Automaton(share(loadFile(QString::fromStdString(path), budget).content.diagram));
    });
}

Automaton Automaton::fromText(const std::string &text, const std::string &format)
{
    return guarded([&](Budget &budget) {
        const Format *chosen = format.empty() ? nullptr : &formatNamed(format, false);
        return Automaton(share(
            loadBytes(QByteArray::fromStdString(text), Tr::tr("input %1").arg(1), budget, chosen).content.diagram));
    });
}

Automaton Automaton::make(const std::string &operation, const std::vector<Automaton> &inputs, const Options &options)
{
    return guarded([&](Budget &budget) {
        const Result result = Access::resultOf(operation, Operation::Yields::Automaton, inputs, options, budget);
        return Automaton(share(std::get<NamedAutomaton>(result).toDiagram(budget)));
    });
}

std::string Automaton::ask(const std::string &operation, const std::vector<Automaton> &inputs, const Options &options)
{
    return guarded([&](Budget &budget) {
        auto answer = std::get<Answer>(Access::resultOf(operation, Operation::Yields::Answer, inputs, options, budget));
        for (const LongArray &array : answer.longArrays) {
            QJsonArray items;
            for (std::size_t index = 0; index < array.size; ++index) {
                items.append(array.at(index));
            }
            answer.json.insert(array.key, items);
        }
        return QJsonDocument(answer.json).toJson(QJsonDocument::Compact).toStdString();
    });
}

std::size_t Automaton::stateCount() const
{
    return m_diagram->stateCount();
}

bool Automaton::accepts(const std::vector<std::string> &word) const
{
    return guarded([&](Budget &budget) { return runnerOf(m_diagram, budget)->run(word, budget).isAccepted; });
}

std::string Automaton::toText(const std::string &format) const
{
    return guarded([&](Budget &budget) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        writeAs(formatNamed(format, true), *m_diagram, buffer, budget);
        return buffer.data().toStdString();
    });
}

} // namespace nerode
