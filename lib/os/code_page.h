/* The code pages of Windows, a character at a time. Other systems have iconv and lack this. */
#ifndef CFGMUX_OS_CODE_PAGE_H
#define CFGMUX_OS_CODE_PAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* cmake/internal_names.h has only the names of a POSIX build. */
#define os_code_page_decode cfgmux__os_code_page_decode
#define os_code_page_encode cfgmux__os_code_page_encode
#define os_code_page_is_usable cfgmux__os_code_page_is_usable

enum {
    OS_LONGEST_CHARACTER = 4
};

/* Whether the system has the page, and it has no shift states. */
bool os_code_page_is_usable(unsigned page);

/* Returns the length of the character that starts the bytes: 0 if it is invalid or cut short. */
size_t os_code_page_decode(unsigned page, const char *bytes, size_t length, uint32_t *code_point);

/* Returns the number of bytes, or 0. They may stand for a look-alike, or for '?'. */
size_t os_code_page_encode(unsigned page, uint32_t code_point, char bytes[OS_LONGEST_CHARACTER]);

#endif
