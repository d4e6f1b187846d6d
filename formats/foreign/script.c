/* Recognizes a shell script by its commands, and any other script by its "#!" line. */
#include "ini_values.h"

#include <cfgmux/spelling.h>

#define LINE_IS(line, literal) ((line).length == sizeof(literal) - 1 && LINE_STARTS(line, literal))

CFGMUX_RARE bool starts_with_if(cfgmux_text line)
{
    if (!LINE_STARTS(line, "if "))
        return false;
    const cfgmux_text condition = {line.data + 3, line.length - 3};
    return LINE_STARTS(condition, "[ ") || LINE_STARTS(condition, "[[ ") ||
           LINE_STARTS(condition, "test ") || LINE_STARTS(condition, "! ");
}

static bool starts_like_command(cfgmux_text line)
{
    switch (*line.data) {
    case '.':
        return LINE_STARTS(line, ". /") || LINE_STARTS(line, ". $") || LINE_STARTS(line, ". \"");
    case '[':
        return LINE_STARTS(line, "[ -");
    case 'e':
        return LINE_STARTS(line, "eval ") || LINE_IS(line, "esac");
    case 'f':
        return LINE_IS(line, "fi");
    case 'i':
        return starts_with_if(line);
    case 's':
        return LINE_STARTS(line, "set -") || LINE_STARTS(line, "source /") ||
               LINE_STARTS(line, "source $");
    case 't':
        return LINE_STARTS(line, "test -") || LINE_IS(line, "then");
    case 'u':
        return LINE_STARTS(line, "unset ") || LINE_STARTS(line, "ulimit -");
    default:
        return false;
    }
}

static bool ends_like_command(cfgmux_text line)
{
    switch (line.data[line.length - 1]) {
    case 'e':
        return LINE_ENDS(line, "; done");
    case 'i':
        return LINE_ENDS(line, "; fi");
    case 'n':
        return LINE_ENDS(line, "; then");
    case 'o':
        return LINE_ENDS(line, "; do");
    case '{':
        return LINE_ENDS(line, "() {");
    default:
        return false;
    }
}

static const char *first_command(const cfgmux_input *input)
{
    line_walk walk = foreign_lines(input);
    ini_values values = foreign_ini_values(input);
    while (foreign_next_line_inline(&walk)) {
        const bool is_command = starts_like_command(walk.line) || ends_like_command(walk.line);
        if (is_command && !foreign_is_ini_value(&values, walk.line))
            return walk.line.data;
    }
    return NULL;
}

/* Whether it is NAME=, with or without `export`. */
CFGMUX_RARE bool is_assignment(cfgmux_text line)
{
    const char *name = line.data + (CFGMUX_AT(line.data, "export ") ? strlen("export ") : 0);
    const char *end = CFGMUX_SKIP(name, "azAZ09__");
    return *end == '=' && end > line.data;
}

/* Files of settings have such a line too, so it takes some text that is no assignment. */
static bool names_interpreter(const cfgmux_sample *sample)
{
    const char *text = sample->input->text;
    if (!CFGMUX_AT(text, "#!") || !CFGMUX_IN(text[2], "//  "))
        return false;
    if (sample->format && sample->format->spelling->shape == CFGMUX_FLAT)
        return false;
    line_walk walk = foreign_lines(sample->input);
    while (foreign_next_line(&walk)) {
        if (!is_assignment(walk.line))
            return true;
    }
    return false;
}

static int recognize(const cfgmux_sample *sample, cfgmux_sign *sign)
{
    const char *command = first_command(sample->input);
    if (command)
        *sign = (cfgmux_sign){.what = "a shell script", .at = command};
    else if (names_interpreter(sample))
        *sign = (cfgmux_sign){.what = "a script", .at = sample->input->text};
    return sign->what ? CFGMUX_BID_POSSIBLE : CFGMUX_BID_NONE;
}

const cfgmux_format script_recognizer = {
    .version = CFGMUX_FORMAT_VERSION, .name = "script", .recognize = recognize};
