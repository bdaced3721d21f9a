#include "app/command/Commands.h"
#include "app/command/Job.h"
#include "app/command/Summary.h"
#include "app/problem/Files.h"

namespace btt::app {

ExitStatus check(const Arguments &arguments)
{
    const Job job(arguments);
    PathSummary summary;
    summary.path = readPath(arguments.operands()[1], job.problem);
    summary.verdict = judge(job.problem, summary.path);
    printChecked(job.problem, summary, arguments.has("json") ? Format::Json : Format::Text);
    return summary.verdict.valid ? Success : NoValidPath;
}

} // namespace btt::app
