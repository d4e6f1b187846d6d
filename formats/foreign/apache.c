/* Recognizes Apache's configuration by a line that closes a section: </Directory>. */
#include "ini_values.h"

static bool is_closing_tag(cfgmux_text line)
{
    return LINE_STARTS(line, "</") && LINE_ENDS(line, ">");
}

static const char *first_closing_tag(const cfgmux_input *input)
{
    line_walk walk = foreign_lines(input);
    ini_values values = foreign_ini_values(input);
    while (foreign_next_line_with(&walk, input, '<')) {
        if (is_closing_tag(walk.line) && !foreign_is_ini_value(&values, walk.line))
            return walk.line.data;
    }
    return NULL;
}

static int recognize(const cfgmux_sample *sample, cfgmux_sign *sign)
{
    const char *tag = first_closing_tag(sample->input);
    if (!tag)
        return CFGMUX_BID_NONE;
    *sign = (cfgmux_sign){.what = "an Apache configuration", .at = tag};
    return CFGMUX_BID_LIKELY;
}

const cfgmux_format apache_recognizer = {
    .version = CFGMUX_FORMAT_VERSION, .name = "apache", .recognize = recognize};
