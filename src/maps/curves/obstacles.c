/* A pair's diagram has a row for each tick of one member, and a column for each tick of the other.
 * Only what is surely forbidden counts, so an obstacle may be found too small or in several parts.
 * That weakens a proof, and never falsifies it. */
#include "maps/curves/obstacles.h"

#include "maps/curves/extreme.h"

enum { ROW_FIRST, COLUMN_FIRST };

/* A part of a row that is forbidden all the way. */
typedef struct btt_strip {
    uint32_t row, first, last;
    uint32_t parent;    /* an earlier strip of the same obstacle, or itself */
    bool is_implied[2]; /* for each side, whether a neighbour's wait covers this one's */

    /* Of the whole obstacle, in its first strip. */
    bool is_forced[2];
    int64_t votes; /* for COLUMN_FIRST, less those against */
    uint32_t variable;
} strip;

typedef struct diagram {
    btt_group *group;
    uint32_t members[2];
    const btt_ruler *rows, *columns;
    uint32_t row; /* being scanned */
    btt_point point;
} diagram;

static void forbid(const diagram *d, uint32_t first, uint32_t last)
{
    btt_group *g = d->group;
    const uint32_t count = g->strips.count;
    if (count > 0 && g->strips.at[count - 1].row == d->row && g->strips.at[count - 1].last >= first)
        g->strips.at[count - 1].last = last;
    else if (BTT_ROOM(g->proof, g->strips, 1))
        g->strips.at[g->strips.count++] =
            (strip){.row = d->row, .first = first, .last = last, .parent = count};
}

/* Whether all of a stretch is forbidden, while the other member is at a point. */
static bool is_closed(const btt_group *g, const btt_ruler *ruler, uint32_t tick, btt_point point)
{
    const btt_tick *from = &ruler->ticks.at[tick];
    btt_extreme opening = {point, .nearest = !g->separation, .any = true, .score = -g->limit};
    return btt_judge_ball(g, &from->ball, point) == BTT_FORBIDDEN ||
           !btt_find_extreme(&opening, ruler->track, &from[0].place, &from[1].place, g->proof);
}

static void scan_stretch(const diagram *d, uint32_t column)
{
    const btt_group *g = d->group;
    const btt_tick *from = &d->columns->ticks.at[column];
    const bool first = btt_group_score(g, from[0].place.point, d->point) > g->limit;
    const bool last = btt_group_score(g, from[1].place.point, d->point) > g->limit;
    btt_proof_spend(g->proof, 2);
    if (first)
        forbid(d, column, column + (last && is_closed(g, d->columns, column, d->point)));
    if (last)
        forbid(d, column + 1, column + 1);
}

static void scan_row(const diagram *d, uint32_t low, uint32_t high)
{
    const btt_verdict verdict =
        btt_judge_ball(d->group, btt_ruler_ball(d->columns, low, high), d->point);
    if (!btt_proof_spend(d->group->proof, 1) || verdict == BTT_ALLOWED)
        return;
    if (verdict == BTT_FORBIDDEN) {
        forbid(d, low, high);
    } else if (high - low == 1) {
        scan_stretch(d, low);
    } else {
        scan_row(d, low, (low + high) / 2);
        scan_row(d, (low + high) / 2, high);
    }
}

static strip *obstacle_of(strip *strips, uint32_t i)
{
    while (strips[i].parent != i)
        i = strips[i].parent = strips[strips[i].parent].parent;
    return &strips[i];
}

/* Whether a column is forbidden all the way from a strip to one in the next row. */
static bool are_joined(const diagram *d, const strip *below, const strip *above)
{
    const uint32_t first = below->first > above->first ? below->first : above->first;
    const uint32_t last = below->last < above->last ? below->last : above->last;
    const uint32_t columns[] = {(first + last) / 2, first, last};
    for (size_t k = 0; k < 3 && first <= last && btt_proof_spend(d->group->proof, 4); k++)
        if (is_closed(d->group, d->rows, below->row, d->columns->ticks.at[columns[k]].place.point))
            return true;
    return false;
}

