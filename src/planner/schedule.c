#include "planner/schedule.h"

#include <float.h>

enum { EXPLORE, POLISH, DRAFT, TIDY, PROVE };
enum { MOST_CUTS = 2, FIRST_PROOF_SHARE = 32, FRUITFUL_SHARE = 64 };

/* The samples of a rough proof beyond which an edge creeps, and what a fine one takes for each. */
enum { CREEPING = 128, FINE_PER_ROUGH = 16 };

/* As shares of a path's scale. */
static const double COARSE = 1e-2; /* progress, for a challenger */
static const double CLOSE = 3e-2;  /* a challenger this near the elite is refined finely */
static const double TIE = 1e-4;    /* but not this near, where it has met the same peak */
static const double FINE = 1e-3;   /* progress for the elite, and a gain worth showing untidy */

bool btt_schedule_init(btt_schedule *s, btt_world *w)
{
    btt_graph *graph = btt_draws_rounds(w) ? btt_drawn_graph(w) : btt_box_graph(w);
    if (!graph)
        return false;
    *s = (btt_schedule){.world = w,
                        .scanner = {.world = w, .fineness = 1},
                        .editor = {.world = w, .scanner = &s->scanner},
                        .descent = {.editor = &s->editor, .gauge = {.world = w}},
                        .refiner = {.editor = &s->editor, .descent = &s->descent},
                        .bound = {.proved = -INFINITY, .unprovable = -INFINITY},
                        .answer = {.shortener = {.editor = &s->editor}, .descent = &s->descent},
                        .trusts_slope = w->has_slope,
                        .drafted = INFINITY};
    btt_explore_init(&s->explorer, &s->scanner, graph, &s->query);
    return true;
}

void btt_schedule_reconsider(btt_schedule *s)
{
    btt_bound_begin(s->world, &s->bound, &s->query);
    btt_explore_reconsider(&s->explorer);
}

/* A stop loses some steps whole. Calls that are all too short for one would never get past it, so
 * it is let finish at its third try. */
static void begin_try(btt_world *w, unsigned cuts)
{
    w->is_deaf = cuts >= MOST_CUTS;
}

static void end_try(btt_world *w, unsigned *cuts)
{
    w->is_deaf = false;
    *cuts = w->halt == BTT_HALT_STOP ? *cuts + 1 : 0;
}

void btt_schedule_survey(btt_schedule *s)
{
    begin_try(s->world, s->survey_cuts);
    btt_survey(&s->scanner, btt_query_bound(s->world, &s->query));
    end_try(s->world, &s->survey_cuts);
}

void btt_schedule_forget_search(btt_schedule *s)
{
    btt_path_clear(&s->elite.path);
    btt_path_clear(&s->challenger.path);
    btt_path_clear(&s->offered);
    s->drafted = INFINITY;
    s->bound.proved = -INFINITY;
}

void btt_schedule_doubt(btt_schedule *s)
{
    btt_world *w = s->world;
    btt_answer *answer = &s->answer;
    if (s->trusts_slope == w->has_slope)
        return;
    btt_rate_forget(&s->elite.path);
    btt_rate_forget(&s->challenger.path);
    s->drafted = INFINITY;
    btt_path *path = &answer->draft;
    if (btt_path_count(&answer->best) > 0 && btt_path_copy(w, path, &answer->best)) {
        btt_rate_forget(path);
        if (btt_answer_replace(answer, path))
            btt_answer_reopen(answer);
        else if (!w->halt)
            btt_answer_forget(answer);
    }
    if (w->halt)
        btt_path_clear(path);
    else
        s->trusts_slope = false;
}

/* The cost at which there is no need to go lower. */
static double good_enough(const btt_schedule *s)
{
    return btt_max(btt_min(s->world->run.target, DBL_MAX), btt_bound_optimal(s->world, &s->bound));
}

static double lowest_cost(const btt_schedule *s)
{
    return btt_min(btt_path_cost(&s->elite.path), btt_path_cost(&s->answer.best));
}

static bool has_path(const btt_candidate *candidate)
{
    return btt_path_count(&candidate->path) > 0;
}

/* ---- Exploring: a round, then the refinement of its path ---- */

