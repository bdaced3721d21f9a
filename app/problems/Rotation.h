#ifndef BTT_APP_PROBLEMS_ROTATION_H
#define BTT_APP_PROBLEMS_ROTATION_H

#include "app/problems/Problem.h"

#include <cmath>

namespace btt::app {

/// Brings the yaw of x y yaw into [-π, π), or the quaternion of x y z qx qy qz qw to unit length,
/// as OMPL requires. False if the quaternion is zero.
inline bool normalizeRotation(State &state)
{
    if (state.size() == 3) {
        const double yaw = std::remainder(state[2], 2 * M_PI);
        state[2] = yaw < M_PI ? yaw : -M_PI;
        return true;
    }
    const double norm = std::hypot(std::hypot(state[3], state[4], state[5]), state[6]);
    if (!std::isnormal(norm))
        return false;
    for (std::size_t i = 3; i < state.size(); ++i)
        state[i] /= norm;
    return true;
}

} // namespace btt::app

#endif
