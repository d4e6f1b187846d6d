/* Printing messages as a compiler does. */
#include "os/environment.h"
#include "os/stream.h"
#include "report/glyph.h"

#include <string.h>

/* The escape sequences that start each part of a message. */
typedef struct palette {
    char severities[CFGMUX_ERROR + 1][8], hint[8], strong[8], plain[8];
} palette;

static int is_not_empty(void *unused, const char *value)
{
    (void)unused;
    return *value != '\0';
}

static int is_dumb(void *unused, const char *terminal)
{
    (void)unused;
    return strcmp(terminal, "dumb") == 0;
}

static const palette *palette_for(FILE *stream)
{
    static const palette none = {.plain = ""};
    static const palette colours = {
        .severities = {[CFGMUX_NOTE] = "\033[1;36m",
                       [CFGMUX_WARNING] = "\033[1;35m",
                       [CFGMUX_ERROR] = "\033[1;31m"},
        .hint = "\033[1;32m",
        .strong = "\033[1m",
        .plain = "\033[0m",
    };
    return os_stream_is_terminal(stream) && !os_environment_get("NO_COLOR", is_not_empty, NULL) &&
                   !os_environment_get("TERM", is_dumb, NULL)
               ? &colours
               : &none;
}

/* Whole runs go out at once, since standard error has no buffer. */
static void print_escaped(const char *string, FILE *stream)
{
    const char *end = string + strlen(string);
    const char *run = string;
    for (const char *at = string; at < end;) {
        const glyph next = glyph_at(at, end);
        if (next.length != next.taken) {
            (void)fprintf(stream, "%.*s%s", (int)(at - run), run, next.shown);
            run = at + next.taken;
        }
        at += next.taken;
    }
    (void)fputs(run, stream);
}

static void print_position(const cfgmux_message *message, const palette *paint, FILE *stream)
{
    (void)fputs(paint->strong, stream);
    print_escaped(message->file, stream);
    if (message->line > 0)
        (void)fprintf(stream, ":%zu:%zu:%s ", message->line, message->column, paint->plain);
    else
        (void)fprintf(stream, ":%s ", paint->plain);
}

static void print_message(const cfgmux_message *message, const palette *paint, FILE *stream)
{
    static const char labels[][sizeof "warning"] = {
        [CFGMUX_NOTE] = "note", [CFGMUX_WARNING] = "warning", [CFGMUX_ERROR] = "error"};
    const bool is_hint = message->attached && strcmp(message->code, "hint") == 0;
    const char *colour = is_hint ? paint->hint : paint->severities[message->severity];

    if (*message->file || message->line > 0)
        print_position(message, paint, stream);
    (void)fprintf(stream, "%s%s:%s %s\n", colour, is_hint ? "hint" : labels[message->severity],
                  paint->plain, message->text);
    /* The indent keeps a line of the file from passing for a message. */
    if (*message->excerpt)
        (void)fprintf(stream, "    %s\n    %*s%s^%s\n", message->excerpt, (int)message->caret, "",
                      colour, paint->plain);
}

void cfgmux_report_print(const cfgmux_report *report, FILE *stream)
{
    if (!stream || !cfgmux_report_at(report, 0))
        return;
    const palette *paint = palette_for(stream);
    os_stream_lock(stream);
    for (size_t i = 0; cfgmux_report_at(report, i); i++)
        print_message(cfgmux_report_at(report, i), paint, stream);
    os_stream_unlock(stream);
}
