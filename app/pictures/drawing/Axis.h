#ifndef BTT_APP_PICTURES_DRAWING_AXIS_H
#define BTT_APP_PICTURES_DRAWING_AXIS_H

#include "app/pictures/drawing/Geometry.h"

#include <string>
#include <vector>

namespace btt::app::pictures {

/// A range of values and the way it is graduated.
class Axis {
public:
    enum class Scale { Linear, Log, Percent };

    struct Tick {
        double value;
        std::string label; ///< empty for a minor tick
    };

    struct Marks {
        std::string title;
        std::vector<Tick> ticks;
    };

    /// A range that is empty, or too narrow to graduate, is widened. A log range must be positive.
    Axis(std::string title, Range range, Scale scale = Scale::Linear);

    /// The same with room to spare at both ends, as a share of its length.
    Axis padded(double share) const;

    const Range &range() const { return range_; }

    /// 0 at the low end and 1 at the high one. Values far outside, infinite too, stay finite.
    double share(double value) const;
    double valueAt(double share) const;

    /// Ticks at round values for an axis of that length. Where their labels would be long, they
    /// count from a round origin that the title names.
    Marks marks(double pixels) const;

private:
    double warped(double value) const;
    Marks linearMarks(double most) const;
    Marks logMarks(double most) const;

    std::string title_;
    Range range_;
    Scale scale_;
};

/// The range, widened if it is empty or its ends are all but equal.
Range resolvable(Range range);

} // namespace btt::app::pictures

#endif
