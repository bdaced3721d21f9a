// The planner's parameters, and their text. OMPL's own parsers read "no" as true and "12abc" as 12.
#ifndef BTT_SHIM_PARAMETERS_H
#define BTT_SHIM_PARAMETERS_H

#include "plugins/ompl/Neighbours.h"

#include <cstdint>
#include <string>
#include <vector>

namespace btt::shim {

/// The parameters that a search cannot resume without.
struct Parameters {
    static constexpr double megabyte = 1 << 20;

    btt_options options = btt_default_options(); ///< but for those below
    double memoryLimit = static_cast<double>(options.memory_limit) / megabyte;
    std::optional<double> ample; ///< in the objective's sense
    std::vector<bool> monotone{false};
    double maxSlope = 0;
    og::BTT::MaxChangeFn maxChange;
    IndexMaker index;

    /// Throws ompl::Exception if the core would refuse them.
    void check() const;
    /// `sign` is that of the objective.
    btt_options toOptions(double sign) const;
};

/// Adds the planner's parameters to its ParamSet.
void declareParameters(ompl::geometric::BTT &planner);

/// The shortest text that reads back as the same number, in any locale.
std::string toText(double value);
std::string toText(std::uint64_t value);

} // namespace btt::shim

#endif
