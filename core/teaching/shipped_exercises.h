#pragma once

#include "core/model/diagram/exercise.h"

#include <QString>

namespace nerode {

struct ShippedExercise
{
    QString id;
    Exercise exercise;
};

/// From easy to hard, in the user's language.
std::vector<ShippedExercise> shippedExercises();

} // namespace nerode
