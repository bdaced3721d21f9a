#include "app/formats/source.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A longer file name loses its start, so that the cause always fits in the message. */
enum { MAX_NAME = 600 };

void btt_report(const btt_source *source, size_t line, const char *format, ...)
{
    char cause[384];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    const size_t length = strlen(source->file);
    const bool cut = length > MAX_NAME;
    const char *name = source->file + (cut ? length - MAX_NAME : 0);
    while (cut && (*name & 0xC0) == 0x80) /* inside a character */
        name++;

    char place[24] = "";
    if (line > 0)
        snprintf(place, sizeof place, ":%zu", line);
    snprintf(source->error->message, sizeof source->error->message, "%s%.*s%s: %s",
             cut ? "..." : "", MAX_NAME, name, place, cause);
}

static bool fail_with_errno(const btt_source *source)
{
    const int code = errno;
    char reason[128] = "unknown error";
    (void)strerror_r(code, reason, sizeof reason);
    return BTT_FAIL(source, 0, "cannot be read: %s", reason);
}

static bool read_all(const btt_source *source, int descriptor, btt_bytes *bytes)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return fail_with_errno(source);
    if (S_ISDIR(status.st_mode))
        return BTT_FAIL(source, 0, "is a directory, not a file");
    if (!S_ISREG(status.st_mode))
        return BTT_FAIL(source, 0, "is a pipe or a device, not a regular file");
    if (status.st_size > BTT_IO_MAX_BYTES)
        return BTT_FAIL(source, 0, "is larger than the limit of %d MiB", BTT_IO_MAX_BYTES >> 20);

    const size_t size = (size_t)status.st_size;
    bytes->data = malloc(size + 1);
    if (!bytes->data)
        return BTT_FAIL(source, 0, "out of memory");
    while (bytes->size < size) {
        const ssize_t count = read(descriptor, bytes->data + bytes->size, size - bytes->size);
        if (count > 0)
            bytes->size += (size_t)count;
        else if (count == 0)
            return BTT_FAIL(source, 0, "shrank while it was being read");
        else if (errno != EINTR)
            return fail_with_errno(source);
    }
    return size > 0 || BTT_FAIL(source, 0, "is empty");
}

bool btt_load(const btt_source *source, btt_bytes *bytes)
{
    *bytes = (btt_bytes){0};
    /* Without O_NONBLOCK, opening a pipe would wait for a writer. */
    const int descriptor = open(source->file, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_with_errno(source);
    const bool ok = read_all(source, descriptor, bytes);
    close(descriptor);
    if (!ok) {
        free(bytes->data);
        *bytes = (btt_bytes){0};
    }
    return ok;
}
