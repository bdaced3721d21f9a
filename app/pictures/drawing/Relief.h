#ifndef BTT_APP_PICTURES_DRAWING_RELIEF_H
#define BTT_APP_PICTURES_DRAWING_RELIEF_H

#include "app/arms/Solid.h"
#include "app/pictures/drawing/Camera.h"
#include "app/pictures/drawing/Image.h"

#include <array>
#include <vector>

namespace btt::app::pictures {

/// The nearest surface at each pixel of an image. This draws any number of solids, each hiding what
/// is behind it, in a file of bounded size.
class Relief {
public:
    /// The image covers `frame` of the camera's picture, in so many columns.
    Relief(const Camera &camera, const Box &frame, std::size_t columns);

    void add(const Solid &solid, Colour colour = colours::paper);

    /// One with the same view, and nothing in it.
    Relief emptied() const;

    /// A white image of its size.
    Image blank() const { return {columns_, rows_}; }
    std::size_t size() const { return dots_.size(); }

    bool covers(std::size_t pixel) const { return dots_[pixel].height > -infinity; }
    /// Whether its surface there is in front of that of a relief with the same view, or of none.
    bool isBefore(const Relief &other, std::size_t pixel) const
    {
        return dots_[pixel].height > other.dots_[pixel].height;
    }
    /// Whether a surface is in front of a point, by more than some pixels.
    bool hides(const Point &point) const;

    /// The colour of a pixel that it covers: lit, and darker at an edge.
    Colour shade(std::size_t pixel) const;

    /// The surface at a pixel, raised by `lift`, or else the plane at height `z`.
    Point pointAt(std::size_t pixel, double z, double lift) const;

private:
    struct Dot {
        float height = -std::numeric_limits<float>::infinity();
        std::array<float, 2> normal{}; ///< across the picture
        Colour colour = 0;

        /// Takes a surface that is nearer than its own.
        void raise(double to, Vec across, Colour paint);
        /// The part of its normal that is towards the camera.
        double facing() const;
    };

    void addSphere(const Point &centre, double radius, Colour colour);
    void addTriangle(const Triangle &triangle, Colour colour);
    template <typename Visit>
    void forEachPixel(const Box &box, const Visit &visit);
    bool isEdge(std::size_t pixel) const;

    std::size_t columns_;
    std::size_t rows_;
    Camera camera_; ///< whose picture is in pixels
    std::vector<Dot> dots_;
};

} // namespace btt::app::pictures

#endif
