#include "core/model/diagram/settings.h"

#include <algorithm>

namespace nerode {

namespace {

HeadMove idleMove(const FieldSchema &field)
{
    const bool canStay = std::ranges::count(field.moves, HeadMove::Stay, &MoveName::move) > 0;
    return canStay ? HeadMove::Stay : field.moves.front().move;
}

Label fittedToTapes(Label label, const Properties &properties)
{
    for (std::size_t index = 0; index < label.fields.size(); ++index) {
        const FieldSchema &field = properties.kind->fields[index];
        const std::size_t width = field.isPerTape ? properties.tapeCount() : 1;
        if (field.holdsMoves()) {
            std::get<HeadMoves>(label.fields[index]).resize(width, idleMove(field));
        } else if (field.isPerTape) {
            std::get<TextWord>(label.fields[index]).resize(width, field.filler);
        }
    }
    return label;
}

} // namespace

Label idleLabel(const Properties &properties)
{
    Label label;
    for (const FieldSchema &field : properties.kind->fields) {
        label.fields.push_back(field.holdsMoves() ? Field(HeadMoves()) : Field(TextWord()));
    }
    return fittedToTapes(std::move(label), properties);
}

Edits changeSetting(const Diagram &diagram, const std::string &key, SettingValue value)
{
    Properties properties = diagram.properties();
    properties.setSetting(key, std::move(value));
    Edits edits{properties};
    if (properties.tapeCount() == diagram.properties().tapeCount()) {
        return edits;
    }
    for (const auto &[ends, edge] : diagram.edges()) {
        Edge fitted{{}, edge.shape};
        for (const Label &label : edge.labels) {
            fitted.add(fittedToTapes(label, properties));
        }
        edits.emplace_back(EdgeEdit{ends, std::move(fitted)});
    }
    return edits;
}

} // namespace nerode
