#ifndef BTT_APP_PICTURES_DRAWING_LABELS_H
#define BTT_APP_PICTURES_DRAWING_LABELS_H

#include "app/pictures/drawing/Canvas.h"

#include <string>
#include <vector>

namespace btt::app::pictures {

/// Finds room in a frame for labels: never on each other, and off the lines where it can.
class Labels {
public:
    explicit Labels(const Box &frame);

    /// A line, and a disc, that labels had better not cover.
    void avoid(const Line &line);
    void avoid(Vec centre, double radius);
    /// A box that no label may cover.
    void reserve(const Box &box) { taken_.push_back(box); }

    /// Draws a tag tied to `anchor`, unless that is outside the frame or has no room near it.
    void place(Canvas &canvas, Vec anchor, const std::string &text, Colour colour);

private:
    std::size_t cellAt(Vec point) const;
    double penalty(const Box &box) const;
    std::optional<Box> findRoom(Vec anchor, Vec size) const;

    Box frame_;
    std::size_t columns_;
    std::vector<bool> inked_; ///< for each cell of a coarse grid, whether a line crosses it
    std::vector<Box> taken_;
};

} // namespace btt::app::pictures

#endif
