#include "core/formats/word_list.h"

#include "core/formats/reading.h"

namespace nerode {

ReadResult readWordList(const QString &text, Budget &budget)
{
    Diagram diagram;
    const StateId root = diagram.addState({"q0", true});
    std::map<std::pair<StateId, std::string>, StateId> children;
    forEachLine(text, budget, [&](QStringView line) {
        line = line.trimmed();
        if (line.isEmpty()) {
            return;
        }
        StateId current = root;
        for (const std::string &symbol : line == u"ε" ? TextWord() : Alphabet().split(line.toString().toStdString())) {
            const auto [child, isNew] = children.emplace(std::pair(current, symbol), diagram.nextStateId());
            if (isNew) {
                budget.requireStates(diagram.stateCount() + 1);
                diagram.addState({"q" + std::to_string(diagram.stateCount())});
                diagram.addTransition({current, child->second}, {{symbol}});
            }
            current = child->second;
        }
        DiagramState end = diagram.state(current);
        end.isFinal = true;
        diagram.apply(StateEdit{current, std::move(end)});
    });
    return {std::move(diagram)};
}

} // namespace nerode
