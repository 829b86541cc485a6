#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace nerode {

struct GrammarSymbol
{
    std::string text;
    bool isVariable = false;

    auto operator<=>(const GrammarSymbol &) const = default;
};

using SententialForm = std::vector<GrammarSymbol>;

struct Rule
{
    std::string variable;
    SententialForm body;
    /// Where it was written, or 0.
    std::size_t line = 0;
    // The rest of its left side, round its first variable.
    SententialForm before{};
    SententialForm after{};

    bool isContextFree() const { return before.empty() && after.empty(); }

    SententialForm head() const
    {
        SententialForm form = before;
        form.push_back({variable, true});
        form.insert(form.end(), after.begin(), after.end());
        return form;
    }
};

struct Grammar
{
    /// The start comes first. Some may have no rule.
    std::vector<std::string> variables;
    std::vector<Rule> rules;
};

/// The end of its body at which a rule of a regular grammar may have a variable.
enum class Linearity : unsigned char { Right, Left };

/// A grammar as people write and edit it, with their comments and spacing. Like a diagram it may be unfinished, so that
/// the text cannot be parsed.
struct GrammarSource
{
    std::string text;
    /// What the text means, if it has been parsed already or was printed from this.
    std::optional<Grammar> parsed{};

    bool operator==(const GrammarSource &other) const { return text == other.text; }
};

} // namespace nerode
