#ifndef BTT_OMPL_MONOTONE_MOTION_VALIDATOR_H
#define BTT_OMPL_MONOTONE_MOTION_VALIDATOR_H

#include <btt/btt.h>
#include <ompl/base/MotionValidator.h>
#include <ompl/base/SpaceInformation.h>

#include <utility>
#include <vector>

namespace ompl::base {

/** \brief Refuses motions that go back on a monotone axis. Another validator judges the rest.

    It holds planners that check motions in the direction of travel to monotone paths. Those with
    undirected roadmaps, such as PRM*, can still return paths that go back. BTT reads the axes from
    it. */
class BTT_API MonotoneMotionValidator : public MotionValidator {
public:
    /** \param axes For each value of a state (see StateSpace::getValueAddressAtIndex), whether it
               must never decrease. Empty means all of them. Any other count throws ompl::Exception.
        \param inner Judges the forward motions. Null is the validator that \e si has now, or else
               a DiscreteMotionValidator. */
    explicit MonotoneMotionValidator(const SpaceInformationPtr &si, std::vector<bool> axes = {},
                                     MotionValidatorPtr inner = nullptr);

    bool checkMotion(const State *from, const State *to) const override;
    bool checkMotion(const State *from, const State *to,
                     std::pair<State *, double> &lastValid) const override;

    /** \brief Whether an axis must never decrease. */
    bool isMonotoneAxis(std::size_t axis) const;

private:
    friend struct BTTAccess;

    bool isMonotone(const State *from, const State *to) const;
    bool isAhead(const State *from, const State *to, double slack) const;
    bool count(bool valid) const;

    std::vector<bool> axes_;
    MotionValidatorPtr inner_;
    bool realVector_;
};

} // namespace ompl::base

#endif
