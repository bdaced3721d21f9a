// The planner's parameters, and their text. OMPL's own parsers read "no" as true and "12abc" as 12.
#ifndef BTT_SHIM_PARAMETERS_H
#define BTT_SHIM_PARAMETERS_H

#include <btt/ompl/BTT.h>

#include <cstdint>
#include <string>
#include <vector>

namespace btt::shim {

/// The parameters that a search cannot resume without.
struct Parameters {
    static constexpr double megabyte = 1 << 20;

    std::uint64_t numSamples = btt_default_options().num_samples;
    std::vector<bool> monotone{false};
    bool refine = btt_default_options().refine;
    double eta = btt_default_options().eta;
    double tolerance = btt_default_options().tolerance;
    double memoryLimit = static_cast<double>(btt_default_options().memory_limit) / megabyte;
    double maxSlope = 0;
    std::shared_ptr<const ompl::geometric::BTT::MaxChangeFn> maxChange;
    double proofTolerance = btt_default_options().proof_tolerance;
    std::optional<double> ample; ///< in the objective's sense
    bool ease = btt_default_options().ease;

    bool operator==(const Parameters &other) const;

    /// Throws ompl::Exception if the core would refuse them.
    void check() const;
    /// `sign` is that of the objective.
    btt_options options(std::uint64_t seed, double sign) const;
};

/// Adds the planner's parameters to its ParamSet.
void declareParameters(ompl::geometric::BTT &planner);

/// The shortest text that reads back as the same number, in any locale.
std::string toText(double value);
std::string toText(std::uint64_t value);

} // namespace btt::shim

#endif
