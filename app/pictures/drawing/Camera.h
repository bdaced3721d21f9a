#ifndef BTT_APP_PICTURES_DRAWING_CAMERA_H
#define BTT_APP_PICTURES_DRAWING_CAMERA_H

#include "app/arms/Mesh.h"
#include "app/pictures/drawing/Geometry.h"

namespace btt::app::pictures {

inline double dot(const Point &a, const Point &b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/// a + factor × b.
inline Point plus(const Point &a, double factor, const Point &b)
{
    return {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
}

/// A view without perspective of a world whose z is up.
class Camera {
public:
    /// It looks from that direction, in radians.
    Camera(double azimuth, double elevation)
        : right_{-std::sin(azimuth), std::cos(azimuth), 0}, down_{std::cos(azimuth) *
                                                                      std::sin(elevation),
                                                                  std::sin(azimuth) *
                                                                      std::sin(elevation),
                                                                  -std::cos(elevation)},
          back_{std::cos(azimuth) * std::cos(elevation), std::sin(azimuth) * std::cos(elevation),
                std::sin(elevation)}
    {
    }

    /// The same view, with what it now shows in `region` filling the middle of `frame`.
    Camera framing(const Box &region, const Box &frame) const
    {
        const double zoom =
            std::min(frame.x.size() / region.x.size(), frame.y.size() / region.y.size());
        Camera camera = *this;
        camera.scale_ = scale_ * zoom;
        camera.origin_ = frame.centre() + (origin_ - region.centre()) * zoom;
        return camera;
    }

    Vec operator()(const Point &point) const
    {
        return origin_ + Vec{dot(point, right_), dot(point, down_)} * scale_;
    }

    /// Grows towards the camera, at the scale of the picture.
    double height(const Point &point) const { return scale_ * dot(point, back_); }

    /// The point that shows at a place and a height.
    Point pointAt(Vec place, double height) const
    {
        return plus({}, 1 / scale_, direction(place - origin_, height));
    }

    /// A direction in the picture, as one in the world.
    Point direction(Vec across, double towards = 0) const
    {
        return plus(plus(plus({}, across.x, right_), across.y, down_), towards, back_);
    }

    double scale() const { return scale_; }

private:
    Point right_;
    Point down_;
    Point back_;
    double scale_ = 1;
    Vec origin_;
};

} // namespace btt::app::pictures

#endif
