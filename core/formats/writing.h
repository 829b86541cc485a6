// What the writers of formats share.

#pragma once

#include "core/model/diagram.h"

#include <QIODevice>
#include <QString>

#include <algorithm>

namespace nerode {

inline QString nameOf(const Diagram &diagram, StateId id)
{
    return QString::fromStdString(diagram.state(id).name);
}

/// Of a label that is no word. It is empty for ε.
inline QString symbolOf(const Label &label)
{
    return label.read.empty() ? QString() : QString::fromStdString(label.read.front());
}

inline std::vector<StateId> statesWith(const Diagram &diagram, bool DiagramState::*flag)
{
    std::vector<StateId> ids = diagram.stateIds();
    std::erase_if(ids, [&](StateId id) { return !(diagram.state(id).*flag); });
    return ids;
}

/// Neither initial nor final, and with no transition.
inline bool isIsolated(const Diagram &diagram, StateId id)
{
    const DiagramState &state = diagram.state(id);
    return diagram.edgesFrom(id).empty() && !state.isInitial && !state.isFinal && diagram.edgesAt(id).empty();
}

inline bool hasEpsilonMoves(const Diagram &diagram)
{
    return std::ranges::any_of(diagram.edges(), [](const auto &outgoing) { return outgoing.edge.reads({}); });
}

inline void writeLine(QIODevice &device, const QString &line)
{
    device.write(line.toUtf8() + '\n');
}

} // namespace nerode
