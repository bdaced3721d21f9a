/* Conflict-driven clause learning, with two watched literals and saved sides. The variable to
 * decide next is the one that a conflict named last. */
#include "maps/curves/clauses.h"

/* The words of a clause in the store. Its first two literals are watched, and each has a link to
 * the next clause that watches the same literal. */
enum { SIZE = 0, LINKS = 1, LITERALS = 3 };

static inline btt_variable *variable_of(const btt_clauses *c, uint32_t literal)
{
    return &c->variables.at[literal / 2];
}

static inline bool is_true(const btt_clauses *c, uint32_t literal)
{
    return variable_of(c, literal)->is_set && btt_clauses_holds(c, literal);
}

static inline bool is_false(const btt_clauses *c, uint32_t literal)
{
    return is_true(c, literal ^ 1);
}

static void set(btt_clauses *c, uint32_t literal, uint32_t reason)
{
    btt_variable *v = variable_of(c, literal);
    v->is_set = true;
    v->side = literal % 2;
    v->reason = reason;
    v->depth = c->depth;
    c->trail.at[c->trail.count++] = literal;
}

static void back_to(btt_clauses *c, uint32_t depth)
{
    for (; c->trail.count > 0; c->trail.count--) {
        const uint32_t literal = c->trail.at[c->trail.count - 1];
        btt_variable *v = variable_of(c, literal);
        if (v->depth <= depth)
            break;
        v->is_set = false;
        if (c->cursor == BTT_NO_ITEM || v->stamp > c->variables.at[c->cursor].stamp)
            c->cursor = literal / 2;
    }
    c->followed = c->followed < c->trail.count ? c->followed : c->trail.count;
    c->depth = depth;
}

static void bring_to_front(btt_clauses *c, uint32_t index)
{
    btt_variable *all = c->variables.at;
    btt_variable *v = &all[index];
    if (index != c->newest) {
        if (v->older != BTT_NO_ITEM)
            all[v->older].newer = v->newer;
        if (v->newer != BTT_NO_ITEM)
            all[v->newer].older = v->older;
        if (c->newest != BTT_NO_ITEM)
            all[c->newest].newer = index;
        v->older = c->newest;
        v->newer = BTT_NO_ITEM;
        v->stamp = ++c->stamp;
    }
    c->cursor = c->newest = index;
}

static void watch(btt_clauses *c, uint32_t clause, size_t k)
{
    uint32_t *words = c->store.at + clause;
    const uint32_t literal = words[LITERALS + k];
    uint32_t *first = &variable_of(c, literal)->watchers[literal % 2];
    words[LINKS + k] = *first;
    *first = clause;
}

/* Keeps the lesson as a clause, or sets its literal if it has only one. With `is_forcing`, all but
 * its first literal are false. */
static void keep_lesson(btt_clauses *c, bool is_forcing)
{
    const uint32_t size = c->lesson.count;
    const uint32_t clause = c->store.count;
    if (size > 1) {
        if (!BTT_ROOM(c->proof, c->store, LITERALS + size))
            return;
        c->store.count += LITERALS + size;
        c->store.at[clause + SIZE] = size;
        memcpy(c->store.at + clause + LITERALS, c->lesson.at, size * sizeof *c->lesson.at);
        watch(c, clause, 0);
        watch(c, clause, 1);
    }
    if (size == 1 || is_forcing)
        set(c, c->lesson.at[0], clause);
}

/* Visits the clauses that watch a literal which has turned false. Returns one that fails. */
static uint32_t follow(btt_clauses *c, uint32_t literal)
{
    for (uint32_t *link = &variable_of(c, literal)->watchers[literal % 2]; *link != BTT_NO_ITEM;) {
        const uint32_t clause = *link;
        uint32_t *words = c->store.at + clause;
        uint32_t *literals = words + LITERALS;
        const size_t k = literals[1] == literal;
        const uint32_t other = literals[1 - k];
        uint32_t spare = is_true(c, other) ? words[SIZE] : 2;
        while (spare < words[SIZE] && is_false(c, literals[spare]))
            spare++;
        btt_proof_spend(c->proof, 2);
        if (spare < words[SIZE]) {
            literals[k] = literals[spare];
            literals[spare] = literal;
            *link = words[LINKS + k];
            watch(c, clause, k);
            continue;
        }
        if (is_false(c, other))
            return clause;
        if (!is_true(c, other))
            set(c, other, clause);
        link = &words[LINKS + k];
    }
    return BTT_NO_ITEM;
}

