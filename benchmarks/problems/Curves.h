#ifndef BTT_BENCHMARKS_PROBLEMS_CURVES_H
#define BTT_BENCHMARKS_PROBLEMS_CURVES_H

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

namespace btt::problems {

/// A polyline in the plane: x and y of each point in turn.
using Curve = std::vector<double>;

/// The same line, with each segment cut into equal pieces.
Curve subdivide(const Curve &curve, std::size_t pieces);

/// Two noisy tracks along one winding road, each of so many points. Throws std::invalid_argument
/// with fewer than 2.
std::vector<Curve> makeRoad(std::size_t points);

/// Writes FOLDER/NAME.cfg and a .csv file for each curve, and returns the path of the first.
/// Throws std::runtime_error if it cannot.
std::filesystem::path writeScene(const std::filesystem::path &folder, const std::string &name,
                                 const std::string &costmap, const std::vector<Curve> &curves);

} // namespace btt::problems

#endif
