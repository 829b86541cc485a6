#include "core/model/diagram/diagram_parts.h"

#include <algorithm>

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

} // namespace nerode
