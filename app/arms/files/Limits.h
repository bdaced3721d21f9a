// Input beyond these is refused. docs/arms.md lists them.
#ifndef BTT_APP_ARMS_FILES_LIMITS_H
#define BTT_APP_ARMS_FILES_LIMITS_H

#include <btt/arm.h>

#include <cstddef>

namespace btt::app::arms::most {

constexpr std::size_t textBytes = 16 << 20;
constexpr std::size_t nesting = 32;
constexpr std::size_t yamlValues = 2'000'000;    ///< with every alias expanded
constexpr std::size_t links = BTT_ARM_MAX_LINKS; ///< held objects included
constexpr std::size_t joints = BTT_ARM_MAX_JOINTS;
constexpr std::size_t objects = 4096;
constexpr std::size_t shapes = BTT_ARM_MAX_SPHERES; ///< of the robot and the scene together
constexpr std::size_t triangles = 1'000'000;
constexpr double magnitude = 1e6; ///< of a length or an angle

} // namespace btt::app::arms::most

#endif
