// What terrains and occupancy maps share.
#ifndef BTT_APP_PROBLEMS_MAPS_RASTERS_H
#define BTT_APP_PROBLEMS_MAPS_RASTERS_H

#include "app/problems/Problem.h"

namespace btt::app {

/// The keys of every problem on a raster.
Names rasterKeys();

/// Sets the start and the goal, which must be within the problem's bounds.
void readEnds(const Config &config, Problem &problem);

/// Whether a file's name says that it is YAML.
bool isNamedYaml(const std::string &file);

} // namespace btt::app

#endif
