#include "identifier.h"

#include "identifier_table.h"

#include <stddef.h>

typedef enum character_class {
    OTHER,
    LETTER,
    DIGIT
} character_class;

static character_class ascii_class(uint32_t byte)
{
    if ((byte | 0x20) - 'a' < 26 || byte == '_')
        return LETTER;
    return byte - '0' < 10 ? DIGIT : OTHER;
}

static character_class class_of(uint32_t code_point)
{
    if (code_point < 0x80)
        return ascii_class(code_point);
    size_t low = 0;
    size_t high = sizeof identifier_runs / sizeof *identifier_runs;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (identifier_runs[middle] >> 4 <= code_point)
            low = middle;
        else
            high = middle;
    }
    return (character_class)(identifier_runs[low] & 0xF);
}

bool sc_is_letter(uint32_t code_point)
{
    return class_of(code_point) == LETTER;
}

bool sc_is_digit(uint32_t code_point)
{
    return class_of(code_point) == DIGIT;
}

/* The class of the sequence of several bytes at *at, which it passes. */
static character_class take_sequence(const char **at, const char *end)
{
    const uint32_t lead = (unsigned char)*(*at)++;
    if (lead < 0xC2 || lead > 0xF4)
        return OTHER;
    const unsigned tail = 1U + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t code_point = lead & (0x3FU >> tail);
    for (unsigned i = 0; i < tail; i++) {
        if (*at == end || ((unsigned char)**at & 0xC0) != 0x80)
            return OTHER;
        code_point = code_point << 6 | ((unsigned char)*(*at)++ & 0x3FU);
    }
    const bool overlong = tail > 1 && code_point < (tail == 2 ? 0x800U : 0x10000U);
    return overlong ? OTHER : class_of(code_point);
}

const char *sc_identifier_end(const char *at, const char *end)
{
    const char *const start = at;
    while (at < end) {
        const char *next = at;
        const character_class found = (unsigned char)*at < 0x80
                                          ? ascii_class((unsigned char)*next++)
                                          : take_sequence(&next, end);
        if (found == OTHER || (found == DIGIT && at == start))
            break;
        at = next;
    }
    return at;
}
