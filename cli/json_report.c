#include "json_report.h"

#include <cfgmux/scan.h>

/* The length of the UTF-8 character at `at`, or 0 for bad bytes, as a file's name may hold. */
static size_t character_length(const char *at)
{
    const uint8_t first = (uint8_t)*at;
    if (first < 0x80)
        return 1;
    const size_t length = 2U + (first >= 0xe0) + (first >= 0xf0);
    uint32_t code_point = first & 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if (!at[i])
            return 0;
        code_point = code_point << 6 | ((uint8_t)at[i] & 0x3fU);
    }
    char proper[4];
    const bool fits = cfgmux_put_utf8(proper, code_point) == proper + length;
    return fits && memcmp(proper, at, length) == 0 ? length : 0;
}

static void print_string(const char *name, const char *text)
{
    printf("\"%s\": \"", name);
    while (*text) {
        const size_t length = character_length(text);
        if (length == 0)
            fputs("\\ufffd", stdout);
        else if ((uint8_t)*text < ' ' || *text == 0x7f)
            printf("\\u%04x", (unsigned)*text);
        else
            printf("%s%.*s", *text == '"' || *text == '\\' ? "\\" : "", (int)length, text);
        text += length ? length : 1;
    }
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
