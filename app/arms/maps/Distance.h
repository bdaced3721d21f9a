// How far apart two shapes are. No answer is above the truth, or more than about 1e-8 m below it.
#ifndef BTT_APP_ARMS_MAPS_DISTANCE_H
#define BTT_APP_ARMS_MAPS_DISTANCE_H

#include "app/arms/maps/Gjk.h"
#include "app/arms/maps/Shape.h"

#include <optional>

namespace btt::app::arms {

/// A shape in the world.
struct Placed {
    Placed() = default;
    /// `owner` is the frame that the shape's solids were given in.
    Placed(const Shape &of, const Placement &owner)
        : shape(&of), frame(owner * of.placement()), centre(frame.pointOut(of.root().centre))
    {
    }

    const Shape *shape = nullptr;
    Frame frame;
    Point centre{}; ///< of its bounds
};

struct Gap {
    double distance; ///< 0 if they touch, or one is inside the other
    Witness points;
};

/// A quick bound from below.
double roughDistance(const Placed &a, const Placed &b);

/// The narrowest gap, if it is under `limit`.
std::optional<Gap> gapWithin(const Placed &a, const Placed &b, double limit);

/// Whether there is such a gap, which is quicker to tell.
bool areWithin(const Placed &a, const Placed &b, double limit);

} // namespace btt::app::arms

#endif