/* Resolves a failed clause until it has one literal of the present depth, which it puts first. */
static void draw_lesson(btt_clauses *c, uint32_t clause)
{
    c->lesson.count = 1;
    uint32_t place = c->trail.count;
    uint32_t pivot = BTT_NO_ITEM;
    for (uint32_t open = 0; pivot == BTT_NO_ITEM || open > 0; open--) {
        const uint32_t *words = c->store.at + clause;
        btt_proof_spend(c->proof, 2 * (uint64_t)words[SIZE]);
        for (uint32_t i = 0; i < words[SIZE]; i++) {
            const uint32_t literal = words[LITERALS + i];
            btt_variable *v = variable_of(c, literal);
            if (literal == pivot || v->is_seen || v->depth == 0)
                continue;
            v->is_seen = true;
            bring_to_front(c, literal / 2);
            if (v->depth == c->depth)
                open++;
            else
                c->lesson.at[c->lesson.count++] = literal;
        }
        do
            pivot = c->trail.at[--place];
        while (!variable_of(c, pivot)->is_seen);
        variable_of(c, pivot)->is_seen = false;
        clause = variable_of(c, pivot)->reason;
    }
    c->lesson.at[0] = pivot ^ 1;
}

static void learn(btt_clauses *c, uint32_t clause)
{
    draw_lesson(c, clause);
    uint32_t *literals = c->lesson.at;
    uint32_t depth = 0;
    for (uint32_t i = 1; i < c->lesson.count; i++) {
        const uint32_t literal = literals[i];
        btt_variable *v = variable_of(c, literal);
        v->is_seen = false;
        if (v->depth > depth) {
            depth = v->depth;
            literals[i] = literals[1];
            literals[1] = literal;
        }
    }
    back_to(c, depth);
    keep_lesson(c, true);
}

bool btt_clauses_solve(btt_clauses *c)
{
    while (!c->is_refuted && btt_proof_spend(c->proof, 2)) {
        if (c->followed < c->trail.count) {
            const uint32_t failed = follow(c, c->trail.at[c->followed++] ^ 1);
            if (failed != BTT_NO_ITEM && c->depth == 0)
                c->is_refuted = true;
            else if (failed != BTT_NO_ITEM)
                learn(c, failed);
            continue;
        }
        while (c->cursor != BTT_NO_ITEM && c->variables.at[c->cursor].is_set)
            c->cursor = c->variables.at[c->cursor].older;
        if (c->cursor == BTT_NO_ITEM) {
            back_to(c, 0);
            return true;
        }
        c->depth++;
        set(c, 2 * c->cursor + c->variables.at[c->cursor].side, BTT_NO_ITEM);
    }
    return false;
}

void btt_clauses_add(btt_clauses *c, const uint32_t *literals, uint32_t count)
{
    c->lesson.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (is_true(c, literals[i]))
            return;
        if (!is_false(c, literals[i])) {
            c->lesson.at[c->lesson.count++] = literals[i];
            bring_to_front(c, literals[i] / 2);
        }
    }
    if (c->lesson.count == 0)
        c->is_refuted = true;
    else
        keep_lesson(c, false);
}

bool btt_clauses_add_variable(btt_clauses *c, bool side)
{
    /* Neither the trail nor a lesson names a variable twice. */
    const size_t count = (size_t)c->variables.count + 1;
    if (!BTT_ROOM(c->proof, c->variables, 1) || !BTT_ROOM(c->proof, c->trail, count) ||
        !BTT_ROOM(c->proof, c->lesson, count))
        return false;
    c->variables.at[c->variables.count++] = (btt_variable){.watchers = {BTT_NO_ITEM, BTT_NO_ITEM},
                                                           .older = BTT_NO_ITEM,
                                                           .newer = BTT_NO_ITEM,
                                                           .side = side};
    return true;
}

void btt_clauses_clear(btt_clauses *c)
{
    c->variables.count = c->store.count = c->trail.count = c->lesson.count = 0;
    c->followed = c->depth = 0;
    c->newest = c->cursor = BTT_NO_ITEM;
    c->is_refuted = false;
}

void btt_clauses_release(btt_clauses *c)
{
    free(c->variables.at);
    free(c->store.at);
    free(c->trail.at);
    free(c->lesson.at);
}
