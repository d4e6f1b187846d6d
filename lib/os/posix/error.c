/* _GNU_SOURCE would choose a strerror_r that returns a pointer. */
#undef _GNU_SOURCE

#include "os/error.h"

#include <string.h>

int os_error_text(int error, char *text, size_t size)
{
    return strerror_r(error, text, size);
}
