// The subcommands. Each returns the exit status, and throws InputError on bad input.
#ifndef BTT_APP_COMMAND_COMMANDS_H
#define BTT_APP_COMMAND_COMMANDS_H

#include "app/command/Arguments.h"

namespace btt::app {

enum ExitStatus { Success = 0, NoValidPath = 1, BadInput = 2, Interrupted = 130 };

ExitStatus solve(const Arguments &arguments);
ExitStatus benchmark(const Arguments &arguments);
ExitStatus check(const Arguments &arguments);
ExitStatus listPlanners(const Arguments &arguments);

} // namespace btt::app

#endif
