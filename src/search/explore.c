#include "search/explore.h"

#include "base/validity.h"

#include <float.h>

enum {
    STEPS_PER_SLICE = 16,
    GOAL_INTERVAL = 16,
    FIRST_DRAWS = 100,
    FIRST_SAMPLES_PER_AXIS = 32,
    PROBE_LEAD_PER_AXIS = 4000, /* the work that it does before any round's counts */
    PROBE_SHARE = 3,
    FIRST_PROBE_SHARE = 8 /* its work is mostly validity checks, which are cheaper than costs */
};

static btt_world *world_of(const btt_explorer *x)
{
    return x->search.scanner->world;
}

static uint64_t smallest_round(const btt_world *w)
{
    return btt_draws_rounds(w) ? FIRST_DRAWS : FIRST_SAMPLES_PER_AXIS * w->problem.dimension;
}

/* Whether rounds only scout for refinement, or are the paper's and give the answer. */
static bool is_scouting(const btt_world *w)
{
    return w->options.refine && w->options.num_samples == 0;
}

/* Whether no round has got through. On monotone axes that is usual, and a probe would be of no use,
 * since a tree cannot turn back. Among obstacles, a first path does not wait for a round to fail.
 */
static bool is_blocked(const btt_explorer *x)
{
    const btt_world *w = world_of(x);
    const bool has_obstacles = w->problem.is_clearance && w->problem.edge_valid && !x->has_led;
    return is_scouting(w) && !w->any_monotone && (x->rounds > 0 || has_obstacles) &&
           x->fruitful == 0;
}

void btt_explore_init(btt_explorer *x, btt_scanner *scanner, btt_graph *graph, btt_query *query)
{
    *x = (btt_explorer){.query = query,
                        .search = {.scanner = scanner, .closest = BTT_NONE},
                        .probe = {.scanner = scanner},
                        .growing = smallest_round(scanner->world),
                        .most = BTT_MAX_SAMPLES,
                        .shortfall = INFINITY};
    x->search.tree = (btt_tree){.graph = graph, .query = query};
}

void btt_explore_reconsider(btt_explorer *x)
{
    const uint64_t smallest = smallest_round(world_of(x));
    x->growing = x->growing / 8 > smallest ? x->growing / 8 : smallest;
    x->has_tried_straight = x->is_searching = x->is_done = x->is_aimed = false;
    x->turn = 0;
    x->search.closest = BTT_NONE;
    x->search.tree.reached.count = 0;
    x->shortfall = INFINITY;
    btt_probe_clear(&x->probe);
}

/* Starts that are picky about goals take turns. */
static void aim(btt_explorer *x)
{
    btt_world *w = world_of(x);
    btt_explore_note_nearest(x);
    x->search.closest = BTT_NONE;
    x->search.tree.reached.count = 0;
    x->search.tree.query = x->query;
    if (btt_query_is_picky(w, x->query)) {
        btt_query_narrow(w, x->query, x->turn % x->query->starts.costs.count, &x->narrow);
        x->search.tree.query = &x->narrow;
    }
    btt_probe_clear(&x->probe);
    x->is_aimed = !w->halt;
}

static bool takes_turns(const btt_explorer *x)
{
    return x->search.tree.query == &x->narrow && x->query->starts.costs.count > 1;
}

/* Goals are drawn until there is one, and then ever more rarely. */
static void draw_goal(btt_explorer *x)
{
    btt_world *w = world_of(x);
    btt_ends *goals = &x->query->goals;
    const size_t count = goals->costs.count;
    if (!w->problem.sample_goal || w->work < x->next_goal)
        return;
    btt_query_draw_goal(w, x->query);
    x->goal_draws++;
    const size_t useful = x->search.tree.query->goals.costs.count;
    x->next_goal = w->work + (useful > 0 ? GOAL_INTERVAL * count * count : x->goal_draws);
    if (goals->costs.count == count)
        return;
    if (x->search.tree.query == &x->narrow)
        btt_query_narrow(w, x->query, x->turn % x->query->starts.costs.count, &x->narrow);
    x->is_aimed = !w->halt;

    /* A round without a goal would only wander. */
    if (useful == 0 && x->search.tree.query->goals.costs.count > 0)
        x->has_tried_straight = x->is_searching = false;
}

