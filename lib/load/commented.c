#include "load/commented.h"

#include "base/buffer.h"
#include "base/slice.h"
#include "load/decode.h"
#include "report/report.h"
#include "tree/format.h"

enum {
    ENTRIES_EXAMINED = 50
};

/* Whether it is one word or one quoted string, which prose hardly is. */
static bool is_value(const char *at, const char *end)
{
    return at < end && (CFGMUX_IN(*at, "\"\"''[[") || CFGMUX_FIND(at, "\0 ") >= end);
}

/* `touches_marker` says that no blank follows the comment's marker, as one does in prose. */
static bool looks_like_entry(const char *at, const char *end, bool touches_marker)
{
    if (*at == '[')
        return end[-1] == ']' && cfgmux_is_letter(at[1]);
    at += CFGMUX_AT(at, "export ") ? strlen("export ") : 0;
    const char *name_end = CFGMUX_SKIP(at, "azAZ09__-."), *sign = cfgmux_skip_blanks(name_end);
    if (!cfgmux_is_letter(*at) && *at != '_')
        return false;
    if (*sign == '=')
        return true;
    if (*name_end == ':')
        return (touches_marker || CFGMUX_IN(*at, "az")) && cfgmux_is_blank(name_end[1]) &&
               is_value(cfgmux_skip_blanks(name_end + 1), end);
    return touches_marker && sign > name_end && is_value(sign, end) &&
           (CFGMUX_IN(*sign, "09\"\"//") || cfgmux_spells_bool(sign, end));
}

/* Appends a line for each, and returns the length of the first. */
static size_t collect_entries(const source *from, buffer *entries)
{
    size_t count = 0, first_length = 0;
    for (const char *at = cfgmux_skip_white(from->text); *at && count < ENTRIES_EXAMINED;
         at = cfgmux_skip_white(cfgmux_find_line_end(at))) {
        const char *after_marker = CFGMUX_SKIP(at, "##;;"),
                   *start = cfgmux_skip_blanks(after_marker);
        const char *end = cfgmux_trim_blanks(start, cfgmux_find_line_end(start));
        if (after_marker == at || start == end ||
            !looks_like_entry(start, end, start == after_marker))
            continue;
        buffer_add_text(entries, text_between(start, end));
        buffer_add_byte(entries, '\n');
        if (count++ == 0)
            first_length = entries->length;
    }
    return first_length;
}

static cfgmux_status guess_entries(const load_job *work, cfgmux_text entries,
                                   const cfgmux_format **format)
{
    cfgmux_options options = *work->options;
    options.flags = CFGMUX_KEEP_VARIABLES;
    options.encoding = "UTF-8";
    load_job trial = {options_new_doc(&options, entries.length), .options = &options};
    if (!trial.doc)
        return CFGMUX_NO_MEMORY;
    cfgmux_status status =
        decode_source(&trial.doc->main, entries, &options, &trial.bad_byte, NULL);
    if (!status)
        status = read_by_content(&trial);
    if (!status)
        *format = options_format_named(&options, text_from(trial.doc->main.format->name));
    cfgmux_doc_free(trial.doc);
    return status == CFGMUX_NO_MEMORY ? status : CFGMUX_OK;
}

cfgmux_status guess_from_comments(const load_job *work, const cfgmux_format **format)
{
    buffer entries = {.memory = work->doc->pool.memory};
    const size_t first_length = collect_entries(&work->doc->main, &entries);
    cfgmux_status status = entries.failed ? CFGMUX_NO_MEMORY : CFGMUX_OK;
    *format = NULL;
    if (!status && entries.length > 0)
        status = guess_entries(work, buffer_text(&entries), format);
    if (!status && !*format && first_length < entries.length)
        status = guess_entries(work, (cfgmux_text){entries.data, first_length}, format);
    buffer_free(&entries);
    return status ? report_no_memory(work->report) : CFGMUX_OK;
}
