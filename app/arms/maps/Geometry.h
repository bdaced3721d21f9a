#ifndef BTT_APP_ARMS_MAPS_GEOMETRY_H
#define BTT_APP_ARMS_MAPS_GEOMETRY_H

#include "app/arms/Cell.h"

#include <btt/maps.h>

#include <memory>

namespace btt::app::arms {

/// A cell as a map, and what is nearest in it.
class Geometry {
public:
    virtual ~Geometry() = default;

    /// It lasts as long as this does.
    const btt_map *map() const { return map_.get(); }

    /// As btt_arm_gaps.
    virtual void findGaps(const double *state, btt_gap &world, btt_gap &self) const = 0;

    /// Of every link, in the world.
    std::vector<btt_pose> posesAt(const double *state) const;

protected:
    Geometry(const Cell &cell, const std::vector<btt_sphere> &spheres);

    const btt_robot *robot() const { return robot_.get(); }
    /// Takes what a constructor of maps returned, and throws InputError if that is null.
    void adopt(btt_map *map, const btt_error &error);

private:
    std::size_t links_;
    std::unique_ptr<btt_robot, void (*)(btt_robot *)> robot_{nullptr, btt_robot_destroy};
    std::unique_ptr<btt_map, void (*)(btt_map *)> map_{nullptr, btt_map_destroy};
};

/// The library's map of spheres among primitives, or null if the cell has more to it than that.
std::unique_ptr<const Geometry> sphereGeometry(const Cell &cell);

/// A slower map, for any cell.
std::unique_ptr<const Geometry> solidGeometry(const Cell &cell);

} // namespace btt::app::arms

#endif
