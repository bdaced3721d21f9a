#include "app/planners/Planners.h"

#include "app/planners/baselines/PlainBTT.h"
#include "app/planners/baselines/TRRTstar.h"

#include <btt/ompl/BTT.h>
#include <ompl/geometric/planners/AnytimePathShortening.h>
#include <ompl/geometric/planners/cforest/CForest.h>
#include <ompl/geometric/planners/est/BiEST.h>
#include <ompl/geometric/planners/est/EST.h>
#include <ompl/geometric/planners/est/ProjEST.h>
#include <ompl/geometric/planners/fmt/BFMT.h>
#include <ompl/geometric/planners/fmt/FMT.h>
#include <ompl/geometric/planners/informedtrees/ABITstar.h>
#include <ompl/geometric/planners/informedtrees/AITstar.h>
#include <ompl/geometric/planners/informedtrees/BITstar.h>
#include <ompl/geometric/planners/kpiece/BKPIECE1.h>
#include <ompl/geometric/planners/kpiece/KPIECE1.h>
#include <ompl/geometric/planners/kpiece/LBKPIECE1.h>
#include <ompl/geometric/planners/pdst/PDST.h>
#include <ompl/geometric/planners/prm/LazyPRM.h>
#include <ompl/geometric/planners/prm/LazyPRMstar.h>
#include <ompl/geometric/planners/prm/PRM.h>
#include <ompl/geometric/planners/prm/PRMstar.h>
#include <ompl/geometric/planners/prm/SPARS.h>
#include <ompl/geometric/planners/prm/SPARStwo.h>
#include <ompl/geometric/planners/rrt/LBTRRT.h>
#include <ompl/geometric/planners/rrt/LazyLBTRRT.h>
#include <ompl/geometric/planners/rrt/LazyRRT.h>
#include <ompl/geometric/planners/rrt/RRT.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>
#include <ompl/geometric/planners/rrt/RRTXstatic.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>
#include <ompl/geometric/planners/rrt/TRRT.h>
#include <ompl/geometric/planners/sbl/SBL.h>
#include <ompl/geometric/planners/sst/SST.h>
#include <ompl/geometric/planners/stride/STRIDE.h>

namespace btt::app {
namespace {

namespace og = ompl::geometric;

template <typename Planner>
ompl::base::PlannerPtr make(const ompl::base::SpaceInformationPtr &si)
{
    return std::make_shared<Planner>(si);
}

} // namespace

const std::vector<PlannerKind> &plannerKinds()
{
    static const std::vector<PlannerKind> kinds{
        {"btt", make<og::BTT>, true},
        {"btt_plain", make<baselines::PlainBTT>, true},
        {"trrtstar", baselines::makeTRRTstar},
        {"abitstar", make<og::ABITstar>},
        {"aitstar", make<og::AITstar>},
        {"anytimepathshortening", make<og::AnytimePathShortening>},
        {"bfmt", make<og::BFMT>},
        {"biest", make<og::BiEST>},
        {"bitstar", make<og::BITstar>},
        {"bkpiece", make<og::BKPIECE1>},
        {"cforest", make<og::CForest>},
        {"est", make<og::EST>},
        {"fmt", make<og::FMT>},
        {"kpiece", make<og::KPIECE1>},
        {"lazylbtrrt", make<og::LazyLBTRRT>},
        {"lazyprm", make<og::LazyPRM>},
        {"lazyprmstar", make<og::LazyPRMstar>},
        {"lazyrrt", make<og::LazyRRT>},
        {"lbkpiece", make<og::LBKPIECE1>},
        {"lbtrrt", make<og::LBTRRT>},
        {"pdst", make<og::PDST>},
        {"prm", make<og::PRM>},
        {"prmstar", make<og::PRMstar>},
        {"projest", make<og::ProjEST>},
        {"rrt", make<og::RRT>},
        {"rrtconnect", make<og::RRTConnect>},
        {"rrtstar", make<og::RRTstar>},
        {"rrtxstatic", make<og::RRTXstatic>},
        {"sbl", make<og::SBL>},
        {"spars", make<og::SPARS>},
        {"spars2", make<og::SPARStwo>},
        {"sst", make<og::SST>},
        {"stride", make<og::STRIDE>},
        {"trrt", make<og::TRRT>},
    };
    return kinds;
}

} // namespace btt::app
