// What every part of the shim shares.
#ifndef BTT_SHIM_COMMON_H
#define BTT_SHIM_COMMON_H

#include <ompl/base/spaces/RealVectorStateSpace.h>

#include <limits>
#include <typeinfo>

namespace ompl::geometric {
}

namespace btt::shim {

namespace ob = ompl::base;
namespace og = ompl::geometric;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double pi = 3.14159265358979323846;

inline const double *valuesOf(const ob::State *state)
{
    return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

/// The object if it is a T and no subclass, which could override anything. Otherwise null.
template <class T, class Base>
const T *exactly(const Base *object)
{
    return object && typeid(*object) == typeid(T) ? static_cast<const T *>(object) : nullptr;
}

} // namespace btt::shim

#endif
