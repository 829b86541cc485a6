// Nerode's core, for other programs: every format and every operation of the command line, by the same ids. All text
// is UTF-8. Whatever fails throws std::runtime_error, with a sentence that names the cause.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace nerode {

class Diagram;

/// As on the command line, without the dashes. A flag may have any value.
using Options = std::map<std::string, std::string>;

/// A machine of any kind. It never changes, copies are cheap, and any thread may use it.
class Automaton
{
public:
    static Automaton fromFile(const std::string &path);
    /// The format is detected unless its id is given. An expression has the id `regex`.
    static Automaton fromText(const std::string &text, const std::string &format = {});

    /// An operation that gives an automaton, such as `minimize`.
    static Automaton make(const std::string &operation, const std::vector<Automaton> &inputs,
                          const Options &options = {});
    /// An operation that gives an answer, such as `equivalent`. It returns what `--json` prints.
    static std::string ask(const std::string &operation, const std::vector<Automaton> &inputs,
                           const Options &options = {});

    std::size_t stateCount() const;
    bool accepts(const std::vector<std::string> &word) const;
    std::string toText(const std::string &format = "json") const;

private:
    struct Access;

    explicit Automaton(std::shared_ptr<const Diagram> diagram);

    std::shared_ptr<const Diagram> m_diagram;
};

} // namespace nerode
