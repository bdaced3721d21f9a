#include "app/command/Summary.h"

#include "app/system/Table.h"
#include "app/system/Terminal.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace btt::app {
namespace {

using Json = nlohmann::ordered_json;
using Rows = std::vector<Names>;

/// A number that is not finite becomes null, and a byte that is not UTF-8 becomes U+FFFD.
void printJson(const Json &json)
{
    fmt::print("{}\n", json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

Json orNull(std::optional<double> value)
{
    return value ? Json(*value) : Json();
}

Json pathFields(const Problem &problem, const PathSummary &summary)
{
    const Verdict &verdict = summary.verdict;
    Json fields{{"cost", verdict.cost},
                {"proved", orNull(verdict.proved)},
                {"bottleneck", {{"position", verdict.position}, {"state", verdict.state}}},
                {"waypoints", summary.path.size()},
                {"length", verdict.length},
                {"exposure", orNull(verdict.exposure)},
                {"ample", orNull(verdict.ample)}};
    const Arm *arm = std::get_if<Arm>(&problem.scene);
    if (arm)
        fields["joints"] = arm->joints;
    if (arm && !summary.path.empty()) {
        const Encounter nearest = arm->nearest(verdict.state.data());
        fields["bottleneck"]["link"] = nearest.link.empty() ? Json() : Json(nearest.link);
        fields["bottleneck"]["obstacle"] = nearest.link.empty() ? Json() : Json(nearest.other);
    }
    if (summary.path.empty())
        for (const char *name : {"cost", "proved", "bottleneck", "length", "exposure", "ample"})
            fields[name] = nullptr;
    return fields;
}

std::string proofText(const Problem &problem, const Verdict &verdict)
{
    if (!verdict.proved)
        return verdict.valid ? "no: the path was only sampled" : "no";
    return fmt::format("at {} {:.8g} all the way", problem.maximize ? "least" : "most",
                       *verdict.proved);
}

Rows pathRows(const Problem &problem, const PathSummary &summary)
{
    const Verdict &verdict = summary.verdict;
    Rows rows{
        {problem.costName, fmt::format("{:.8g}", verdict.cost)},
        {"proved", proofText(problem, verdict)},
        {"bottleneck", fmt::format("at position {:.6g}, state {:.6g}", verdict.position,
                                   fmt::join(verdict.state, " "))},
        {"path", fmt::format("{} waypoints, length {:.6g}", summary.path.size(), verdict.length)}};
    if (const Arm *arm = std::get_if<Arm>(&problem.scene))
        rows.insert(rows.begin() + 2,
                    {"tightest", printable(arm->nearest(verdict.state.data()).words())});
    if (verdict.exposure && verdict.ample)
        rows.push_back({"exposure", fmt::format("{:.6g}, where {:.6g} is ample", *verdict.exposure,
                                                *verdict.ample)});
    return rows;
}

std::string boundText(const Problem &problem, double cost, double bound)
{
    std::string text = fmt::format("{:.8g}", bound);
    if (!hasTrueZero(problem))
        text += fmt::format(" (gap {:.3g})", std::abs(cost - bound));
    else if (const double share = gap(cost, bound); share < 10)
        text += fmt::format(" (gap {:.3g}%)", 100 * share);
    return text;
}

void printText(const std::string &heading, const std::string &message, Rows rows)
{
    fmt::print("{}\n", printable(message.empty() ? heading : heading + ": " + message));
    for (Names &row : rows)
        row.front().insert(0, "  ");
    printTable(rows, 2);
}

} // namespace

double gap(double cost, double bound)
{
    return cost == bound ? 0 : std::abs((cost - bound) / bound);
}

void printSolved(const Problem &problem, const SolveSummary &summary, Format format)
{
    if (format == Format::Json) {
        Json json{
            {"problem", problem.name}, {"planner", summary.planner}, {"status", summary.status}};
        json.update(pathFields(problem, summary));
        json.update(Json{{"bound", summary.bound},
                         {"seconds", summary.seconds},
                         {"evaluations", summary.evaluations},
                         {"seed", summary.seed},
                         {"message", summary.message}});
        return printJson(json);
    }

    Rows rows;
    if (!summary.path.empty()) {
        rows = pathRows(problem, summary);
        rows.insert(rows.begin() + 2,
                    {"bound", boundText(problem, summary.verdict.cost, summary.bound)});
    }
    rows.push_back(
        {summary.planner, fmt::format("{:.4g} s, {} evaluations, seed {}", summary.seconds,
                                      summary.evaluations, summary.seed)});
    printText(problem.name + ": " + summary.status, summary.message, rows);
}

void printChecked(const Problem &problem, const PathSummary &summary, Format format)
{
    const Verdict &verdict = summary.verdict;
    if (format == Format::Json) {
        Json json{{"problem", problem.name},
                  {"valid", verdict.valid},
                  {"monotone", verdict.monotone},
                  {"complete", verdict.complete}};
        json.update(pathFields(problem, summary));
        json["message"] = verdict.fault;
        return printJson(json);
    }

    Rows rows = pathRows(problem, summary);
    if (std::count(problem.monotone.begin(), problem.monotone.end(), true) > 0)
        rows.push_back({"monotone", verdict.monotone ? "yes" : "no"});
    printText(problem.name + (verdict.valid ? ": valid" : ": not valid"), verdict.fault, rows);
}

} // namespace btt::app
