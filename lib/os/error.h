/* The system's words for a failure. Throughout lib/os, a function that returns int gives 0 or an
 * errno value, and reports nothing. Names and texts are UTF-8 on Windows, and any bytes elsewhere.
 */
#ifndef CFGMUX_OS_ERROR_H
#define CFGMUX_OS_ERROR_H

#include <stddef.h>

/* Safe from many threads. It fails if the error is unknown or its words do not fit. */
int os_error_text(int error, char *text, size_t size);

#endif
