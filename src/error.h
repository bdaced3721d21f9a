/* Fills the caller's btt_error. */
#ifndef BTT_ERROR_H
#define BTT_ERROR_H

#include <btt/btt.h>

/* Returns `code`. `error` may be NULL. */
#if defined(__GNUC__)
__attribute__((format(printf, 3, 4)))
#endif
btt_code
btt_fail(btt_error *error, btt_code code, const char *format, ...);

#endif
