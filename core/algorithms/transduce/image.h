// The image or the preimage of a regular language under a transducer. The language becomes a transducer that copies
// its words. That is composed with the given one, and the composition is projected onto one side.

#pragma once

#include "core/algorithms/transduce/compose.h"
#include "core/algorithms/transduce/transducer.h"

namespace nerode {

struct Image
{
    /// Over the alphabet of the side at which the words come out.
    Nfa nfa;
    /// For each state, the pair that it stands for: the language's state first for an image, and last for a preimage.
    Rows<State> pairs;
};

/// The words that come out at `resultSide` when those of `language` go in at the other side. No label of the transducer
/// may have more than one symbol on either side. A step's label is that of the result, and its transition in the
/// language is one of `language` itself.
Image transducerImage(const Machine &transducer, const Nfa &language, Side resultSide, Budget &budget,
                      const Observer<CompositionStep> &observer = {});

} // namespace nerode
