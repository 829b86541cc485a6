// The type of a grammar in Chomsky's hierarchy. Type 1 is taken as noncontracting, which gives the same languages.
#pragma once

#include "core/model/grammar/grammar.h"

namespace nerode {

enum class ChomskyType : unsigned char { Unrestricted, ContextSensitive, ContextFree, Regular };

struct Classification
{
    ChomskyType type;
    /// What keeps it out of the next class: one rule, or a right-linear and a left-linear one.
    std::vector<const Rule *> obstacles{};
};

/// The start may become ε in type 1, if it stands in no rule's body.
Classification classify(const Grammar &grammar);

} // namespace nerode
