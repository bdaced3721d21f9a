// Which states and motions a path may use.
#ifndef BTT_SHIM_VALIDITY_H
#define BTT_SHIM_VALIDITY_H

#include "plugins/ompl/Space.h"

#include <btt/maps.h>
#include <btt/ompl/MonotoneMotionValidator.h>

#include <optional>
#include <vector>

namespace btt::shim {

class Validity {
public:
    /// `monotone` is the planner's parameter: one flag for each axis, or one for all.
    Validity(const Space &space, std::vector<bool> monotone);

    /// Whether the parameter or a validator makes an axis monotone. In a box the core sees to it.
    bool isMonotoneAxis(std::size_t axis) const;

    /// The map whose rules these are, and no others; or null.
    const btt_map *map() const { return map_; }

    /// Whether the callbacks can ever say no.
    bool judgesStates() const { return judgesStates_; }
    bool judgesEdges() const { return judgesEdges_; }
    /// Whether `edge` misses nothing between samples.
    bool isExact() const { return isExact_; }

    bool state(const double *state) const;
    bool edge(const double *from, const double *to) const;

private:
    const Space &space_;
    ob::SpaceInformationPtr si_;
    std::optional<ob::MonotoneMotionValidator> parameter_;
    std::vector<const ob::MonotoneMotionValidator *> installed_;
    const btt_map *map_ = nullptr;
    bool isExact_ = false;
    bool judgesStates_;
    bool judgesEdges_;
};

} // namespace btt::shim

#endif
