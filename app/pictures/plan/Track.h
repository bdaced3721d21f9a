#ifndef BTT_APP_PICTURES_PLAN_TRACK_H
#define BTT_APP_PICTURES_PLAN_TRACK_H

#include "app/problems/Scene.h"

#include <vector>

namespace btt::app::pictures {

/// A curve of a scene, by the fraction of its length travelled. In the plane, z is 0.
class Track {
public:
    Track(const CurveScene &scene, std::size_t index);

    /// The fraction at each point of the curve; all 0 if it has no length.
    const std::vector<double> &fractions() const { return fractions_; }
    Point corner(std::size_t index) const;
    Point at(double fraction) const;

private:
    const double *points_;
    std::size_t coordinates_;
    std::vector<double> fractions_;
};

/// One for each curve. The scene must outlive them.
std::vector<Track> tracksOf(const CurveScene &scene);

double distance(const Point &a, const Point &b);

/// Where a value falls among ascending knots: 2.25 is a quarter of the way from knot 2 to knot 3.
double locate(const std::vector<double> &knots, double value);

} // namespace btt::app::pictures

#endif