/* The straight line between the nearest start and goal, if it may be travelled. */
static bool lead_straight(btt_explorer *x, btt_path *lead)
{
    btt_world *w = world_of(x);
    const btt_ends *starts = &x->search.tree.query->starts;
    const btt_ends *goals = &x->search.tree.query->goals;
    size_t start = 0;
    size_t goal = 0;
    double shortest = INFINITY;
    for (size_t i = 0; i < starts->costs.count; i++)
        for (size_t j = 0; j < goals->costs.count; j++) {
            const double *from = btt_state(w, &starts->states, i);
            const double *to = btt_state(w, &goals->states, j);
            const double length = btt_forward(w, from, to) ? btt_distance(w, from, to) : INFINITY;
            if (length < shortest) {
                shortest = length;
                start = i;
                goal = j;
            }
        }
    if (shortest == INFINITY)
        return false;
    const double *from = btt_state(w, &starts->states, start);
    const double *to = btt_state(w, &goals->states, goal);
    btt_path_clear(lead);
    return btt_edge_valid(x->search.scanner, from, to) &&
           btt_path_append(w, lead, from, btt_unrated(starts->costs.at[start])) &&
           btt_path_append(w, lead, to, btt_unrated(goals->costs.at[goal]));
}

static uint64_t choose_size(btt_explorer *x)
{
    const btt_world *w = world_of(x);
    x->is_restart = is_scouting(w) && x->fruitful > 0 && x->spent[1] < x->spent[0];
    if (w->options.num_samples > 0)
        return w->options.num_samples;
    if (!x->is_restart)
        return x->growing;

    /* Restarts of twice the size come half as often. */
    uint64_t size = x->fruitful;
    for (uint64_t n = ++x->restarts; n % 2 == 0 && 4 * size < x->growing; n /= 2)
        size *= 2;
    return size;
}

static void end_round(btt_explorer *x, bool found)
{
    btt_world *w = world_of(x);
    const uint64_t size = x->search.round.samples;
    if (x->search.tree.vertices.count == x->search.tree.ends)
        w->evaluations++; /* so that a run of fixed work ends, though no round meets a sample */
    x->is_searching = false;
    if (takes_turns(x)) {
        x->turn++;
        x->is_aimed = x->has_tried_straight = false;
    }
    const bool ends_turns = !takes_turns(x) || x->turn % x->query->starts.costs.count == 0;
    x->is_done = w->options.num_samples > 0 && ends_turns;
    x->rounds++;
    x->largest = size > x->largest ? size : x->largest;
    if (!x->is_restart && ends_turns)
        x->growing = 2 * size < x->most ? 2 * size : x->most;
    if (found && x->fruitful == 0) {
        x->fruitful = size;
        x->spent[0] = x->spent[1] = 0;
    }
}

/* A round that is too large for memory ends the growth, but need not end the planning. */
static void recover_memory(btt_explorer *x)
{
    btt_world *w = world_of(x);
    const uint64_t size = x->search.round.samples;
    x->is_searching = false;
    if (!is_scouting(w))
        return;
    x->is_done = size / 4 < smallest_round(w);
    x->most = x->growing = x->is_done ? smallest_round(w) : size / 4;
    x->fruitful = x->fruitful < x->most ? x->fruitful : x->most;
    w->halt = BTT_RUNNING;
}

/* Searches leave an eighth of the memory to the paths. */
static void spare_memory(btt_world *w, bool spare)
{
    w->memory_limit = w->options.memory_limit - (spare ? w->options.memory_limit / 8 : 0);
}

