#include "benchmarks/speed/Options.h"

#include "benchmarks/speed/Entrants.h"

#include <boost/algorithm/string/split.hpp>
#include <boost/program_options.hpp>

#include <iostream>

namespace btt::speed {
namespace {

namespace po = boost::program_options;

constexpr const char *usage = R"(Usage: benchmarks/run [SECTION...] [OPTION...]
Prints Markdown tables: those of the named sections, or else of all.
`benchmarks/run neighbours`, with nothing more, compares the indices of nearest neighbours.

  benchmarks/run black-box --scenes loops3,leader --planners btt,rrtstar:range=0.5
  benchmarks/run maps equal-time --scenes data/track.cfg=5.238

)";

po::options_description describeOptions()
{
    po::options_description options("Options");
    const auto add = [&](const char *name, const char *value, const char *help) {
        options.add_options()(name, po::value<std::string>()->value_name(value), help);
    };
    add("scenes", "A,B",
        "loops2, loops3, loops4, leader, crossing7, gaps-r2, gaps-r6, gaps-se2, slot, office, "
        "doors, "
        "window, cage, shelf, bins, rack, plank, crossingAGENTS-SEED, roadPOINTS, mazeSIZE, "
        "floorSIZE or FILE.cfg, each with an optional =OPTIMUM. `crossing` and `proofs` pool "
        "crossingAGENTS-FIRST..LAST");
    add("planners", "A,B",
        "each a key with any :PARAMETER=VALUE; the first is the yardstick "
        "(btt,btt_plain,trrtstar,rrtstar,bitstar,prmstar)");
    add("seeds", "N", "runs of each planner on each scene (mostly 10)");
    add("ratio", "R", "stop other planners at R times the first one's median time (1000)");
    add("cap", "S", "but never later than this many seconds (10)");
    add("time", "S", "seconds for runs of equal time (mostly 1)");
    add("samples", "N", "the size of the graph in `fixed`");
    options.add_options()("set", po::value<app::Names>()->value_name("problem.KEY=VALUE"),
                          "changes each scene's .cfg file")("help", "prints this");
    return options;
}

app::Names split(const std::string &text, char separator)
{
    app::Names parts;
    boost::split(parts, text, [separator](char c) { return c == separator; });
    return parts;
}

app::PlannerEntry parsePlanner(const std::string &text)
{
    const app::Names parts = split(text, ':');
    app::PlannerEntry planner = entrant(parts.front());
    planner.name = text;
    planner.origin = "--planners";
    for (auto part = parts.begin() + 1; part != parts.end(); ++part) {
        const app::Names sides = split(*part, '=');
        if (sides.size() != 2)
            app::Setting{"a parameter", *part, planner.origin}.expected("PARAMETER=VALUE");
        planner.parameters.set({sides[0], sides[1], planner.origin});
    }
    return planner;
}

std::uint64_t positiveCount(const app::Setting &setting, std::uint64_t most)
{
    setting.positive();
    return setting.count(most);
}

Options readOptions(const po::variables_map &given)
{
    const auto find = [&](const std::string &key) -> std::optional<app::Setting> {
        if (!given.count(key))
            return std::nullopt;
        return app::Setting{key, given[key].as<std::string>(), "--" + key};
    };
    const auto all = [&](const char *key) {
        return given.count(key) ? given[key].as<app::Names>() : app::Names();
    };
    Options options;
    options.sections = all("section");
    options.overrides = all("set");
    if (const auto scenes = find("scenes"))
        options.scenes = split(scenes->value, ',');
    const auto planners = find("planners");
    options.plannersAreChosen = planners.has_value();
    for (const std::string &planner : planners ? split(planners->value, ',') : usualEntrants)
        options.planners.push_back(parsePlanner(planner));
    if (const auto seeds = find("seeds"))
        options.seeds = positiveCount(*seeds, 1'000'000);
    if (const auto samples = find("samples"))
        options.samples = positiveCount(*samples, UINT64_MAX);
    if (const auto seconds = find("time"))
        options.seconds = seconds->positive();
    if (const auto cap = find("cap"))
        options.cap = cap->positive();
    if (const auto ratio = find("ratio"))
        options.ratio = ratio->positive();
    return options;
}

} // namespace

std::vector<ScenePtr> Options::loadScenes(const app::Names &usual) const
{
    std::vector<ScenePtr> loaded;
    for (const std::string &request : scenes.empty() ? usual : scenes)
        loaded.push_back(loadScene(request, overrides));
    return loaded;
}

std::optional<Options> parseOptions(int argc, char **argv, const std::string &sections)
{
    const po::options_description shown = describeOptions();
    po::options_description known;
    known.add(shown).add_options()("section", po::value<app::Names>());
    po::positional_options_description positional;
    positional.add("section", -1);
    po::variables_map given;
    po::store(po::command_line_parser(argc, argv).options(known).positional(positional).run(),
              given);
    if (!given.count("help"))
        return readOptions(given);
    std::cout << usage << shown << "\nSections:\n" << sections;
    return std::nullopt;
}

} // namespace btt::speed
