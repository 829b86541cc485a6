#include "core/steps/practice/question.h"

namespace nerode {
namespace {

void markPicked(const Blank &blank, const StateRef &state, const Walkthrough &walkthrough, std::vector<Change> &marks)
{
    const bool isGiven = blank.preset.has_value();
    marks.push_back({state.view, change::MarkState{state.state, isGiven ? Emphasis::Secondary : Emphasis::Primary}});
    const auto [first, last] = walkthrough.views[state.view].origins.equal_range(state.state);
    for (auto origin = first; isGiven && origin != last; ++origin) {
        marks.push_back({origin->second.view, change::MarkState{origin->second.state, Emphasis::Secondary}});
    }
}

} // namespace

std::vector<State> Move::states(std::size_t blank) const
{
    std::vector<State> chosen;
    for (const Pick pick : picks.at(blank)) {
        chosen.push_back(idAt<State>(indexOf(pick)));
    }
    return chosen;
}

Move Question::start() const
{
    Move move;
    for (const Blank &blank : blanks) {
        move.picks.push_back(blank.preset ? Picks{*blank.preset} : Picks());
    }
    return move;
}

void Question::toggle(Move &move, std::size_t blank, Pick pick) const
{
    Picks &picks = move.picks.at(blank);
    const Blank::Kind kind = blanks.at(blank).kind;
    if (kind != Blank::Kind::One && picks.erase(pick) > 0) {
        return;
    }
    if (kind == Blank::Kind::One || (kind == Blank::Kind::Two && picks.size() == 2)) {
        picks.clear();
    }
    picks.insert(pick);
}

void Question::clickState(Move &move, StateRef state) const
{
    for (std::size_t blank = 0; blank < blanks.size(); ++blank) {
        for (const Candidate &candidate : blanks[blank].candidates) {
            if (candidate.state && candidate.state->view == state.view && candidate.state->state == state.state) {
                toggle(move, blank, candidate.pick);
                return;
            }
        }
    }
}

void Question::clickCell(Move &move, ViewId view, CellIndex index) const
{
    const auto cell =
        std::ranges::find_if(cells, [&](const CellPicks &each) { return each.view == view && each.index == index; });
    if (cell == cells.end()) {
        return;
    }
    for (const auto &[blank, picks] : cell->byBlank) {
        if (blanks[blank].kind == Blank::Kind::Some || blanks[blank].kind == Blank::Kind::Many) {
            toggle(move, blank, *picks.begin());
        } else {
            move.picks.at(blank) = picks;
        }
    }
}

std::vector<Change> Question::marksOf(const Move &move, const Walkthrough &walkthrough) const
{
    std::vector<Change> all = marks;
    for (std::size_t blank = 0; blank < blanks.size(); ++blank) {
        for (const Candidate &candidate : blanks[blank].candidates) {
            if (candidate.state && move.picks.at(blank).contains(candidate.pick)) {
                markPicked(blanks[blank], *candidate.state, walkthrough, all);
            }
        }
    }
    const auto isPicked = [&](const auto &entry) {
        return std::ranges::includes(move.picks.at(entry.first), entry.second);
    };
    for (const CellPicks &cell : cells) {
        if (std::ranges::all_of(cell.byBlank, isPicked)) {
            all.push_back({cell.view, change::MarkCell{cell.index, Emphasis::Primary}});
        }
    }
    return all;
}

} // namespace nerode
