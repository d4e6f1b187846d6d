#include "json_report.h"

#include "escape.h"

static void print_string(const char *name, const char *text)
{
    printf("\"%s\": \"", name);
    print_escaped(text_of_string(text), ESCAPE_JSON_STRING, stdout);
    putchar('"');
}

/* Leaves the object open. */
static void print_fields(const cfgmux_message *message)
{
    static const char *const severities[] = {
        [CFGMUX_NOTE] = "note", [CFGMUX_WARNING] = "warning", [CFGMUX_ERROR] = "error"};
    printf("{\"severity\": \"%s\", ", severities[message->severity]);
    print_string("code", message->code);
    fputs(", ", stdout);
    print_string("file", message->file);
    printf(", \"line\": %zu, \"column\": %zu, ", message->line, message->column);
    print_string("path", message->path);
    fputs(", ", stdout);
    print_string("message", message->text);
}

/* Prints the message at `index` with the notes attached to it, and returns the index after them. */
static size_t print_message(const cfgmux_report *report, size_t index)
{
    print_fields(cfgmux_report_at(report, index));
    fputs(", \"notes\": [", stdout);
    const cfgmux_message *note;
    for (const char *comma = ""; (note = cfgmux_report_at(report, ++index)) && note->attached;
         comma = ", ") {
        fputs(comma, stdout);
        print_fields(note);
        putchar('}');
    }
    fputs("]}", stdout);
    return index;
}

void print_json_report(const cfgmux_report *report)
{
    size_t index = 0;
    putchar('[');
    while (cfgmux_report_at(report, index)) {
        fputs(index > 0 ? ",\n  " : "\n  ", stdout);
        index = print_message(report, index);
    }
    puts(index > 0 ? "\n]" : "]");
}