static void judge_challenger(btt_schedule *s)
{
    btt_candidate *c = &s->challenger;
    const double to_beat = btt_path_cost(&s->elite.path);
    if (btt_path_cost(&c->path) < to_beat && btt_rate(&s->scanner, &c->path, BTT_CHECK) &&
        btt_path_cost(&c->path) < to_beat) {
        const btt_candidate loser = s->elite;
        s->elite = *c;
        s->elite.frustration = 0;
        *c = loser;
        btt_path_clear(&c->path);
    } else if (btt_refine_stalled(s->world, c) && !s->world->halt) {
        const double gap = (btt_path_cost(&c->path) - to_beat) / btt_path_scale(&c->path);
        if (s->challenger_is_close || !(gap > TIE && gap < CLOSE))
            btt_path_clear(&c->path);
        s->challenger_is_close = true;
        c->frustration = 0;
    }
}

/* A path that a proof has offered takes the challenger's place. */
static void take_offer(btt_schedule *s)
{
    if (btt_rate_stranger(&s->scanner, &s->offered)) {
        btt_path_swap(&s->challenger.path, &s->offered);
        btt_refine_begin(&s->challenger, false);
        s->challenger_is_close = false;
        judge_challenger(s);
    }
    if (!s->world->halt)
        btt_path_clear(&s->offered);
}

static void explore(btt_schedule *s)
{
    const btt_world *w = s->world;
    btt_candidate *c = &s->challenger;
    if (!has_path(c)) {
        const double cutoff = btt_path_cost(&s->answer.best);
        if (btt_explore_step(&s->explorer, s->bound.proved, cutoff, &c->path)) {
            btt_refine_begin(c, s->explorer.is_rough);
            s->challenger_is_close = false;
        }
    } else if (!w->options.refine) {
        const size_t fineness = s->scanner.fineness;
        if (btt_rate(&s->scanner, &c->path, BTT_EVERY_STEP))
            btt_answer_offer(&s->answer, &c->path);
        if (s->scanner.fineness > fineness)
            btt_explore_again(&s->explorer);
        if (!w->halt)
            btt_path_clear(&c->path);
    } else if (btt_rate(&s->scanner, &c->path, BTT_SKIM_AND_CLIMB)) {
        judge_challenger(s);
        if (has_path(c))
            btt_refine_step(&s->refiner, c, s->bound.proved,
                            s->challenger_is_close ? FINE : COARSE);
    }
}

/* ---- Polishing the elite ---- */

static void polish(btt_schedule *s)
{
    /* Easing may have lowered the bottleneck too. */
    const btt_path *best = &s->answer.best;
    if (btt_path_cost(best) < btt_path_cost(&s->elite.path) - FINE * btt_path_scale(&s->elite.path))
        btt_path_copy(s->world, &s->elite.path, best);
    if (btt_rate(&s->scanner, &s->elite.path, BTT_SKIM_AND_CLIMB))
        btt_refine_step(&s->refiner, &s->elite, s->bound.proved, FINE);
}

/* ---- Tidying: from the elite to the answer ---- */

/* Whether the elite is so much better than the answer that it should be shown before it is tidy. */
static bool is_urgent(const btt_schedule *s)
{
    const double elite = btt_path_cost(&s->elite.path);
    const double best = btt_path_cost(&s->answer.best);
    const double enough = good_enough(s);
    if (elite <= enough)
        return best > enough && (elite < s->drafted || enough != s->drafted_for);
    return best > enough && elite < s->drafted &&
           elite < best - FINE * btt_path_scale(&s->elite.path);
}

/* Whether a stop now would hand over less than half the clearance that is known. Other tasks must
 * have had as much work as the last draft took. */
static bool is_stale(const btt_schedule *s)
{
    return s->world->problem.is_clearance && s->world->work > s->drafted_until &&
           btt_path_cost(&s->elite.path) < 2 * btt_path_cost(&s->answer.best);
}

/* The little cost that is given up for fewer waypoints, and that is not worth a new draft. */
static double slack(const btt_schedule *s)
{
    return btt_min(s->world->options.tolerance / 4, FINE / 4) * btt_path_scale(&s->elite.path);
}

/* A path that creeps along an obstacle is dear to prove, as its rough proof has shown. While it
 * falls, it waits until the planner has done as much work as that would take. */
