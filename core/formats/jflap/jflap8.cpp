#include "core/formats/jflap/jflap8.h"

#include "core/formats/reading.h"
#include "core/text/tr.h"

#include <QSet>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString structureType(const XmlElement &element)
{
    return element.name == u"structure" ? element.attribute(u"type"_s) : QString();
}

/// Empty if there is no such part.
std::span<const XmlElement> partOf(const XmlElement &parent, QStringView nameOrType)
{
    for (const XmlElement &element : parent.children) {
        if (element.name == nameOrType || structureType(element) == nameOrType) {
            return element.children;
        }
    }
    return {};
}

XmlElement leaf(const QString &name, const QString &text, const XmlElement &origin)
{
    return {.name = name, .attributes = {}, .text = text, .line = origin.line};
}

/// Copies the coordinates of the <point> in `source`, with a prefix to their names.
void copyPoint(const XmlElement &source, const QString &prefix, XmlElement &target)
{
    for (const XmlElement &coordinate : partOf(source, u"point")) {
        target.children.push_back(leaf(prefix + coordinate.name, coordinate.text, coordinate));
    }
}

class Jflap8Converter
{
public:
    XmlElement convert(const XmlElement &root)
    {
        // The automaton lies in a transition_graph, which lies in an editor_panel.
        const XmlElement *graph = &root;
        const XmlElement *automaton = &root;
        while ((structureType(*automaton) == u"editor_panel" || structureType(*automaton) == u"transition_graph")
               && automaton->child(u"structure") != nullptr) {
            graph = std::exchange(automaton, automaton->child(u"structure"));
        }
        if (structureType(*automaton) != u"fsa") {
            throw automaton->error(otherKindError(structureType(*automaton)).message());
        }
        addStates(*automaton);
        for (const XmlElement &place : partOf(*graph, u"state_point_map")) {
            copyPoint(place, {}, stateOf(place, place.childText(u"state")));
        }
        for (const XmlElement &label : partOf(root, u"state_label_map")) {
            addCaption(label);
        }
        addTransitions(*automaton, *graph);
        for (const XmlElement &note : partOf(root, u"note_map")) {
            XmlElement &converted = m_body.children.emplace_back(leaf(u"note"_s, {}, note));
            converted.children.push_back(leaf(u"text"_s, note.childText(u"value"), note));
            copyPoint(note, {}, converted);
        }
        std::ranges::copy(partOf(*automaton, u"input_alph"), std::back_inserter(m_body.children));
        return std::move(m_body);
    }

private:
    XmlElement &stateOf(const XmlElement &referrer, const QString &id)
    {
        if (!m_places.contains(id.trimmed())) {
            throw referrer.error(Tr::tr("No state has the id %1.").arg(cited(id)));
        }
        return m_body.children[m_places.value(id.trimmed())];
    }

    void addStates(const XmlElement &automaton)
    {
        for (const XmlElement &state : partOf(automaton, u"state_set")) {
            m_places.insert(state.childText(u"id").trimmed(), m_body.children.size());
            XmlElement &converted = m_body.children.emplace_back(leaf(u"state"_s, {}, state));
            converted.attributes.append(u"id"_s, state.childText(u"id"));
            converted.attributes.append(u"name"_s, state.childText(u"name"));
        }
        for (const auto &[part, flag] : {std::pair(u"start_state"_s, u"initial"_s), {u"final_states"_s, u"final"_s}}) {
            // Where there is no initial state, its element is there but empty.
            for (const XmlElement &state : partOf(automaton, part)) {
                if (state.child(u"id") != nullptr) {
                    stateOf(state, state.childText(u"id")).children.push_back(leaf(flag, {}, state));
                }
            }
        }
    }

    void addCaption(const XmlElement &label)
    {
        const QString id = label.childText(u"state");
        if (m_places.contains(id.trimmed())) {
            stateOf(label, id).children.push_back(leaf(u"label"_s, label.childText(u"value"), label));
        }
    }

    void addTransitions(const XmlElement &automaton, const XmlElement &graph)
    {
        std::map<std::pair<QString, QString>, const XmlElement *> controls;
        for (const XmlElement &control : partOf(graph, u"control_point_map")) {
            controls.emplace(std::pair(control.childText(u"from"), control.childText(u"to")), &control);
        }
        for (const XmlElement &transition : partOf(automaton, u"transition_set")) {
            XmlElement converted = leaf(u"transition"_s, {}, transition);
            for (const XmlElement &part : transition.children) {
                converted.children.push_back(part.name == u"input" ? leaf(u"read"_s, part.text, part)
                                                                   : leaf(part.name, part.childText(u"id"), part));
            }
            const auto control = controls.find({converted.childText(u"from"), converted.childText(u"to")});
            if (control != controls.end()) {
                copyPoint(*control->second, u"default"_s, converted);
            }
            m_body.children.push_back(std::move(converted));
        }
    }

    XmlElement m_body;
    /// By id, each state's place among the body's children.
    QHash<QString, std::size_t> m_places;
};

} // namespace

XmlElement asJflap7Automaton(const XmlElement &root)
{
    return Jflap8Converter().convert(root);
}

} // namespace nerode