/* Joins the strips from `middle` on to those of the row before, which start at `begin`. */
static void join_rows(const diagram *d, uint32_t begin, uint32_t middle)
{
    strip *strips = d->group->strips.at;
    for (uint32_t i = begin, j = middle; i < middle && j < d->group->strips.count;) {
        if (are_joined(d, &strips[i], &strips[j])) {
            strips[i].is_implied[ROW_FIRST] |= strips[j].first <= strips[i].first;
            strips[j].is_implied[COLUMN_FIRST] |= strips[i].last >= strips[j].last;
            strip *a = obstacle_of(strips, i);
            strip *b = obstacle_of(strips, j);
            a->parent = b->parent = a < b ? a->parent : b->parent;
        }
        ++*(strips[i].last < strips[j].last ? &i : &j);
    }
}

/* No one passes a tick before all have started, or after all have arrived. */
static void weigh_sides(const diagram *d, const strip *s, strip *obstacle)
{
    obstacle->is_forced[ROW_FIRST] |= s->row == 0 || s->last == btt_ruler_last(d->columns);
    obstacle->is_forced[COLUMN_FIRST] |= s->first == 0 || s->row == btt_ruler_last(d->rows);
    const bool is_later =
        d->rows->ticks.at[s->row].time > d->columns->ticks.at[(s->first + s->last) / 2].time;
    obstacle->votes += (is_later ? 1 : -1) * (int64_t)(s->last - s->first + 1);
}

static void add_wait(const diagram *d, const strip *s, uint32_t side, uint32_t literal)
{
    btt_group *g = d->group;
    if (s->is_implied[side] || !BTT_ROOM(g->proof, g->waits, 1))
        return;
    btt_tick *waiting =
        side == ROW_FIRST ? &d->columns->ticks.at[s->first] : &d->rows->ticks.at[s->row];
    g->waits.at[g->waits.count] =
        (btt_wait){d->members[side], side == ROW_FIRST ? s->row : s->last, literal, waiting->waits};
    waiting->waits = g->waits.count++;
}

static void add_waits(const diagram *d)
{
    btt_group *g = d->group;
    strip *strips = g->strips.at;
    for (uint32_t i = 0; i < g->strips.count && btt_proof_spend(g->proof, 2); i++)
        weigh_sides(d, &strips[i], obstacle_of(strips, i));
    for (uint32_t i = 0; i < g->strips.count && btt_proof_spend(g->proof, 4); i++) {
        strip *obstacle = obstacle_of(strips, i);
        const bool *is_forced = obstacle->is_forced;
        if (is_forced[ROW_FIRST] && is_forced[COLUMN_FIRST]) {
            btt_clauses_add(&g->clauses, NULL, 0);
        } else if (is_forced[ROW_FIRST] || is_forced[COLUMN_FIRST]) {
            add_wait(d, &strips[i], is_forced[COLUMN_FIRST], BTT_ALWAYS);
        } else {
            if (obstacle == &strips[i]) {
                obstacle->variable = g->clauses.variables.count;
                btt_clauses_add_variable(&g->clauses, obstacle->votes > 0);
            }
            for (uint32_t side = 0; side < 2; side++)
                add_wait(d, &strips[i], side, 2 * obstacle->variable + side);
        }
    }
}

static void search_pair(btt_group *g, uint32_t a, uint32_t b)
{
    diagram d = {.group = g, .members = {a, b}, .rows = &g->rulers[a], .columns = &g->rulers[b]};
    g->strips.count = 0;
    for (uint32_t begin = 0; d.row < d.rows->ticks.count && !g->proof->abandoned; d.row++) {
        const uint32_t middle = g->strips.count;
        d.point = d.rows->ticks.at[d.row].place.point;
        scan_row(&d, 0, btt_ruler_last(d.columns));
        join_rows(&d, begin, middle);
        begin = middle;
    }
    add_waits(&d);
}

void btt_find_obstacles(btt_group *g)
{
    btt_clauses_clear(&g->clauses);
    if (!btt_clauses_add_variable(&g->clauses, false))
        return;
    btt_clauses_add(&g->clauses, &(uint32_t){BTT_ALWAYS}, 1);
    g->waits.count = 0;
    for (uint32_t a = 0; a < g->count; a++) {
        for (uint32_t i = 0; i < g->rulers[a].ticks.count; i++)
            g->rulers[a].ticks.at[i].waits = BTT_NO_ITEM;
        /* Each row is a search, so the shorter ruler gives the rows. */
        for (uint32_t b = 0; b < a && !g->clauses.is_refuted; b++) {
            const bool is_shorter = g->rulers[a].ticks.count < g->rulers[b].ticks.count;
            search_pair(g, is_shorter ? a : b, is_shorter ? b : a);
        }
    }
}