static bool is_dear_to_prove(const btt_schedule *s)
{
    const btt_path *elite = &s->elite.path;
    uint64_t samples = 0;
    for (size_t i = 1; i < btt_path_count(elite) && s->world->has_slope; i++) {
        const btt_point *point = &elite->points.at[i];
        if (point->care < BTT_VERIFY && point->edge.done > CREEPING)
            samples += point->edge.done;
    }
    return samples * FINE_PER_ROUGH > s->world->work;
}

static bool needs_draft(const btt_schedule *s)
{
    return is_urgent(s) ||
           (btt_answer_is_tidy(&s->answer) && btt_path_cost(&s->answer.best) > good_enough(s) &&
            btt_path_cost(&s->elite.path) < s->drafted - slack(s));
}

/* Shortening is a random search too, so an answer that stands for long gets another turn. */
static bool needs_another_turn(const btt_schedule *s)
{
    return s->world->options.refine && btt_answer_is_tidy(&s->answer) &&
           btt_path_count(&s->answer.best) > 2 &&
           s->world->work > s->drafted_at + s->drafted_at / 2;
}

static void tidy(btt_schedule *s)
{
    if (needs_another_turn(s)) {
        s->drafted_at = s->world->work;
        btt_answer_reopen(&s->answer);
    }
    if (!s->world->halt)
        btt_answer_tidy(&s->answer);
}

static void draft(btt_schedule *s)
{
    btt_answer *answer = &s->answer;
    btt_path *elite = &s->elite.path;
    if (!btt_rate(&s->scanner, elite, BTT_CHECK))
        return;

    /* What a skim took for progress may turn out to be none. */
    const double cost = btt_path_cost(elite);
    const double best = btt_path_cost(&answer->best);
    if (!needs_draft(s))
        return;
    const double most = cost <= good_enough(s) ? good_enough(s) : best;
    if (cost < best && s->elite.is_eased && btt_answer_offer(answer, elite))
        btt_path_clear(&answer->draft);
    else if (cost < best && btt_path_cost(elite) < INFINITY && !s->world->halt)
        btt_answer_draft(answer, elite, btt_min(cost + slack(s), most), is_urgent(s));

    /* An elite that has failed its inspection is to be repaired, and then drafted again. */
    if (btt_path_cost(elite) == INFINITY) {
        s->elite.mark = s->drafted = INFINITY;
        s->elite.frustration = 0;
        btt_explore_again(&s->explorer);
    } else if (!s->world->halt) {
        s->drafted = cost;
        s->drafted_for = good_enough(s);
    }
    s->drafted_at = s->world->work;
}

/* ---- Proving ---- */

static void prove(btt_schedule *s)
{
    const bool elite_is_lower = btt_path_cost(&s->elite.path) < btt_path_cost(&s->answer.best);
    btt_hearing hearing = {.world = s->world,
                           .query = &s->query,
                           .best = elite_is_lower ? &s->elite.path : &s->answer.best,
                           .offered = &s->offered};
    btt_bound_step(&s->bound, &hearing);
}

/* ---- The shares ---- */

/* Exploring has a share of 1. Polishing gets most while it pays. Descent needs less of it than
 * re-timing on monotone axes does. */
static const struct polishing {
    double falling, stalled;
} POLISHING[] = {{4, 0.15}, {8, 0.3}};

static void set_shares(const btt_schedule *s, double *shares)
{
    const btt_world *w = s->world;
    const double cost = lowest_cost(s);
    const bool is_falling = has_path(&s->elite) && !btt_refine_stalled(w, &s->elite);
    const bool wants_draft =
        needs_draft(s) && !(is_falling && cost > good_enough(s) && is_dear_to_prove(s));
    const bool wants_lower = (wants_draft ? cost : btt_path_cost(&s->answer.best)) > good_enough(s);
    const bool can_explore = !s->explorer.is_done || has_path(&s->challenger);

    shares[EXPLORE] = wants_lower && can_explore ? 1 : 0;
    const bool wants_first = wants_draft && btt_path_count(&s->answer.best) == 0;
    const struct polishing share = POLISHING[w->any_monotone];
    shares[POLISH] = !wants_lower || wants_first || !has_path(&s->elite) ? 0
                     : is_falling                                        ? share.falling
                     : can_explore                                       ? share.stalled
                                                                         : 0;
    const bool is_untidy =
        !btt_answer_is_tidy(&s->answer) || (shares[EXPLORE] > 0 && needs_another_turn(s));
    shares[DRAFT] = wants_draft ? 1.5 : 0;
    shares[TIDY] = !is_untidy || wants_draft ? 0 : is_falling ? 0.1 : 0.5;
    const bool can_prove =
        btt_path_count(&s->offered) > 0 || btt_bound_can_rise(w, &s->bound, cost);
    /* Until a claim has failed, the proof may yet have the best path to offer. */
    shares[PROVE] = !wants_lower || !can_prove        ? 0
                    : s->bound.unprovable == INFINITY ? FIRST_PROOF_SHARE
                                                      : 0.5;
}

