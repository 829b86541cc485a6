#include "core/model/diagram/diagram_parts.h"

#include <algorithm>
#include <cassert>

namespace nerode {

Bend Bend::through(Point source, Point middle, Point target)
{
    const Point line{target.x - source.x, target.y - source.y};
    const Point offset{middle.x - source.x, middle.y - source.y};
    const double squaredLength = (line.x * line.x) + (line.y * line.y);
    if (squaredLength < 1) {
        return {};
    }
    return {((offset.x * line.x) + (offset.y * line.y)) / squaredLength,
            ((offset.x * line.y) - (offset.y * line.x)) / squaredLength};
}

std::vector<Label> labelsReading(const std::vector<TextWord> &words)
{
    std::vector<Label> labels;
    std::ranges::transform(words, std::back_inserter(labels), [](const TextWord &word) { return Label{word}; });
    return labels;
}

void collectFieldSymbols(const Label &label, std::set<std::string> &symbols)
{
    for (const Field &field : label.fields) {
        if (const auto *word = std::get_if<TextWord>(&field)) {
            symbols.insert(word->begin(), word->end());
        }
    }
}

EdgeShape EdgeShape::turnedRound() const
{
    return {.bend = bend ? std::optional(Bend{1 - bend->along, -bend->across}) : std::nullopt, .style = style};
}

bool Edge::reads(const TextWord &word) const
{
    return std::ranges::binary_search(labels, word, {}, &Label::read);
}

bool Edge::has(const Label &label) const
{
    return std::ranges::binary_search(labels, label, Label::Order());
}

void Edge::add(Label label)
{
    if (!has(label)) {
        const auto place = std::ranges::lower_bound(labels, label, Label::Order());
        labels.insert(place, std::move(label));
    }
}

void Edge::remove(const TextWord &word)
{
    std::erase_if(labels, [&](const Label &label) { return label.read == word; });
}

std::vector<TextWord> Edge::words() const
{
    std::vector<TextWord> all;
    all.reserve(labels.size());
    for (const Label &label : labels) {
        all.push_back(label.read);
    }
    return all;
}

const SettingValue &Properties::setting(const std::string &key) const
{
    const auto found = settings.find(key);
    return found != settings.end() ? found->second : kind->setting(key).defaultValue;
}

void Properties::setSetting(const std::string &key, SettingValue value)
{
    assert(kind->setting(key).allows(value));
    if (value == kind->setting(key).defaultValue) {
        settings.erase(key);
    } else {
        settings.insert_or_assign(key, std::move(value));
    }
}

std::size_t Properties::tapeCount() const
{
    return kind->tapeCountKey.empty() ? 1 : static_cast<std::size_t>(std::get<int>(setting(kind->tapeCountKey)));
}

} // namespace nerode
