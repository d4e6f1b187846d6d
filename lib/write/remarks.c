#include "write/remarks.h"

/* Each note is the format's name between two texts. */
static const struct {
    const char *code, *before, *after;
} notes[CHANGE_COUNT] = {
    [CHANGE_TYPES] = {"types-to-text", "bools and numbers became text: ", " has no types"},
    [CHANGE_LIST_TYPES] = {"elements-to-text", "bools and numbers in lists and tags became text: ",
                           " has only strings there"},
    [CHANGE_NESTING] = {"flattened", "nesting, tags and lists became joined names: ",
                        " has no other way to nest"},
    [CHANGE_ROOT_KEYS] = {"root-section",
                          "top-level values went into a section: ", " has none outside one"},
    [CHANGE_ORDER] = {"reordered", "values moved ahead of groups: ", " needs them first"},
    [CHANGE_REPEATS] = {"repeats-to-list",
                        "repeated names became one list: ", " takes each parameter once"},
    [CHANGE_SINGLE] = {"single-element",
                       "a list of one became its element: ", " writes a list as a repeated name"},
    [CHANGE_MARKERS] = {"markers-moved",
                        "@tag, @text or @order took effect, and will come back from ",
                        " in another arrangement"},
    [CHANGE_PLAIN_MARKER] = {"plain-marker",
                             "a @tag, @text or @order that does not fit its group is "
                             "an ordinary member in ",
                             ""},
    [CHANGE_BECOMES_MARKER] = {"member-to-marker",
                               "a member named @tag, @text or @order is a "
                               "marker in ",
                               ", and may not come back as a member"},
    [CHANGE_INHERITANCE_STOPS] = {"inheritance-stops", "inheritance stops applying in ",
                                  "; --inherit copies inherited parameters into each group"},
    [CHANGE_INHERITANCE_STARTS] = {"inheritance-starts", "inheritance starts to apply: in ",
                                   " a group also has the parameters of those around it"},
    [CHANGE_TEXT_END] = {"text-line-end",
                         "free-form text gained a last line end: ", " holds whole lines"},
    [CHANGE_FREE_TEXT] = {"free-text", "to read the free-form text back, ", " needs a schema or "},
    [CHANGE_DEPTH] = {"deeper", "the nesting in ",
                      " passes the depth limit; reading it back needs "},
    [CHANGE_COMMENTS] = {"comments-dropped", "comments were dropped: this ", " text can have none"},
    [CHANGE_UNREAD_COMMENTS] = {"comments-dropped", "comments were dropped: they reach ",
                                " only from a load with CFGMUX_KEEP_LAYOUT"},
    [CHANGE_COMMENT_BYTES] = {"comment-bytes",
                              "control characters and bad bytes in comments became "
                              "U+FFFD in ",
                              ""},
};

/* What the reader of the output must be told, for the notes that end with it. */
static const char *reading_advice(writer *w, change kind)
{
    buffer *advice = &w->scratch;
    advice->length = 0;
    if (kind == CHANGE_FREE_TEXT) {
        buffer_add_string(advice, "--option ");
        buffer_add_string(advice, w->format->name);
        buffer_add_byte(advice, '.');
        buffer_add_string(advice, w->spelling->text_option);
        buffer_add_byte(advice, '=');
        buffer_add_text(advice, buffer_text(&w->listings));
    } else if (kind == CHANGE_DEPTH) {
        char flag[sizeof "--max-depth " + 20];
        snprintf(flag, sizeof flag, "--max-depth %zu", w->deepest);
        buffer_add_string(advice, flag);
    }
    return writer_pad(w, advice) ? advice->data : "";
}

void remark_all_changes(writer *w)
{
    for (change kind = 0; w->report && kind < CHANGE_COUNT; kind++) {
        const cfgmux_node *node = w->changes[kind];
        if (!node)
            continue;
        const place where =
            node->parent ? place_of(node) : (place){.file = node_source(node)->name};
        report_say(w->report, CFGMUX_NOTE, notes[kind].code, where, "%s%s%s%s", notes[kind].before,
                   w->format->name, notes[kind].after, reading_advice(w, kind));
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
                    quote(node_text(node)).text, w->format->name);
        report_attach(w->report, NOWHERE, "set it with --var NAME=VALUE, or use --env");
    }
    return false;
}
