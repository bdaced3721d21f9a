#include "app/command/PlanFiles.h"

#include "app/pictures/Pictures.h"
#include "app/problems/Files.h"

#include <fmt/core.h>

namespace btt::app {

PlanFiles::PlanFiles(const Arguments &arguments, const Job &job) : problem_(job.problem)
{
    Names taken = filesNamedIn(job.config);
    taken.insert(taken.end(), problem_.files.begin(), problem_.files.end());
    taken.insert(taken.end(), arguments.operands().begin(), arguments.operands().end());
    for (const char *flag : {"path", "svg", "csv"}) {
        const auto setting = arguments.find(flag);
        if (!setting)
            continue;
        const OutputFile &output = byFlag_.emplace(flag, setting->value).first->second;
        for (const std::string &file : taken)
            if (output.replaces(file))
                setting->fail(fmt::format("--{} would overwrite '{}'", flag, file));
        taken.push_back(output.name());
    }
}

void PlanFiles::write(const PathSummary &plan, const std::string &source,
                      std::optional<double> bound) const
{
    if (byFlag_.count("path"))
        byFlag_.at("path").write(pathText(plan.path));
    if (byFlag_.count("svg"))
        byFlag_.at("svg").write(planSvg(problem_, plan.path, plan.verdict, source, bound));
    if (byFlag_.count("csv"))
        byFlag_.at("csv").write(scheduleCsv(problem_, plan.path, plan.verdict));
}

} // namespace btt::app
