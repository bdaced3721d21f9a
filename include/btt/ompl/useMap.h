#ifndef BTT_OMPL_USE_MAP_H
#define BTT_OMPL_USE_MAP_H

#include <btt/ompl/BottleneckObjective.h>

namespace ompl::base {

/** \brief Gives \e si the validity checker and the motion validator of a map, such as an arm's, and
    returns the map's objective. Every planner then runs on the map's own code.

    The checker has a clearance() if the map measures one. The validator misses nothing between
    samples, and keeps to the map's monotone axes. Throws ompl::Exception unless the space is a real
    vector space of the map's dimension. */
BTT_API std::shared_ptr<BottleneckObjective> useMap(const SpaceInformationPtr &si,
                                                    const std::shared_ptr<const btt_map> &map);

} // namespace ompl::base

#endif
