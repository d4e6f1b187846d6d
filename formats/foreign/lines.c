#include "lines.h"

/* In a longer text, a search to its end takes more time than a walk through its first lines. */
enum {
    MOST_BYTES_SEARCHED = 256 * 1024
};

const char *foreign_comment_end(const char *at)
{
    if (*at == '#' || *at == ';' || CFGMUX_AT(at, "//"))
        return cfgmux_find_line_end(at);
    /* With a letter or a dot after the star, it is a pattern for files. */
    if (!CFGMUX_AT(at, "/*") || (uint8_t)at[2] > '*')
        return NULL;
    const char *close = strstr(at, "*/");
    return close ? close + 2 : NULL;
}

bool foreign_next_line(line_walk *walk)
{
    return foreign_next_line_inline(walk);
}

bool foreign_next_line_with(line_walk *walk, const cfgmux_input *input, char byte)
{
    const size_t left = (size_t)(input->end - walk->rest);
    if (left <= MOST_BYTES_SEARCHED && !memchr(walk->rest, byte, left))
        return false;
    while (foreign_next_line(walk)) {
        if (memchr(walk->line.data, byte, walk->line.length))
            return true;
    }
    return false;
}
