/* The frame of every edit: what may be changed, and that a failure changes nothing.
 *
 *     {a: 1}    set b.c[2] x    ->    {a: 1}      and not    {a: 1, b: {}}
 */
#include "edit/editor.h"

#include "edit/revision.h"
#include "layout/deferred.h"
#include "options/options.h"
#include "tree/markers.h"
#include "tree/secret.h"

cfgmux_status cfgmux_doc_new(const cfgmux_options *options, cfgmux_doc **doc, cfgmux_report *report)
{
    if (!doc)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no place for the document");
    *doc = options_new_doc(options, 0);
    if (!*doc)
        return report_no_memory(report);
    (*doc)->keep_layout = true;
    (*doc)->root = node_new(*doc, NO_TEXT, CFGMUX_GROUP, NO_TEXT, NULL);
    if ((*doc)->root)
        return CFGMUX_OK;
    cfgmux_doc_free(*doc);
    *doc = NULL;
    return report_no_memory(report);
}

cfgmux_status cfgmux_transact(cfgmux_doc *doc, cfgmux_edits_fn *edits, void *user,
                              cfgmux_report *report)
{
    if (!doc || !edits)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no document, or no edits");
    const size_t start = journal_open(doc);
    const cfgmux_status status = edits(user, doc, report);
    journal_close(doc, start, !status);
    return status;
}

/* ---- Failures ---- */

/* The message is the three parts in a row. */
static cfgmux_node *fail(editor *edit, cfgmux_status status, const cfgmux_node *near,
                         const char *start, const char *middle, const char *end)
{
    place where = place_of(near);
    where.file = edit->doc ? edit->doc->main.name : NULL;
    edit->status = status;

    /* A node that a program added has only its path to be known by. */
    char path[128] = "";
    if (near && !node_source(near)->name)
        path_for_message(near, path, sizeof path);
    report_fail(edit->report, status, where, "%s%s%s%s%s%s", path, *path ? ": " : "",
                status == CFGMUX_BAD_VALUE ? "found " : "", start, middle, end);
    return NULL;
}

cfgmux_node *editor_misuse(editor *edit, const cfgmux_node *near, const char *message)
{
    return fail(edit, CFGMUX_USAGE, near, message, "", "");
}

cfgmux_node *editor_refuse(editor *edit, const cfgmux_node *near, const char *what)
{
    return fail(edit, CFGMUX_REFUSED, near, edit->format->name, " cannot hold ", what);
}

cfgmux_node *editor_refuse_nesting(editor *edit, const cfgmux_node *near, const char *what)
{
    editor_refuse(edit, near, what);
    report_attach(edit->report, NOWHERE, "to name the section [a.b], quote it: \"a.b\".key");
    return NULL;
}

cfgmux_node *editor_mismatch(editor *edit, const cfgmux_node *near, const char *found,
                             const char *expected)
{
    return fail(edit, CFGMUX_BAD_VALUE, near, found, ", expected ", expected);
}

cfgmux_node *editor_no_memory(editor *edit)
{
    edit->status = report_no_memory(edit->report);
    return NULL;
}

bool editor_check(editor *edit, bool done)
{
    if (!done)
        editor_no_memory(edit);
    return done;
}

/* ---- Beginning and ending ---- */

cfgmux_node *editor_admit(editor *edit, const cfgmux_node *given)
{
    const cfgmux_node *top = given;
    while (top && top->parent && !(top->flags & NODE_REMOVED))
        top = top->parent;
    if (!edit->doc || top != edit->doc->root)
        return editor_misuse(edit, NULL, "no document, or no node of its tree");
    return (cfgmux_node *)given;
}

static void bind_format(editor *edit, const cfgmux_format *format)
{
    edit->format = format;
    edit->can = capabilities_of(format);
    edit->traits = format->spelling->traits;
    edit->has_lists = format_has_lists(format);
    edit->has_attributes = edit->can->has_blocks;
}

cfgmux_node *editor_begin(editor *edit, cfgmux_doc *doc, const cfgmux_node *given,
                          cfgmux_report *report)
{
    *edit = (editor){.doc = doc,
                     .report = report,
                     .journal_start = doc ? journal_open(doc) : 0,
                     .can = capabilities_of(NULL),
                     .traits = CFGMUX_HAS_TYPES | CFGMUX_ANY_ROOT | CFGMUX_TRAILING_COMMENTS,
                     .has_lists = true,
                     .has_attributes = true};
    cfgmux_node *node = editor_admit(edit, given);
    if (!node || !doc)
        return NULL;
    const cfgmux_format *format = doc->merged ? NULL : doc->main.format;
    if (format && !doc->keep_layout)
        return editor_misuse(
            edit, NULL, "a document can be edited only if it is loaded with CFGMUX_KEEP_LAYOUT");
    edit->status = caution_for_file(doc, report);
    if (edit->status)
        return NULL;
    doc->is_open_to_edits = true;
    if (format && format->spelling)
        bind_format(edit, format);
    return node;
}