static void take_step(btt_schedule *s, size_t task)
{
    btt_world *w = s->world;
    const uint64_t began = w->work;
    if (task == EXPLORE) {
        explore(s);
        btt_explore_charge(&s->explorer, w->work - began);
    } else if (task == POLISH) {
        polish(s);
    } else if (task == DRAFT) {
        /* Tidying is dear, and a draft may soon be outdone. So it has to stand for a while. */
        draft(s);
        s->drafted_until = w->work + (w->work - began);
        s->clocks[TIDY] = s->clocks[DRAFT] + 10 * (double)(w->work - began);
    } else if (task == TIDY) {
        tidy(s);
    } else {
        if (btt_path_count(&s->offered) == 0)
            prove(s);
        if (btt_path_count(&s->offered) > 0 && !w->halt)
            take_offer(s);
    }
}

bool btt_schedule_step(btt_schedule *s)
{
    btt_world *w = s->world;
    if (s->bound.proved == INFINITY)
        return false;
    if (s->trusts_slope != w->has_slope) {
        begin_try(w, s->doubt_cuts);
        btt_schedule_doubt(s);
        end_try(w, &s->doubt_cuts);
        return true;
    }
    double shares[BTT_TASKS];
    set_shares(s, shares);
    if (shares[DRAFT] > 0 && is_stale(s))
        s->clocks[DRAFT] = btt_min(s->clocks[DRAFT], s->clocks[POLISH]);
    size_t task = BTT_TASKS;
    for (size_t t = 0; t < BTT_TASKS; t++)
        if (shares[t] > 0 && (task == BTT_TASKS || s->clocks[t] < s->clocks[task]))
            task = t;
    if (task == BTT_TASKS) {
        /* Only a lack of memory ends rounds that have no set size. */
        if (w->options.num_samples == 0 && btt_path_cost(&s->answer.best) > good_enough(s))
            w->halt = BTT_HALT_MEMORY;
        return false;
    }

    /* A task with nothing to do saves up no claim. */
    for (size_t t = 0; t < BTT_TASKS; t++)
        s->clocks[t] = btt_max(s->clocks[t], s->clocks[task]);

    /* A stop loses a draft, or the rating of an edge. */
    const bool may_be_lost = task == DRAFT || (task == EXPLORE && has_path(&s->challenger));
    const uint64_t began = w->work;
    const double to_beat = task == PROVE ? lowest_cost(s) : NAN;
    if (!btt_spend(w, 1))
        return true;
    begin_try(w, may_be_lost ? s->cuts[task] : 0);
    take_step(s, task);
    end_try(w, &s->cuts[task]);
    if (!may_be_lost)
        s->cuts[task] = 0;

    /* A proof that has found a lower path has all but paid for itself. */
    const double share = task == PROVE && lowest_cost(s) < to_beat ? FRUITFUL_SHARE : shares[task];
    s->clocks[task] += (double)(w->work - began) / share;
    return true;
}

void btt_schedule_free(btt_schedule *s)
{
    btt_path_free(s->world, &s->elite.path);
    btt_path_free(s->world, &s->challenger.path);
    btt_path_free(s->world, &s->offered);
    btt_answer_free(&s->answer);
    btt_refiner_free(&s->refiner);
    btt_descent_free(&s->descent);
    btt_explorer_free(&s->explorer);
    btt_editor_free(&s->editor);
    btt_scanner_free(&s->scanner);
    btt_query_free(s->world, &s->query);
}
