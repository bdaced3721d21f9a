#include "benchmarks/speed/Sections.h"

#include <btt/btt.h>
#include <fmt/format.h>
#include <ompl/config.h>
#include <ompl/util/Console.h>

#include <chrono>
#include <exception>

namespace btt::speed {
namespace {

using app::CostAccess;

constexpr double onePercent = 0.01;

void printClearance(const Options &options)
{
    const app::Names scenes = {"gaps-r2", "gaps-r6", "gaps-se2"};
    printRace(options, scenes, CostAccess::BlackBox, 2 * onePercent);
    printEqualTime(options, scenes, 2 * onePercent);
}

struct Section {
    const char *name;
    const char *subject;
    void (*print)(const Options &);
};

const Section sections[] = {
    {"black-box", "every planner gets only the cost of a state",
     [](const Options &o) { printRace(o, paperScenes, CostAccess::BlackBox, onePercent); }},
    {"maps", "every planner gets the ready-made map, with its exact edges",
     [](const Options &o) { printRace(o, paperScenes, CostAccess::Exact, onePercent); }},
    {"equal-time", "every planner gets the ready-made map and the same time",
     [](const Options &o) { printEqualTime(o, paperScenes, onePercent); }},
    {"clearance", "a plain MaximizeMinClearanceObjective", printClearance},
    {"arms", "every planner gets the arm's map, with its proved edges",
     [](const Options &o) { printArms(o, onePercent); }},
    {"fixed", "the paper's algorithm, lazy and as printed", printFixedGraphs},
    {"profile", "cost map, neighbours and the rest",
     [](const Options &o) { printProfile(o, onePercent); }},
    {"scaling", "more samples, curve points and agents",
     [](const Options &o) { printScaling(o, onePercent); }},
    {"crossing", "what is proved of 7, 12 and 20 agents", printCrossings},
    {"proofs", "what is proved of long curves, mazes, a large map, a slot and meshes", printProofs},
};

std::string listSections()
{
    std::string list;
    for (const Section &section : sections)
        list += fmt::format("  {:<12}{}\n", section.name, section.subject);
    return list;
}

const Section &findSection(const std::string &name)
{
    app::Names known;
    for (const Section &section : sections)
        if (name == known.emplace_back(section.name))
            return section;
    app::Setting{"section", name, "the command line"}.unknown("section", name, known);
}

std::vector<Section> chooseSections(const app::Names &names)
{
    if (names.empty())
        return {std::begin(sections), std::end(sections)};
    std::vector<Section> chosen;
    for (const std::string &name : names)
        chosen.push_back(findSection(name));
    return chosen;
}

void print(const Section &section, const Options &options)
{
    const auto start = std::chrono::steady_clock::now();
    fmt::print("## {}: {}\n", section.name, section.subject);
    section.print(options);
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    fmt::print("\nBTT {} and OMPL {}.{}.{}. This section took {:.0f} s.\n\n", btt_version(),
               OMPL_MAJOR_VERSION, OMPL_MINOR_VERSION, OMPL_PATCH_VERSION, spent.count());
}

} // namespace
} // namespace btt::speed

int main(int argc, char **argv)
{
    using namespace btt::speed;
    ompl::msg::setLogLevel(ompl::msg::LOG_NONE);
    try {
        if (const auto options = parseOptions(argc, argv, listSections()))
            for (const Section &section : chooseSections(options->sections))
                print(section, *options);
        return 0;
    } catch (const std::exception &error) {
        std::fprintf(stderr, "btt_speed: %s\n", error.what());
        return 2;
    }
}
