#include "benchmarks/speed/Scene.h"

#include "app/system/InputError.h"

#include <cmath>

namespace btt::speed {

const app::Problem &Scene::mapProblem() const
{
    throw app::InputError(name + " is not a cost map, which this section needs");
}

double Scene::worstCost() const
{
    return maximize_ ? -HUGE_VAL : HUGE_VAL;
}

double Scene::knownOptimum() const
{
    if (!optimum)
        throw app::InputError("this section needs the optimum of " + name + ": add =OPTIMUM");
    return *optimum;
}

double Scene::gap(double cost) const
{
    const double best = knownOptimum();
    return (maximize_ ? best - cost : cost - best) / std::abs(best);
}

} // namespace btt::speed
