#include "ini_values.h"

static bool is_header(cfgmux_text line)
{
    return *line.data == '[' && cfgmux_is_letter(line.data[1]) && LINE_ENDS(line, "]");
}

/* Before the first header a key needs a blank before its '=', since a script has assignments too.
 */
static bool has_key(const ini_values *values, cfgmux_text line)
{
    const char *name_end = CFGMUX_SKIP(line.data, "azAZ09__-.");
    const char *sign = cfgmux_skip_blanks(name_end);
    return *sign == '=' && (sign > name_end || values->has_header);
}

/* Takes in the walk's current line, and returns whether it belongs to a value. */
CFGMUX_RARE bool take_line(ini_values *values)
{
    const cfgmux_text line = values->walk.line;
    const size_t indent =
        cfgmux_indent_width(cfgmux_trim_blanks(values->input->text, line.data), line.data);
    if (indent > values->key_indent)
        return true;
    const bool is_key = has_key(values, line);
    values->key_indent = is_key ? indent : SIZE_MAX;
    values->has_header |= is_header(line);
    return is_key;
}

bool foreign_is_ini_value(ini_values *values, cfgmux_text line)
{
    while (foreign_next_line(&values->walk)) {
        const bool is_value = take_line(values);
        if (values->walk.line.data == line.data)
            return is_value;
    }
    return false;
}
