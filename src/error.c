#include "error.h"

#include <stdarg.h>
#include <stdio.h>

btt_code btt_fail(btt_error *error, btt_code code, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
        error->code = code;
    }
    return code;
}
