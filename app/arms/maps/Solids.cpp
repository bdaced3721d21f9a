#include "app/arms/maps/Geometry.h"
#include "app/system/InputError.h"

namespace btt::app::arms {

std::unique_ptr<const Geometry> solidGeometry(const Cell &)
{
    throw InputError("only a robot of spheres among boxes, cylinders and spheres is supported");
}

} // namespace btt::app::arms
