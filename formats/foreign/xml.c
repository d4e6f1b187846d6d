/* Recognizes XML: it starts with "<?" or "<!", or has a tag at the start of every line. */
#include "lines.h"

static bool has_only_tags(line_walk *walk)
{
    while (foreign_next_line(walk)) {
        if (*walk->line.data != '<')
            return false;
    }
    return true;
}

static int recognize(const cfgmux_sample *sample, cfgmux_sign *sign)
{
    line_walk walk = foreign_lines(sample->input);
    if (!foreign_next_line(&walk) || *walk.line.data != '<')
        return CFGMUX_BID_NONE;
    const char *first = walk.line.data;
    const bool is_declaration = first[1] == '?' || first[1] == '!';
    if (!is_declaration && !(cfgmux_is_letter(first[1]) && has_only_tags(&walk)))
        return CFGMUX_BID_NONE;
    *sign = (cfgmux_sign){.what = "XML", .at = first, .unreadable = true};
    return CFGMUX_BID_STRONG;
}

const cfgmux_format xml_recognizer = {
    .version = CFGMUX_FORMAT_VERSION, .name = "xml", .recognize = recognize};
