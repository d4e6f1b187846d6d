#include "old_lines.h"

#include "words.h"

ini_line ini_take_line(ini_lines *rest)
{
    ini_line taken = {rest->at, ini_skip_space(rest->rules, rest->at, rest->end), NULL, NULL};
    const char *at = taken.text;
    for (; at < rest->end && !cfgmux_is_newline(*at); at++) {
        if (rest->has_inline_comments && !taken.text_end && at > taken.text &&
            cfgmux_is_blank(at[-1]) && ini_is_in(*at, rest->rules->trailing_comments))
            taken.text_end = at;
    }
    taken.end = at;
    taken.text_end = ini_trim_space(rest->rules, taken.text, taken.text_end ? taken.text_end : at);
    rest->at = at == rest->end ? NULL : at + 1 + (at + 1 < rest->end && CFGMUX_AT(at, "\r\n"));
    return taken;
}

void ini_put_comments(cfgmux_output *output, ini_lines *from, const char *until)
{
    while (from->at && (!until || from->at < until)) {
        const ini_line taken = ini_take_line(from);
        if (ini_is_comment(from, &taken)) {
            ini_put_newline(output);
            ini_put_between(output, taken.start, taken.end);
        }
    }
}
