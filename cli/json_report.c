#include "json_report.h"

#include "escape.h"

static void print_string(const char *name, const char *text, printout *out)
{
    put_format(out, "\"%s\": \"", name);
    print_escaped(text_of_string(text), ESCAPE_JSON_STRING, out);
    put_byte(out, '"');
}

/* Leaves the object open. */
static void print_fields(const cfgmux_message *message, printout *out)
{
    static const char *const severities[] = {
        [CFGMUX_NOTE] = "note", [CFGMUX_WARNING] = "warning", [CFGMUX_ERROR] = "error"};
    put_format(out, "{\"severity\": \"%s\", ", severities[message->severity]);
    print_string("code", message->code, out);
    put_string(out, ", ");
    print_string("file", message->file, out);
    put_format(out, ", \"line\": %zu, \"column\": %zu, ", message->line, message->column);
    print_string("path", message->path, out);
    put_string(out, ", ");
    print_string("message", message->text, out);
}

/* Prints the message at `index` with the notes attached to it, and returns the index after them. */
static size_t print_message(const cfgmux_report *report, size_t index, printout *out)
{
    print_fields(cfgmux_report_at(report, index), out);
    put_string(out, ", \"notes\": [");
    const cfgmux_message *note;
    for (const char *comma = ""; (note = cfgmux_report_at(report, ++index)) && note->attached;
         comma = ", ") {
        put_string(out, comma);
        print_fields(note, out);
        put_byte(out, '}');
    }
    put_string(out, "]}");
    return index;
}

void print_json_report(const cfgmux_report *report, printout *out)
{
    size_t index = 0;
    put_byte(out, '[');
    while (cfgmux_report_at(report, index)) {
        put_string(out, index > 0 ? ",\n  " : "\n  ");
        index = print_message(report, index, out);
    }
    put_string(out, index > 0 ? "\n]\n" : "]\n");
}
