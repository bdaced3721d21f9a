/* Bounds the cost between samples, from how fast it can change. */
#ifndef BTT_BASE_PROOF_H
#define BTT_BASE_PROOF_H

#include "base/scanner.h"

/* Several edges are proved together, since only the highest cost among them matters, and since
 * that fills the batches. */
static inline void btt_proof_begin(btt_scanner *scanner)
{
    scanner->cases.count = scanner->spans.count = 0;
}

/* Adds an edge, of which `edge` holds what has been seen so far. Its states and `edge` must stay in
 * place until the proof has run. Its `change` is the problem's own, or else a guess. */
void btt_proof_add(btt_scanner *scanner, const btt_edge_query *query, btt_edge *edge);

/* Samples the edges until none can hide much more than the highest cost seen or `floor`, and
 * returns the higher of those two. Sets their ceilings, unless that is above `limit`, or the slope
 * is a guess or turns out false. */
double btt_proof_run(btt_scanner *scanner, btt_care care, double floor, double limit);

#endif
