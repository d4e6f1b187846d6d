#include "os/code_page.h"

#include <windows.h>

enum {
    LAST_ALIAS = 3, /* up to here, a number stands for the page of the user's locale */
    US_ASCII = 20127
};

bool os_code_page_is_usable(unsigned page)
{
    const bool shifts = (page >= 50220 && page <= 50229) || page == 52936 ||
                        (page >= 57002 && page <= 57011) || page == CP_UTF7;
    return page > LAST_ALIAS && !shifts && IsValidCodePage(page);
}

size_t os_code_page_decode(unsigned page, const char *bytes, size_t length, uint32_t *code_point)
{
    /* Windows would read such a byte without its high bit. */
    if (page == US_ASCII && bytes[0] & 0x80)
        return 0;
    for (size_t taken = 1; taken <= length && taken <= OS_LONGEST_CHARACTER; taken++) {
        wchar_t wide[2];
        const int count =
            MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes, (int)taken, wide, 2);
        if (count == 0)
            continue;
        const bool is_pair = count == 2 && IS_SURROGATE_PAIR(wide[0], wide[1]);
        *code_point = is_pair ? 0x10000 + ((wide[0] & 0x3FFU) << 10 | (wide[1] & 0x3FFU)) : wide[0];
        return count == 1 || is_pair ? taken : 0;
    }
    return 0;
}

size_t os_code_page_encode(unsigned page, uint32_t code_point, char bytes[OS_LONGEST_CHARACTER])
{
    const bool is_pair = code_point > 0xFFFF;
    const wchar_t wide[2] = {(wchar_t)(is_pair ? 0xD7C0 + (code_point >> 10) : code_point),
                             (wchar_t)(0xDC00 | (code_point & 0x3FF))};
    return (size_t)WideCharToMultiByte(page, 0, wide, 1 + is_pair, bytes, OS_LONGEST_CHARACTER,
                                       NULL, NULL);
}
