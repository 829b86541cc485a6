#include "core/algorithms/transduce/image.h"

namespace nerode {

Image transducerImage(const Machine &transducer, const Nfa &language, Side resultSide, Budget &budget,
                      const Observer<CompositionStep> &observer)
{
    const bool isImage = resultSide == Side::Output;
    const Machine copier = identityOn(language, budget);
    const Observer<CompositionStep> translate = [&](CompositionStep step) {
        step.label = Label{wordOn(resultSide, step.label)};
        if (std::optional<Transition> &copied = isImage ? step.first : step.second) {
            const TextWord &read = copier.labels[copied->symbol].read;
            copied->symbol = read.empty() ? epsilon : language.alphabet().find(read.front()).value_or(epsilon);
        }
        observer(std::move(step));
    };
    Composition composed =
        compose(isImage ? copier : transducer, isImage ? transducer : copier, budget, observer ? translate : nullptr);
    const Alphabet alphabet = isImage ? transducer.outputAlphabet() : transducer.inputs;
    return {projection(composed.machine, resultSide, budget).over(alphabet), std::move(composed.pairs)};
}

} // namespace nerode
