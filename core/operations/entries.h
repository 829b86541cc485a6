// The entries that catalog.cpp lists. Each is defined beside its function.
#pragma once

#include "core/operations/operation.h"

namespace nerode {

// transform_entries.cpp
Operation determinizeEntry();
Operation reverseEntry();
Operation complementEntry();
Operation removeEpsilonEntry();
Operation completeEntry();
Operation trimEntry();

// minimize_entry.cpp
Operation minimizeEntry();

// product_entries.cpp
Operation intersectEntry();
Operation unionEntry();
Operation differenceEntry();
Operation xorEntry();

// check_entries.cpp
Operation runEntry();

Operation infoEntry();

// Each of these has a file of its name.
Operation parikhEntry();
std::vector<Operation> smallNfaEntries();
std::vector<Operation> monoidEntries();
std::vector<Operation> learningEntries();
std::vector<Operation> createEntries();
std::vector<Operation> closureEntries();
std::vector<Operation> joiningEntries();
std::vector<Operation> decisionEntries();
std::vector<Operation> describeEntries();
std::vector<Operation> machineEntries();
std::vector<Operation> grammarEntries();

// What `minimize` and `equivalent` do with Mealy and Moore machines.
inline constexpr KindSet deterministicKinds{MachineKind::Automaton, MachineKind::Mealy, MachineKind::Moore};
Result minimizeMachine(Context &context);
Result compareMachines(Context &context);

inline Operation withWalkthrough(Operation operation)
{
    operation.hasWalkthrough = true;
    return operation;
}

inline Operation withPractice(Operation operation)
{
    operation.hasPractice = true;
    return withWalkthrough(std::move(operation));
}

} // namespace nerode
