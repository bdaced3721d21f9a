// A map's rules of validity, as OMPL asks for them.
#ifndef BTT_SHIM_MAP_VALIDITY_H
#define BTT_SHIM_MAP_VALIDITY_H

#include "plugins/ompl/common.h"

#include <btt/maps.h>
#include <ompl/base/SpaceInformation.h>

namespace btt::shim {

class MapChecker final : public ob::StateValidityChecker {
public:
    MapChecker(const ob::SpaceInformationPtr &si, std::shared_ptr<const btt_map> checked);

    bool isValid(const ob::State *state) const override;
    double clearance(const ob::State *state) const override;

    const std::shared_ptr<const btt_map> map;

private:
    const btt_problem problem_;
};

class MapValidator final : public ob::MotionValidator {
public:
    MapValidator(const ob::SpaceInformationPtr &si, std::shared_ptr<const btt_map> checked);

    bool checkMotion(const ob::State *from, const ob::State *to) const override;
    bool checkMotion(const ob::State *from, const ob::State *to,
                     std::pair<ob::State *, double> &lastValid) const override;

    /// Whether it misses nothing between samples.
    bool isExact() const;

    const std::shared_ptr<const btt_map> map;

private:
    bool isFree(const ob::State *from, const ob::State *to) const;

    const btt_problem problem_;
};

} // namespace btt::shim

#endif
