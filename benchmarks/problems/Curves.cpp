#include "benchmarks/problems/Curves.h"

#include "benchmarks/problems/Dice.h"
#include "benchmarks/problems/WriteFile.h"

#include <fmt/format.h>

namespace btt::problems {
namespace {

std::string toCsv(const Curve &curve)
{
    std::string text = "x,y\n";
    for (std::size_t i = 0; i < curve.size(); i += 2)
        text += fmt::format("{},{}\n", curve[i], curve[i + 1]);
    return text;
}

} // namespace

Curve subdivide(const Curve &curve, std::size_t pieces)
{
    Curve fine;
    for (std::size_t i = 0; i + 2 < curve.size(); i += 2)
        for (std::size_t piece = 0; piece < pieces; ++piece)
            for (const std::size_t axis : {i, i + 1})
                fine.push_back(curve[axis] + (curve[axis + 2] - curve[axis]) * piece / pieces);
    fine.insert(fine.end(), curve.end() - 2, curve.end());
    return fine;
}

std::vector<Curve> makeRoad(std::size_t points)
{
    if (points < 2)
        throw std::invalid_argument("a road has at least 2 points");
    Dice dice(1);
    std::vector<Curve> tracks(2);
    for (const int k : {0, 1})
        for (std::size_t i = 0; i < points; ++i) {
            const double t = static_cast<double>(i) / static_cast<double>(points - 1);
            const std::complex<double> noise = dice.noise(0.3);
            tracks[k].push_back(1000 * t + 30 * std::sin(60 * t + k) + noise.real());
            tracks[k].push_back(200 * std::sin(9 * t) + 20 * std::cos(83 * t * (1 + k / 100.0)) +
                                noise.imag());
        }
    return tracks;
}

std::filesystem::path writeScene(const std::filesystem::path &folder, const std::string &name,
                                 const std::string &costmap, const std::vector<Curve> &curves)
{
    std::filesystem::create_directories(folder);
    std::string config = fmt::format("[problem]\nname = {}\ncostmap = {}\n", name, costmap);
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const std::string file = fmt::format("{}-{}.csv", name, i + 1);
        writeFile(folder / file, toCsv(curves[i]));
        config += fmt::format("curve.{} = {}\n", i + 1, file);
    }
    std::filesystem::path path = folder / (name + ".cfg");
    writeFile(path, config + "\n[planner]\nbtt =\ntrrtstar =\n");
    return path;
}

} // namespace btt::problems
