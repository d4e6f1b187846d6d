#include "write/messages.h"
#include "tree/doc.h"
#include "tree/secret.h"

#define AS_WORDING(name, code, text) code "\0" text "\0"

typedef struct format_note {
    struct format_note *next;
    const char *text;
    const cfgmux_node *node;
} format_note;

NOINLINE void note_from_format(writer *w, const cfgmux_node *node)
{
    format_note **link = &w->notes;
    while (*link && (*link)->text != w->out.note)
        link = &(*link)->next;
    if (!*link) {
        if ((*link = arena_take(&w->pool, sizeof **link)))
            **link = (format_note){.text = w->out.note, .node = node};
        else
            writer_no_memory(w);
    }
    w->out.note = NULL;
}

static void report_format_notes(const writer *w)
{
    for (const cfgmux_doc *doc = node_doc(w->top); doc; doc = doc->adopted) {
        for (const source *from = &doc->main; from; from = from->next) {
            for (const source_note *note = from->notes; note; note = note->next)
                report_say(w->report, CFGMUX_NOTE, "dialect",
                           (place){.source = from, .offset = note->at}, "%s", note->text);
        }
    }
    for (const format_note *note = w->notes; note; note = note->next)
        report_say(w->report, CFGMUX_NOTE, "dialect", place_of(note->node), "%s", note->text);
}

void report_adaptations(writer *w)
{
    report_format_notes(w);
    const char *next = EACH_ADAPTATION(AS_WORDING);
    for (adaptation kind = 0; w->report && kind < ADAPTATION_COUNT; kind++) {
        const char *code = next, *text = code + strlen(code) + 1;
        const cfgmux_node *node = w->adaptations[kind];
        next = text + strlen(text) + 1;
        if (!node)
            continue;
        const int before = (int)strcspn(text, "*");
        const char *middle = text + before + 1;
        const int between = (int)strcspn(middle, "#");
        const place where =
            node->parent ? place_of(node) : (place){.file = node->detail->source->name};
        /* With a precision of 0, a zero prints as nothing. */
        report_say(
            w->report, CFGMUX_NOTE, code, where, "%.*s%s%.*s%s%.0zu%s", before, text,
            w->format->name, between, middle, kind == ADAPTED_FREE_TEXT ? w->listings.data : "",
            kind == ADAPTED_DEPTH ? w->deepest : 0, middle[between] ? middle + between + 1 : "");
    }
}

/* Whether to report one more error. Past the limit there is no point in going on. */
static bool admit_error(writer *w, cfgmux_status status)
{
    if (w->status)
        return false;
    if (w->fault != CFGMUX_UNSET_VARIABLE)
        w->fault = status;
    if (message_count_admits(&w->counts, CFGMUX_ERROR, w->report))
        return true;
    w->status = w->fault;
    return false;
}

static void say_refused(writer *w, cfgmux_severity severity, const cfgmux_node *node,
                        const char *what, const char *outcome)
{
    char path[256];
    const size_t length = w->report ? path_for_message(node, path, sizeof path) : 0;
    report_say(w->report, severity, severity == CFGMUX_ERROR ? "refused" : "dropped",
               place_of(node), "%s%s: %s cannot hold %s%s", length > 0 ? path : "the root",
               length < sizeof path ? "" : "...", w->format->name, what, outcome);
}

NOINLINE bool refuse(writer *w, const cfgmux_node *node, const char *what)
{
    if (!(w->options->flags & CFGMUX_LOSSY)) {
        if (admit_error(w, CFGMUX_REFUSED))
            say_refused(w, CFGMUX_ERROR, node, what,
                        w->literal ? "" : "; --lossy drops it" IN_C(C_LOSSY));
    } else if (!w->status && message_count_admits(&w->counts, CFGMUX_WARNING, w->report)) {
        say_refused(w, CFGMUX_WARNING, node, what, "; it was dropped");
    }
    return false;
}

static bool refuse_with(writer *w, const cfgmux_node *node, const char *start, quotation quoted)
{
    char what[sizeof(quotation) + 64];
    snprintf(what, sizeof what, "%s %s", start, quoted.text);
    return refuse(w, node, what);
}

NOINLINE bool refuse_quoted(writer *w, const cfgmux_node *node, const char *start, cfgmux_text text)
{
    return refuse_with(w, node, start, quote(text));
}

NOINLINE bool refuse_collision(writer *w, const cfgmux_node *node, cfgmux_text name)
{
    return refuse_with(w, node, "two names that collide as", quote_name(name));
}

bool refuse_root(writer *w, const cfgmux_node *node)
{
    if (admit_error(w, CFGMUX_REFUSED)) {
        say_refused(w, CFGMUX_ERROR, node,
                    node->kind == CFGMUX_LIST ? "a list as its root" : "a single value as its root",
                    "; even --lossy needs a group there" IN_C(C_LOSSY));
    }
    return false;
}

NOINLINE bool refuse_variable(writer *w, const cfgmux_node *node)
{
    if (admit_error(w, CFGMUX_UNSET_VARIABLE)) {
        report_fail(w->report, CFGMUX_UNSET_VARIABLE, place_of_value(node),
                    "%s has a variable that is not set, and %s has no variables",
                    quote(cfgmux_text_of(node)).text, w->format->name);
        report_attach(w->report, NOWHERE,
                      "set it with --var NAME=VALUE, or use --env" IN_C(C_VAR ", " C_ENV));
    }
    return false;
}
