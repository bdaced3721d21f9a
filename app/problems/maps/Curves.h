// costmap = frechet, separation or leader.
#ifndef BTT_APP_PROBLEMS_MAPS_CURVES_H
#define BTT_APP_PROBLEMS_MAPS_CURVES_H

#include "app/problems/Problem.h"

namespace btt::app {

Names curveKeys(const Config &config);
Problem loadCurves(const Config &config, CurveScene::Cost cost);

} // namespace btt::app

#endif
