#ifndef BTT_APP_PLANNERS_BEST_COST_H
#define BTT_APP_PLANNERS_BEST_COST_H

namespace btt::app {

/// Finds the best cost in a map of progress properties. BIT* and its kin spell its type their own
/// way.
template <typename Properties>
auto findBestCost(const Properties &properties)
{
    const auto found = properties.find("best cost REAL");
    return found != properties.end() ? found : properties.find("best cost DOUBLE");
}

} // namespace btt::app

#endif
