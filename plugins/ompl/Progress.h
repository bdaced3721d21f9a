// What other threads may ask of a running planner.
#ifndef BTT_SHIM_PROGRESS_H
#define BTT_SHIM_PROGRESS_H

#include "plugins/ompl/common.h"

#include <btt/btt.h>

#include <cstdint>
#include <mutex>
#include <string>

namespace btt::shim {

class Progress {
public:
    /// Costs are the objective's.
    struct Figures {
        double cost = infinity;
        double bound = -infinity;
        double proved = infinity;
        double exposure = std::numeric_limits<double>::quiet_NaN();
        double ample = -infinity;
        const char *warning = "";
        bool optimal = false;
        double bottleneck = 0;
        std::uint64_t evaluations = 0;
        std::uint64_t rounds = 0;
        std::uint64_t samples = 0;
    };

    Figures figures() const;
    std::string error() const;

    /// Says whether the objective minimises (1) or maximises (-1).
    void setSign(double sign);
    void setResult(const btt_result &result);
    /// Puts the objective's own cost of the path in place of the core's.
    void setPathCost(double cost);
    void setError(std::string error);

    /// Forgets the figures, but not the error.
    void reset();

private:
    mutable std::mutex mutex_;
    double sign_ = 1;
    Figures minimised_;
    std::string error_;
};

} // namespace btt::shim

#endif
