// From degrees on WGS 84 to metres on a plane, and back.
#ifndef BTT_APP_FORMATS_TRACKS_PROJECTION_H
#define BTT_APP_FORMATS_TRACKS_PROJECTION_H

#include "app/formats/tracks/Figure.h"

#include <array>

namespace btt::app {

/// The gnomonic projection, in which geodesics are straight. At r from its centre it stretches
/// lengths by at most (r / R)², which is 0.05% in the corners of a square of 200 km.
struct Projection {
    double longitude = 0; ///< of the centre
    double latitude = 0;

    /// The longitude, from -180 to 180, and the latitude of a point.
    std::array<double, 2> operator()(double x, double y) const;
};

/// Turns figures in degrees, of which the first has a point, into metres east and north of their
/// middle. Throws InputError if they do not fit in that square.
Projection project(std::vector<Figure> &figures);

} // namespace btt::app

#endif
