#ifndef BTT_APP_COMMAND_PLAN_FILES_H
#define BTT_APP_COMMAND_PLAN_FILES_H

#include "app/command/Job.h"
#include "app/command/Summary.h"
#include "app/system/OutputFile.h"

#include <map>
#include <optional>
#include <string>

namespace btt::app {

/// The files that --path, --csv and --svg ask for.
class PlanFiles {
public:
    /// Throws InputError if one cannot be written, or would replace an input or another of them.
    PlanFiles(const Arguments &arguments, const Job &job);

    /// The picture names the path's `source` and draws the bound.
    void write(const PathSummary &plan, const std::string &source,
               std::optional<double> bound = std::nullopt) const;

private:
    const Problem &problem_;
    std::map<std::string, OutputFile> byFlag_;
};

} // namespace btt::app

#endif
