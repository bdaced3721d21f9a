#ifndef BTT_APP_PROBLEMS_COLLIDER_H
#define BTT_APP_PROBLEMS_COLLIDER_H

#include "app/problems/Scene.h"

#include <array>
#include <cmath>
#include <limits>
#include <memory>
#include <vector>

namespace btt::app {

struct Pose {
    Point position{};
    std::array<double, 4> rotation{0, 0, 0, 1}; ///< a unit quaternion: x y z w

    static Pose planar(double x, double y, double yaw)
    {
        return {{x, y, 0}, {0, 0, std::sin(yaw / 2), std::cos(yaw / 2)}};
    }
};

/// Collisions and distances between the surfaces of a robot and a world. Threads may share it.
class Collider {
public:
    /// The clearance in a world with no triangles, which must be finite to be planned with.
    static constexpr double emptyClearance = 1000;

    Collider(const std::vector<Triangle> &robot, const std::vector<Triangle> &world);
    ~Collider();

    bool collides(const Pose &pose) const;

    /// The distance, or `limit` if that is less, which is quicker to find. It is 0 in collision.
    double clearance(const Pose &pose, double limit = std::numeric_limits<double>::max()) const;

private:
    struct Models;
    std::unique_ptr<const Models> models_;
};

} // namespace btt::app

#endif
