#include "core/layout/tidy.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nerode {

void straightenRows(NodePositions &positions)
{
    constexpr double tolerance = 30;
    std::vector<QPointF *> fromTop;
    for (QPointF &position : positions) {
        fromTop.push_back(&position);
    }
    std::ranges::stable_sort(fromTop, {}, &QPointF::y);
    for (auto first = fromTop.begin(); first != fromTop.end();) {
        const double top = (*first)->y();
        const auto end = std::find_if(first, fromTop.end(),
                                      [top](const QPointF *position) { return position->y() > top + tolerance; });
        const double middle = first[(end - first) / 2]->y();
        for (; first != end; ++first) {
            (*first)->setY(middle);
        }
    }
}

void layFlat(NodePositions &positions)
{
    const QPointF center =
        std::accumulate(positions.begin(), positions.end(), QPointF()) / static_cast<double>(positions.size());
    double covariance = 0;
    double varianceGap = 0;
    for (QPointF &position : positions) {
        position -= center;
        covariance += position.x() * position.y();
        varianceGap += (position.x() * position.x()) - (position.y() * position.y());
    }
    const double principalAngle = std::atan2(2 * covariance, varianceGap) / 2;
    QPointF axis(std::cos(principalAngle), std::sin(principalAngle));
    if (QPointF::dotProduct(positions.first(), axis) > 0) {
        axis = -axis;
    }
    for (QPointF &position : positions) {
        position = {QPointF::dotProduct(position, axis), QPointF::dotProduct(position, {-axis.y(), axis.x()})};
    }
}

} // namespace nerode
