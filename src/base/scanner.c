#include "base/scanner.h"

#include <stdlib.h>

size_t btt_count_steps(btt_world *w, const double *from, const double *to)
{
    const btt_problem *problem = &w->problem;
    const double steps = problem->edge_steps ? (double)problem->edge_steps(problem->user, from, to)
                         : problem->resolution > 0
                             ? ceil(btt_distance(w, from, to) / problem->resolution)
                             : BTT_FINEST;
    return (size_t)btt_clamp(steps, 1, UINT32_MAX);
}

void btt_scanner_free(btt_scanner *scanner)
{
    btt_states_free(scanner->world, &scanner->states);
    free(scanner->costs.at);
    free(scanner->stretches.at);
    free(scanner->edges.at);
    free(scanner->cases.at);
    free(scanner->spans.at);
}
