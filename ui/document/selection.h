#pragma once

#include "core/model/diagram/diagram.h"

#include <QObject>

#include <set>

namespace nerode {

/// Some of a diagram.
struct Parts
{
    std::set<StateId> states{};
    std::set<EdgeKey> edges{};
    std::set<NoteId> notes{};

    static Parts allOf(const Diagram &diagram);

    std::size_t count() const { return states.size() + edges.size() + notes.size(); }
    bool isEmpty() const { return count() == 0; }
    bool includes(const Parts &other) const;
    Parts united(const Parts &other) const;
    /// What is in just one of the two.
    Parts toggled(const Parts &other) const;

    bool operator==(const Parts &) const = default;
};

/// What is selected, on the canvas and in the panels alike.
class Selection : public QObject
{
    Q_OBJECT

public:
    const Parts &parts() const { return m_parts; }
    void set(Parts parts);

Q_SIGNALS:
    void changed();

private:
    friend class DiagramDocument;

    /// Emits nothing. Returns whether anything was dropped.
    bool dropMissing(const Diagram &diagram);

    Parts m_parts;
};

} // namespace nerode
