#include "app/command/Commands.h"
#include "app/command/Job.h"
#include "app/command/PlanFiles.h"
#include "app/command/Summary.h"
#include "app/problems/Files.h"

namespace btt::app {

ExitStatus check(const Arguments &arguments)
{
    const Job job(arguments);
    const PlanFiles files(arguments, job);
    const std::filesystem::path file = arguments.operands()[1];
    PathSummary summary;
    summary.path = readPath(file, job.problem);
    summary.verdict = judge(job.problem, summary.path);
    files.write(summary, file.filename());
    printChecked(job.problem, summary, arguments.has("json") ? Format::Json : Format::Text);
    return summary.verdict.valid ? Success : NoValidPath;
}

} // namespace btt::app
