#include "app/planners/baselines/TRRTstar.h"

#include <ompl/config.h>

#if OMPL_MAJOR_VERSION >= 2
#include <ompl/geometric/planners/rrt/TRRTstar.h>

#include <limits>
#else
#include "app/planners/baselines/TRRTstarFromPaper.h"
#endif

namespace btt::baselines {
namespace {

#if OMPL_MAJOR_VERSION >= 2
/** OMPL's planner, without two defaults that would keep its tree from growing at all. */
class TRRTstar : public ompl::geometric::TRRTstar {
public:
    explicit TRRTstar(const ompl::base::SpaceInformationPtr &si) : ompl::geometric::TRRTstar(si)
    {
        // Until this is called a refusal cools the search, so costs above 69 freeze it for good.
        setTempChangeFactor(0.1);
    }

    void setup() override
    {
        ompl::geometric::TRRTstar::setup();
        // Where costs are maximised, no motion is better than the default threshold.
        if (opt_ && getCostThreshold() == std::numeric_limits<double>::infinity())
            setCostThreshold(opt_->infiniteCost().value());
    }
};
#else
using TRRTstar = TRRTstarFromPaper;
#endif

} // namespace

ompl::base::PlannerPtr makeTRRTstar(const ompl::base::SpaceInformationPtr &si)
{
    return std::make_shared<TRRTstar>(si);
}

} // namespace btt::baselines