static btt_progress search_a_little(btt_explorer *x, double floor, double cutoff)
{
    btt_world *w = world_of(x);
    if (!x->is_searching) {
        const bool scouting = is_scouting(w);
        if (is_blocked(x) && x->rounds > 0 && cutoff == INFINITY && !x->probe_has_led)
            floor = DBL_MAX; /* any path will do */
        btt_search_begin(
            &x->search, (btt_round){choose_size(x), floor, scouting ? INFINITY : cutoff, scouting});
        x->is_searching = !w->halt;
    }
    btt_progress progress = BTT_SEARCHING;
    for (int i = 0; i < STEPS_PER_SLICE && progress == BTT_SEARCHING && !w->halt; i++)
        progress = btt_search_step(&x->search);
    return w->halt ? BTT_SEARCHING : progress;
}

static bool lead_from_round(btt_explorer *x, double floor, double cutoff, btt_path *lead)
{
    spare_memory(world_of(x), true);
    const btt_progress progress = search_a_little(x, floor, cutoff);
    spare_memory(world_of(x), false);
    if (world_of(x)->halt == BTT_HALT_MEMORY)
        recover_memory(x);
    if (progress == BTT_EXHAUSTED) {
        btt_explore_note_nearest(x);
        end_round(x, false);
    }
    return progress == BTT_FOUND && btt_tree_path(&x->search.tree, x->search.closest, lead);
}

static bool lead_from_probe(btt_explorer *x, btt_path *lead)
{
    btt_world *w = world_of(x);
    spare_memory(w, true);
    const bool found = btt_probe_step(&x->probe, x->search.tree.query, lead);
    spare_memory(w, false);
    if (found || w->halt == BTT_HALT_MEMORY)
        btt_probe_clear(&x->probe);
    if (found && !x->probe_has_led) {
        /* A round that was after any path too begins again, to look for a good one. */
        x->is_searching &= x->search.round.floor < DBL_MAX;
        x->probe_has_led = true;
        x->spent[0] = x->spent[1] = 0;
    }
    if (w->halt == BTT_HALT_MEMORY)
        w->halt = BTT_RUNNING;
    return found;
}

/* Until a round gets through, the probe is the only source of new ways. */
static bool is_turn_to_probe(const btt_explorer *x)
{
    return is_blocked(x) &&
           x->spent[1] < (x->probe_has_led
                              ? x->spent[0] * PROBE_SHARE
                              : x->spent[0] * FIRST_PROBE_SHARE +
                                    PROBE_LEAD_PER_AXIS * world_of(x)->problem.dimension);
}

bool btt_explore_step(btt_explorer *x, double floor, double cutoff, btt_path *lead)
{
    btt_world *w = world_of(x);
    if (!x->is_aimed)
        aim(x);
    draw_goal(x);
    if (w->halt)
        return false;
    const bool straight = is_scouting(w) && !x->has_tried_straight;
    const bool probes = !straight && is_turn_to_probe(x);
    if (is_blocked(x))
        x->is_restart = probes;

    const bool found = straight ? lead_straight(x, lead)
                       : probes ? lead_from_probe(x, lead)
                                : lead_from_round(x, floor, cutoff, lead);
    if (found)
        btt_path_measure(w, lead);
    if (w->halt || !found)
        btt_path_clear(lead);
    if (w->halt)
        return false;
    x->has_tried_straight |= straight;
    x->has_led |= found;
    x->is_rough = straight || probes;
    if (found && !straight && !probes)
        end_round(x, true);
    return found;
}

void btt_explore_charge(btt_explorer *x, uint64_t work)
{
    x->spent[x->is_restart] += work;
}

void btt_explore_note_nearest(btt_explorer *x)
{
    const btt_tree *tree = &x->search.tree;
    const uint32_t closest = x->search.closest;
    if (closest != BTT_NONE && tree->vertices.at[closest].to_go < x->shortfall &&
        btt_tree_path(tree, closest, &x->nearest))
        x->shortfall = tree->vertices.at[closest].to_go;
}

void btt_explorer_free(btt_explorer *x)
{
    btt_path_free(world_of(x), &x->nearest);
    btt_query_free(world_of(x), &x->narrow);
    btt_probe_free(&x->probe);
    btt_search_free(&x->search);
}
