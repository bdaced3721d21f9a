/* Checks what the user hands in, once, at the boundary. Each message names the field. */
#ifndef BTT_PLANNER_CHECK_H
#define BTT_PLANNER_CHECK_H

#include "base/world.h"

btt_code btt_check_problem(const btt_problem *problem, btt_error *error);
btt_code btt_check_options(const btt_options *options, btt_error *error);
btt_code btt_check_run(const btt_run *run, btt_error *error);

/* `name` is what the message calls the state. */
btt_code btt_check_state(const btt_world *w, const double *state, const char *name,
                         btt_error *error);

#endif
