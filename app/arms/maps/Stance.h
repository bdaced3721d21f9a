#ifndef BTT_APP_ARMS_MAPS_STANCE_H
#define BTT_APP_ARMS_MAPS_STANCE_H

#include "app/arms/Cell.h"
#include "app/arms/maps/Distance.h"

namespace btt::app::arms {

/// What does not change about a robot's links.
struct Skeleton {
    explicit Skeleton(const Cell &cell);

    /// The last joint that moves both links, or BTT_ARM_NONE.
    std::size_t sharedMover(std::size_t a, std::size_t b) const;

    std::vector<btt_link> links;
    std::vector<std::optional<Shape>> shapes;
    std::vector<std::size_t> mover; ///< as Cell::moverOf
    std::vector<std::size_t> above; ///< the mover of a link's parent
};

/// A robot in one state, and how its links move from there. A `step` is a change of state.
class Stance {
public:
    Stance(const Skeleton &skeleton, const std::vector<btt_pose> &poses);

    /// Of a link that has a shape.
    const Placed &placed(std::size_t link) const { return placed_[link]; }

    /// The farthest that any point of a link gets from here within a step either way, as seen from
    /// the link of the joint `base`, or from the world if that is BTT_ARM_NONE.
    double travel(std::size_t link, std::size_t base, const double *step) const;

    /// The highest speed of any point of a link within a step either way, at one step per unit.
    double speed(std::size_t link, const double *step) const;

    /// Adds the derivatives of `force` dotted with a point that a link carries.
    void addWork(std::size_t link, const Point &point, const Point &force, double *gradient) const;

private:
    struct Axis {
        Point origin;
        Point direction;
    };

    bool slides(std::size_t joint) const;
    double rateOf(std::size_t joint, const double *step) const;
    /// The most that a field of velocities, `drift` + `spin` x the place, has on a link.
    double fastestOn(std::size_t link, const Point &spin, const Point &drift) const;
    /// The most that a link moves for one unit of a joint.
    double leverOf(std::size_t link, std::size_t joint) const;

    const Skeleton &skeleton_;
    std::vector<Placed> placed_;
    std::vector<Axis> axes_;
};

} // namespace btt::app::arms

#endif
