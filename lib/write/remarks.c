#include "write/remarks.h"

/* The note's code, a NUL, and its text, in which * stands for the format's name. */
static const char *wording_of(change kind)
{
    switch (kind) {
    case CHANGE_TYPES:
        return "types-to-text\0bools and numbers became text: * has no types";
    case CHANGE_LIST_TYPES:
        return "elements-to-text\0bools and numbers in lists and tags became text: * has only "
               "strings there";
    case CHANGE_NESTING:
        return "flattened\0nesting, tags and lists became joined names: * has no other way to nest";
    case CHANGE_ROOT_KEYS:
        return "root-section\0top-level values went into a section: * has none outside one";
    case CHANGE_ORDER:
        return "reordered\0values moved ahead of groups: * needs them first";
    case CHANGE_REPEATS:
        return "repeats-to-list\0repeated names became one list: * takes each parameter once";
    case CHANGE_SINGLE:
        return "single-element\0a list of one became its element: * writes a list as a repeated "
               "name";
    case CHANGE_MARKERS:
        return "markers-moved\0@tag, @text or @order took effect, and will come back from * in "
               "another arrangement";
    case CHANGE_PLAIN_MARKER:
        return "plain-marker\0a @tag, @text or @order that does not fit its group is an ordinary "
               "member in *";
    case CHANGE_BECOMES_MARKER:
        return "member-to-marker\0a member named @tag or @order is a marker in *, and may not come "
               "back as a member";
    case CHANGE_INHERITANCE_STOPS:
        return "inheritance-stops\0inheritance stops applying in *; --inherit copies inherited "
               "parameters into each group";
    case CHANGE_INHERITANCE_STARTS:
        return "inheritance-starts\0inheritance starts to apply: in * a group also has the "
               "parameters of those around it";
    case CHANGE_TEXT_MEMBER:
        return "text-to-member\0free-form text became a value named @text: * has no block for it";
    case CHANGE_TEXT_END:
        return "text-line-end\0free-form text gained a last line end: * holds whole lines";
    case CHANGE_FREE_TEXT:
        return "free-text\0to read the free-form text back, * needs a schema or --option ";
    case CHANGE_DEPTH:
        return "deeper\0the nesting in * passes the depth limit; reading it back needs "
               "--max-depth ";
    case CHANGE_COMMENTS:
        return "comments-dropped\0comments were dropped: this * text can have none";
    case CHANGE_UNREAD_COMMENTS:
        return "comments-dropped\0comments were dropped: they reach * only from a load with "
               "CFGMUX_KEEP_LAYOUT";
    default:
        return "comment-bytes\0control characters and bad bytes in comments became U+FFFD in *";
    }
}

void remark_all_changes(writer *w)
{
    for (change kind = 0; w->report && kind < CHANGE_COUNT; kind++) {
        const cfgmux_node *node = w->changes[kind];
        if (!node)
            continue;
        const char *code = wording_of(kind), *text = code + strlen(code) + 1;
        const int before = (int)strcspn(text, "*");
        const place where =
            node->parent ? place_of(node) : (place){.file = node_source(node)->name};
        /* With a precision of 0, a zero prints as nothing. */
        report_say(w->report, CFGMUX_NOTE, code, where, "%.*s%s%s%s%.0zu", before, text,
                   w->format->name, text + before + 1,
                   kind == CHANGE_FREE_TEXT ? w->listings.data : "",
                   kind == CHANGE_DEPTH ? w->deepest : 0);
    }
}

/* Whether to report one more error. Past the limit there is no point in going on. */
static bool admit_error(writer *w, cfgmux_status status)
{
    if (w->status)
        return false;
    if (w->fault != CFGMUX_UNSET_VARIABLE)
        w->fault = status;
    if (tally_admits(&w->counts, CFGMUX_ERROR, w->report))
        return true;
    w->status = w->fault;
    return false;
}

static void say_refused(writer *w, cfgmux_severity severity, const cfgmux_node *node,
                        const char *what, const char *outcome)
{
    char path[256];
    const size_t length = w->report ? cfgmux_path_of(node, path, sizeof path) : 0;
    report_say(w->report, severity, severity == CFGMUX_ERROR ? "refused" : "dropped",
               place_of(node), "%s%s: %s cannot hold %s%s", length > 0 ? path : "the root",
               length < sizeof path ? "" : "...", w->format->name, what, outcome);
}

NOINLINE bool refuse(writer *w, const cfgmux_node *node, const char *what)
{
    if (!(w->options->flags & CFGMUX_LOSSY)) {
        if (admit_error(w, CFGMUX_REFUSED))
            say_refused(w, CFGMUX_ERROR, node, what, w->literal ? "" : "; --lossy drops it");
    } else if (!w->status && tally_admits(&w->counts, CFGMUX_WARNING, w->report)) {
        say_refused(w, CFGMUX_WARNING, node, what, "; it was dropped");
    }
    return false;
}

NOINLINE bool refuse_collision(writer *w, const cfgmux_node *node, cfgmux_text name)
{
    char what[sizeof(quotation) + 64];
    snprintf(what, sizeof what, "two names that collide as %s", quote(name).text);
    return refuse(w, node, what);
}

bool refuse_root(writer *w, const cfgmux_node *node)
{
    if (admit_error(w, CFGMUX_REFUSED)) {
        say_refused(w, CFGMUX_ERROR, node,
                    node->kind == CFGMUX_LIST ? "a list as its root" : "a single value as its root",
                    "; even --lossy needs a group there");
    }
    return false;
}

NOINLINE bool refuse_variable(writer *w, const cfgmux_node *node)
{
    if (admit_error(w, CFGMUX_UNSET_VARIABLE)) {
        report_fail(w->report, CFGMUX_UNSET_VARIABLE, place_of_value(node),
                    "%s has a variable that is not set, and %s has no variables",
                    quote(cfgmux_text_of(node)).text, w->format->name);
        report_attach(w->report, NOWHERE, "set it with --var NAME=VALUE, or use --env");
    }
    return false;
}
