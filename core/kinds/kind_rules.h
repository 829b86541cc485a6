// What differs from one kind of machine to the next, beyond the parts that it uses: when it is valid, and how it runs.
// Each kind has a file that fills these in, and the window and the catalogue only ask here.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/kinds/automaton/narrate_run.h"

namespace nerode {

struct RunResult
{
    bool isAccepted = false;
    /// What the accepting runs write. None for a kind without output.
    std::optional<Nfa> outputs{};
    /// What there is to know beyond the verdict.
    QString remark{};

    /// Whether the word is accepted, and with this output among its own if one is given.
    bool meets(const std::optional<TextWord> &output, Budget &budget) const;
};

/// A diagram, made ready for running words.
class Runner
{
public:
    Runner() = default;
    virtual ~Runner() = default;
    Q_DISABLE_COPY_MOVE(Runner)

    virtual RunResult run(const TextWord &word, Budget &budget) const = 0;
    virtual RunViews narrate(Script &script, const TextWord &word) const = 0;
    /// An automaton for the words that it accepts.
    virtual Nfa language(Budget &budget) const = 0;
};

struct KindRules
{
    /// How its labels are typed, for a prompt.
    QString labelHint;
    /// What it is and how it is drawn.
    QString summary;
    /// How a cell of its table is typed.
    QString cellHint;
    /// What keeps a diagram from being one of the kind. Gaps are only a warning.
    std::vector<Finding> (*faultsOf)(const Diagram &diagram, const Notation &notation);
    std::unique_ptr<Runner> (*runnerOf)(const std::shared_ptr<const Diagram> &diagram, Budget &budget);
};

const KindRules &rulesOf(MachineKind kind);
std::unique_ptr<Runner> runnerOf(const std::shared_ptr<const Diagram> &diagram, Budget &budget);
/// Throws Error with the first fault.
void requireValid(const Diagram &diagram, const QString &name, const Notation &notation);

KindRules automatonRules();
KindRules transducerRules();
KindRules mealyRules();
KindRules mooreRules();
KindRules twoWayRules();

} // namespace nerode
