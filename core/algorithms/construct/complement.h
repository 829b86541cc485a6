// A complete DFA has exactly one run on each word, so swapping its final and other states swaps every verdict.
#pragma once

#include "core/model/automata/dfa.h"

namespace nerode {

/// `dfa` must be complete.
Dfa complement(Dfa dfa);

} // namespace nerode