static void read_back(editor *edit, bool compares)
{
    if (edit->status || !edit->doubt)
        return;
    const cfgmux_status status = revision_check(edit->doc, compares);
    if (status == CFGMUX_NO_MEMORY)
        editor_no_memory(edit);
    else if (status)
        editor_refuse(edit, edit->doubted, edit->doubt);
}

cfgmux_status editor_end(editor *edit)
{
    /* This says least, so it comes after any other doubt. */
    if (edit->beside_fragile)
        editor_doubt(edit, edit->beside_fragile,
                     "this change, since the text around it would read differently");

    /* An alias that has moved into its own anchor would be copied without end. */
    if (edit->affects_aliases)
        read_back(edit, false);
    if (edit->affects_aliases && !edit->status)
        aliases_refresh(edit);
    read_back(edit, true);
    if (edit->doc)
        journal_close(edit->doc, edit->journal_start, !edit->status);
    return edit->status;
}

/* ---- What may be changed ---- */

bool editor_complete(editor *edit, const cfgmux_node *container)
{
    return !edit->format || editor_check(edit, layout_complete(container));
}

/* A container with a scalar's entry stands for an alias or a variable. */
static bool is_reference(const cfgmux_node *container)
{
    const entry *written = entry_of(container);
    return written && written->kind == ENTRY_SCALAR && !written->changed;
}

const cfgmux_node *editor_find_borrowed(const editor *edit, const cfgmux_node *node)
{
    for (; node && edit->format; node = node->parent) {
        if (is_reference(node) || node_is_merged(node) || node_is_default(node))
            return node;
    }
    return NULL;
}

bool editor_may_enter(editor *edit, const cfgmux_node *container)
{
    const cfgmux_node *borrowed = editor_find_borrowed(edit, container);
    if (!borrowed)
        return editor_complete(edit, container);
    const node_properties *properties = node_properties_of(borrowed);
    if (properties && properties->original)
        return fail(edit, CFGMUX_REFUSED, borrowed, "this value comes from the anchor ",
                    quote_name(properties->anchor).text,
                    ", so change it there, or set the whole of it here");
    return fail(edit, CFGMUX_REFUSED, borrowed, "this value comes from ",
                is_reference(borrowed) ? "a variable" : "the schema",
                ", so only the whole of it can be set");
}

bool editor_may_nest(editor *edit, int depth)
{
    if (depth < edit->doc->max_depth)
        return true;
    edit->status = report_limit(edit->report, (place){.file = edit->doc->main.name},
                                CFGMUX_MAX_DEPTH, edit->doc->max_depth);
    return false;
}

bool editor_aim(editor *edit, cfgmux_node *node, cfgmux_node *container)
{
    node->parent = container;
    node->flags |= NODE_REMOVED; /* so that the container's index takes no notice of it */
    for (cfgmux_node *inner = node; inner; inner = node_walk(node, inner)) {
        if (!node_is_container(inner))
            continue;
        inner->depth = (uint16_t)(inner->parent->depth + 1);
        if (!editor_may_nest(edit, inner->depth))
            return false;
    }
    return true;
}

/* ---- What has been changed ---- */

bool editor_touch(editor *edit, const cfgmux_node *node)
{
    cfgmux_doc *doc = edit->doc;
    if (edit->format && doc->copies && aliases_are_affected(node))
        edit->affects_aliases = true;
    if (doc->has_linked_names)
        editor_doubt(edit, node, "this change, since an alias or an anchor on a key depends on it");
    caution_for_neighbours(edit, node);
    return editor_check(edit, journal_set(doc, &doc->edited));
}

bool editor_mark(editor *edit, const cfgmux_node *node)
{
    if (entry_of(node) && !journal_set(edit->doc, &entry_of(node)->changed))
        return editor_no_memory(edit);
    if (!editor_touch(edit, node))
        return false;
    if (entry_of(node))
        return true;

    /* A tag and free-form text have no entries of their own. */
    while (node->parent && node->parent->kind == CFGMUX_LIST)
        node = node->parent;
    entry *group = is_attribute(node) ? entry_of(node->parent) : NULL;
    if (!group)
        return true;
    bool *flag = node == node_own_tag(node->parent) ? &group->retagged : &group->changed;
    return editor_check(edit, journal_set(edit->doc, flag));
}

bool is_attribute(const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    return parent && (node == node_own_tag(parent) || node == node_own_text(parent));
}
