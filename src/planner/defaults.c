/* The values that every public struct starts from. */
#include <btt/btt.h>

#include <math.h>

const char *btt_version(void)
{
    return BTT_VERSION;
}

btt_space btt_default_space(void)
{
    return (btt_space){0};
}

btt_problem btt_default_problem(void)
{
    return (btt_problem){0};
}

btt_options btt_default_options(void)
{
    return (btt_options){.eta = 1,
                         .tolerance = 1e-4,
                         .memory_limit = (size_t)1 << 30,
                         .refine = true,
                         .ample = -INFINITY,
                         .proof_tolerance = 0.01,
                         .ease = true};
}

btt_run btt_default_run(void)
{
    return (btt_run){.seconds = INFINITY, .evaluations = UINT64_MAX, .target = -INFINITY};
}
