#include "benchmarks/speed/Catalogue.h"

#include "app/problems/Judge.h"
#include "app/problems/Load.h"
#include "benchmarks/problems/ClearanceProblem.h"
#include "benchmarks/problems/Crossing.h"
#include "benchmarks/problems/Rasters.h"

#include <cerrno>
#include <cstdlib>
#include <regex>
#include <system_error>

namespace btt::speed {

class TemporaryFolder {
public:
    TemporaryFolder() : path_(std::filesystem::temp_directory_path() / "btt-speed-XXXXXX")
    {
        if (!mkdtemp(path_.data()))
            throw std::system_error(errno, std::generic_category(), "cannot create " + path_);
    }

    ~TemporaryFolder()
    {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    const std::string &path() const { return path_; }

private:
    std::string path_;
};

namespace {

namespace fs = std::filesystem;
namespace og = ompl::geometric;

struct Sample {
    const char *name;
    const char *folder;
    std::optional<double> optimum;
};

constexpr Sample samples[] = {
    {"loops2", "loops", 0.34}, // by construction
    {"loops3", "loops", 0.34},
    {"loops4", "loops", 0.34},
    {"leader", "leader", 0.657647},      // the hand-over in the middle of a corridor
    {"crossing7", "crossing", 0.279271}, // proved to within 0.01%
    {"office", "office", std::nullopt},
    {"doors", "doors", 0.6}, // by construction, here and in the next two
    {"window", "window", 0.6},
    {"cage", "arm", 0.04},
    {"shelf", "arm", 0.0265715}, // the clearance of an end, here and below
    {"bins", "arm", 0.0765821},
    {"rack", "arm", 0.025005},
    {"plank", "arm", 0.0814076},
};

class FileScene : public Scene {
public:
    explicit FileScene(app::Problem problem)
        : Scene(problem.name, problem.maximize), problem_(std::move(problem))
    {
    }

    std::unique_ptr<Attempt> prepare(const app::PlannerEntry &planner,
                                     app::CostAccess access) const override
    {
        return std::make_unique<Trial>(problem_, planner, access);
    }

    double judge(const og::PathGeometric &path) const override
    {
        app::Path rows(path.getStateCount());
        for (unsigned i = 0; i < rows.size(); ++i)
            path.getSpaceInformation()->getStateSpace()->copyToReals(rows[i], path.getState(i));
        const app::Verdict verdict = app::judge(problem_, rows);
        return verdict.valid ? verdict.cost : worstCost();
    }

    const app::Problem &mapProblem() const override
    {
        return problem_.map ? problem_ : Scene::mapProblem();
    }

private:
    struct Trial : Attempt, app::Trial {
        using app::Trial::Trial;
        og::SimpleSetup &setup() const override { return app::Trial::setup(); }
        std::uint64_t evaluations() const override { return app::Trial::evaluations(); }
    };

    app::Problem problem_;
};

class ClearanceScene : public Scene {
public:
    explicit ClearanceScene(const problems::ClearanceProblem &problem)
        : Scene(problem.name, true), problem_(problem)
    {
        optimum = problem.optimum();
    }

    std::unique_ptr<Attempt> prepare(const app::PlannerEntry &planner,
                                     app::CostAccess) const override
    {
        auto trial = std::make_unique<Trial>();
        trial->query = problem_.makeSetup(&trial->queries);
        trial->query->setPlanner(app::makePlanner(planner, trial->query->getSpaceInformation()));
        return trial;
    }

    double judge(const og::PathGeometric &path) const override
    {
        const double clearance = problem_.clearanceOf(path);
        return clearance > 0 ? clearance : worstCost();
    }

private:
    struct Trial : Attempt {
        og::SimpleSetup &setup() const override { return *query; }
        std::uint64_t evaluations() const override { return queries; }

        std::atomic<std::uint64_t> queries{0};
        std::unique_ptr<og::SimpleSetup> query;
    };

    problems::ClearanceProblem problem_;
};

ScenePtr loadFile(const fs::path &file, const app::Names &overrides)
{
    return std::make_unique<FileScene>(app::loadProblem(app::readConfig(file, overrides)));
}

app::Setting partOfRequest(const std::string &key, const std::string &value)
{
    return {key, value, "--scenes"};
}

/// Writes the files of a generated scene, and returns the path of its .cfg. Empty for other names.
fs::path generate(const std::string &name, const fs::path &folder)
{
    std::smatch part;
    const auto number = [&](int i) { return partOfRequest("a scene's number", part[i]).count(); };
    if (std::regex_match(name, part, std::regex(R"(crossing(\d+)-(\d+))")))
        return problems::writeCrossing(folder, number(1), number(2));
    if (!std::regex_match(name, part, std::regex(R"((road|maze|floor)(\d+))")))
        return {};
    if (part[1] == "road")
        return problems::writeScene(folder, name, "frechet", problems::makeRoad(number(2)));
    if (part[1] == "maze")
        return problems::writeScene(folder, name, "terrain", problems::makeMaze(number(2)));
    return problems::writeScene(folder, name, "clearance", problems::makeFloor(number(2)));
}

ScenePtr loadByName(const std::string &name, const app::Names &overrides)
{
    if (fs::path(name).extension() == ".cfg")
        return loadFile(name, overrides);
    app::Names known;
    for (const Sample &sample : samples) {
        if (name == known.emplace_back(sample.name)) {
            ScenePtr scene =
                loadFile(fs::path(BTT_CFG_DIR) / sample.folder / (name + ".cfg"), overrides);
            scene->optimum = sample.optimum;
            return scene;
        }
    }
    for (const problems::ClearanceProblem &problem : problems::clearanceProblems())
        if (name == known.emplace_back(problem.name))
            return std::make_unique<ClearanceScene>(problem);
    partOfRequest("scene", name).unknown("scene", name, known);
}

} // namespace

SceneSource::SceneSource(const std::string &request)
    : name_(request.substr(0, request.rfind('='))), folder_(std::make_shared<TemporaryFolder>())
{
    if (name_ != request)
        optimum_ = request.substr(name_.size() + 1);
    if (const fs::path file = generate(name_, folder_->path()); !file.empty())
        name_ = file;
}

ScenePtr SceneSource::load(const app::Names &overrides) const
{
    ScenePtr scene = loadByName(name_, overrides);
    if (optimum_) {
        const app::Setting optimum = partOfRequest("an optimum", *optimum_);
        scene->optimum = optimum.number();
        if (scene->optimum == 0)
            optimum.expected("other than 0, since gaps are shares of it");
    }
    return scene;
}

ScenePtr makeCurveScene(const std::string &name, const std::string &costmap,
                        const std::vector<problems::Curve> &curves, const app::Names &overrides)
{
    const TemporaryFolder folder;
    return loadFile(problems::writeScene(folder.path(), name, costmap, curves), overrides);
}

} // namespace btt::speed
