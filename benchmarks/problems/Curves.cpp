#include "benchmarks/problems/Curves.h"

#include <fmt/format.h>

#include <fstream>
#include <stdexcept>

namespace btt::problems {
namespace {

void writeFile(const std::filesystem::path &path, const std::string &text)
{
    std::ofstream file(path);
    file << text;
    file.close();
    if (!file)
        throw std::runtime_error("cannot write " + path.string());
}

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
