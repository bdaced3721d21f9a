#include "improve/answer.h"

enum { LOCATE_HALVINGS = 32 };

static bool take(btt_answer *a, const btt_path *path, double limit)
{
    btt_editor *e = a->shortener.editor;
    if (!btt_path_copy(e->world, &a->sealed, path) || !btt_edit_seal(e, &a->sealed))
        return false;
    const double cost = btt_path_cost(&a->sealed);
    if (cost > limit || cost == INFINITY)
        return false;
    double fraction;
    const size_t edge = btt_rate_peak(e->scanner, &a->sealed, LOCATE_HALVINGS, &fraction);
    if (e->world->halt)
        return false;
    btt_path_swap(&a->best, &a->sealed);
    a->bottleneck = (double)(edge - 1) + fraction;
    a->is_new = true;
    return true;
}

bool btt_answer_offer(btt_answer *a, const btt_path *path)
{
    return take(a, path, btt_path_cost(&a->best));
}

bool btt_answer_replace(btt_answer *a, const btt_path *path)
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

/* With forbidden states about, a skim saves nothing. */
static btt_care care_of(const btt_answer *a)
{
    const bool has_cliffs = a->shortener.editor->scanner->slope == INFINITY;
    return a->is_wary || has_cliffs ? BTT_VERIFY : BTT_SKIM_AND_CLIMB;
}

/* Verifies the draft. If a skim has hidden a rise, it starts again from `origin`, without skims. */
static bool verify_draft(btt_answer *a, const btt_path *origin)
{
    btt_editor *e = a->shortener.editor;
    if (!btt_rate(e->scanner, &a->draft, BTT_VERIFY))
        return false;
    if (btt_path_cost(&a->draft) <= a->limit || a->is_wary)
        return true;
    a->is_wary = true;
    btt_path_copy(e->world, &a->draft, origin);
    a->limit = btt_path_cost(origin);
    return false;
}

void btt_answer_draft(btt_answer *a, const btt_path *path, double limit, bool urgent)
{
    btt_editor *e = a->shortener.editor;
    if (!btt_path_copy(e->world, &a->draft, path))
        return;
    a->limit = limit;
    a->draft_leads = urgent;
    btt_edit_prune(e, &a->draft, (btt_terms){limit, limit, care_of(a)});
    verify_draft(a, path);
    if (!urgent)
        return;
    btt_rate_top(e->scanner, &a->draft);
    if (e->world->halt)
        return;
    a->limit = btt_path_cost(&a->draft);
    if (btt_answer_offer(a, &a->draft) || btt_answer_offer(a, path))
        a->limit = btt_min(a->limit, btt_path_cost(&a->best));
}

void btt_answer_reopen(btt_answer *a)
{
    btt_path_copy(a->shortener.editor->world, &a->draft, &a->best);
    a->limit = btt_path_cost(&a->best);
    a->draft_leads = true;
}

void btt_answer_tidy(btt_answer *a)
{
    const btt_world *w = a->shortener.editor->world;
    const double length = btt_path_length(&a->draft);
    const bool unfinished = btt_shorten_sweep(&a->shortener, &a->draft, a->limit, care_of(a));
    if (unfinished && !a->draft_leads)
        return;
    if (!verify_draft(a, &a->best))
        return;
    const bool changed = !a->draft_leads || btt_path_length(&a->draft) != length ||
                         btt_path_count(&a->draft) < btt_path_count(&a->best);
    if (changed && btt_answer_offer(a, &a->draft))
        a->limit = btt_min(a->limit, btt_path_cost(&a->best));
    if (!unfinished && !w->halt)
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
