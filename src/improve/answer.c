#include "improve/answer.h"

#include "base/validity.h"
#include "improve/ease.h"

enum { LOCATE_HALVINGS = 32, MOST_CUTS = 3 };

/* A descent that gains less than this share of the exposure is not tried again. */
static const double LEAST_GAIN = 0.02;

static bool take(btt_answer *a, btt_path *path, double limit)
{
    btt_editor *e = a->shortener.editor;
    if (!btt_rate(e->scanner, path, BTT_VERIFY) || btt_path_cost(path) > limit ||
        !btt_inspect(e->scanner, path) || !btt_path_copy(e->world, &a->sealed, path) ||
        !btt_edit_seal(e, &a->sealed))
        return false;

    /* A peak that has become a waypoint leaves two new edges, which are the old one but for a car.
     */
    if (e->world->space.blend && !btt_inspect(e->scanner, &a->sealed) &&
        !btt_path_copy(e->world, &a->sealed, path))
        return false;
    const double cost = btt_path_cost(&a->sealed);
    if (cost > limit || cost == INFINITY)
        return false;

    double fraction;
    const size_t edge = btt_rate_peak(e->scanner, &a->sealed, LOCATE_HALVINGS, &fraction);
    const btt_weight weight = btt_weight_for(e->world, cost);
    if (weight.pole != 0)
        btt_exposure_forget(&a->sealed);
    const double exposure = btt_path_exposure(e->scanner, &weight, &a->sealed);
    if (e->world->halt)
        return false;
    btt_path_swap(&a->best, &a->sealed);
    a->bottleneck = (double)(edge - 1) + fraction;
    a->exposure = exposure;
    a->is_new = true;
    return true;
}

bool btt_answer_offer(btt_answer *a, btt_path *path)
{
    return take(a, path, btt_path_cost(&a->best));
}

bool btt_answer_replace(btt_answer *a, btt_path *path)
{
    if (!take(a, path, INFINITY))
        return false;
    btt_path_clear(&a->draft);
    return true;
}

void btt_answer_forget(btt_answer *a)
{
    btt_path_clear(&a->best);
    btt_path_clear(&a->draft);
}

static btt_weight weight_of(const btt_answer *a)
{
    return btt_weight_for(a->shortener.editor->world, a->eases ? a->limit : -INFINITY);
}

/* With forbidden states about, a skim saves nothing. */
static btt_terms terms_of(const btt_answer *a)
{
    const bool has_cliffs = a->shortener.editor->scanner->slope == INFINITY;
    return (btt_terms){a->limit, a->limit,
                       a->is_wary || has_cliffs ? BTT_VERIFY : BTT_SKIM_AND_CLIMB, true};
}

static void begin_draft(btt_answer *a, const btt_path *path, double limit)
{
    btt_world *w = a->shortener.editor->world;
    btt_path_copy(w, &a->draft, path);
    btt_exposure_forget(&a->draft);
    a->limit = limit;
    a->descends = btt_can_descend(w);
}

/* Verifies the draft. If a skim has hidden a rise, it starts again from `origin`, without skims. */
static bool verify_draft(btt_answer *a, const btt_path *origin)
{
    if (!btt_rate(a->shortener.editor->scanner, &a->draft, BTT_VERIFY))
        return false;
    if (btt_path_cost(&a->draft) <= a->limit || a->is_wary)
        return true;
    a->is_wary = true;
    begin_draft(a, origin, btt_path_cost(origin));
    return false;
}

/* A draft that has failed its inspection is of no more use. */
static bool offer_draft(btt_answer *a)
{
    const bool is_taken = btt_answer_offer(a, &a->draft);
    if (is_taken && btt_path_cost(&a->best) < a->limit) {
        a->limit = btt_path_cost(&a->best);
        btt_exposure_forget(&a->draft);
    }
    if (btt_path_cost(&a->draft) == INFINITY)
        btt_path_clear(&a->draft);
    return is_taken;
}

void btt_answer_reopen(btt_answer *a)
{
    begin_draft(a, &a->best, btt_path_cost(&a->best));
    a->draft_leads = true;
}

void btt_answer_draft(btt_answer *a, btt_path *path, double limit, bool urgent)
{
    btt_editor *e = a->shortener.editor;

    /* A path to be eased is not pruned. It is looked at in place, so that the next draft need only
     * look at what has changed. */
    const bool prunes = !a->eases || !btt_is_exposed(e->world, limit);
    if (!prunes && urgent &&
        !(btt_rate(e->scanner, path, BTT_VERIFY) && btt_inspect(e->scanner, path)))
        return;
    begin_draft(a, path, limit);
    a->draft_leads = urgent;
    if (e->world->halt)
        return;
    if (prunes)
        btt_edit_prune(e, &a->draft, terms_of(a));
    verify_draft(a, path);
    if (!urgent)
        return;
    btt_rate_top(e->scanner, &a->draft);
    if (e->world->halt)
        return;
    a->limit = btt_path_cost(&a->draft);
    if (offer_draft(a) || e->world->halt)
        return;
    if (btt_answer_offer(a, path))
        btt_answer_reopen(a);
    else
        btt_path_clear(&a->draft);
}

/* Returns whether another pass is likely to pay. */
static bool improve_draft(btt_answer *a)
{
    btt_scanner *scanner = a->shortener.editor->scanner;
    const btt_weight weight = weight_of(a);
    if (weight.ample == INFINITY || !a->descends)
        return btt_shorten_sweep(&a->shortener, &a->draft, &weight, terms_of(a));

    const double before = btt_path_exposure(scanner, &weight, &a->draft);
    const bool is_whole = btt_ease_pass(a->descent, &a->draft, a->limit);
    const bool has_paid =
        btt_path_exposure(scanner, &weight, &a->draft) < before * (1 - LEAST_GAIN);

    /* Calls that are all too short for a descent are left to the random moves, which add up. */
    a->cuts = scanner->world->halt ? a->cuts + 1 : 0;
    a->descends = scanner->world->halt ? a->cuts < MOST_CUTS : has_paid;
    return has_paid || !is_whole || scanner->world->any_monotone;
}

void btt_answer_tidy(btt_answer *a)
{
    const btt_world *w = a->shortener.editor->world;
    const bool unfinished = improve_draft(a);
    if (w->halt || (unfinished && !a->draft_leads))
        return;
    if (!verify_draft(a, &a->best))
        return;
    const bool changed = !a->draft_leads ||
                         fabs(btt_path_length(&a->draft) / btt_path_length(&a->best) - 1) > 1e-12 ||
                         btt_path_count(&a->draft) < btt_path_count(&a->best);
    if (changed)
        offer_draft(a);
    if (w->halt)
        return;

    /* Validity is now checked more finely, so the same fault will not come again for long. */
    if (btt_answer_is_tidy(a) && a->draft_leads && btt_path_count(&a->best) > 0)
        btt_answer_reopen(a);
    else if (!unfinished)
        btt_path_clear(&a->draft);
}

void btt_answer_free(btt_answer *a)
{
    btt_world *w = a->shortener.editor->world;
    btt_path_free(w, &a->best);
    btt_path_free(w, &a->draft);
    btt_path_free(w, &a->sealed);
    btt_shortener_free(&a->shortener);
}
