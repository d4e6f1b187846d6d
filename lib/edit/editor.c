#include "edit/editor.h"

#include "base/slice.h"
#include "edit/caution.h"
#include "layout/deferred.h"
#include "layout/layout.h"
#include "options/options.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/secret.h"

#include <cfgmux/edit.h>

cfgmux_status cfgmux_doc_new(const cfgmux_options *options, cfgmux_doc **doc, cfgmux_report *report)
{
    if (!doc)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no place for the document");
    *doc = options_new_doc(options, 0);
    if (*doc && ((*doc)->root = node_new(*doc, NO_TEXT, CFGMUX_GROUP, NO_TEXT, NULL))) {
        (*doc)->keep_layout = true;
        return CFGMUX_OK;
    }
    cfgmux_doc_free(*doc);
    *doc = NULL;
    return report_no_memory(report);
}

/* ---- Failures ---- */

/* The message is the three parts in a row. */
static cfgmux_node *fail(editor *edit, cfgmux_status status, const cfgmux_node *near,
                         const char *start, const char *middle, const char *end)
{
    place where = near ? place_of(near) : NOWHERE;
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

/* ---- What may be changed ---- */

static bool is_in_tree(const cfgmux_doc *doc, const cfgmux_node *node)
{
    while (node->parent && !(node->flags & NODE_REMOVED))
        node = node->parent;
    return node == doc->root;
}

cfgmux_node *editor_begin(editor *edit, cfgmux_doc *doc, const cfgmux_node *given,
                          cfgmux_report *report)
{
    *edit = (editor){.doc = doc,
                     .report = report,
                     .traits = CFGMUX_HAS_TYPES | CFGMUX_ANY_ROOT | CFGMUX_TRAILING_COMMENTS,
                     .has_lists = true,
                     .has_attributes = true};
    if (!doc || !given || !is_in_tree(doc, given))
        return editor_misuse(edit, NULL, "no document, or no node of its tree");
    const cfgmux_format *format = doc->merged ? NULL : doc->main.format;
    if (format && !doc->keep_layout)
        return editor_misuse(
            edit, NULL, "a document can be edited only if it is loaded with CFGMUX_KEEP_LAYOUT");
    if ((edit->status = caution_for_file(doc, report)))
        return NULL;
    doc->is_open_to_edits = true;
    if (format && format->spelling) {
        edit->format = format;
        edit->traits = format->spelling->traits;
        edit->has_lists = format_has_objects(format) || edit->traits & CFGMUX_TEXT_LISTS;
        edit->has_sections = format_has_sections(format);
        edit->has_attributes = !format_has_objects(format) && !format_joins_names(format);
    }
    return (cfgmux_node *)given;
}

bool editor_complete(editor *edit, const cfgmux_node *container)
{
    return !edit->format || layout_complete(container) || editor_no_memory(edit);
}

bool editor_may_enter(editor *edit, const cfgmux_node *container)
{
    if (!editor_complete(edit, container))
        return false;
    for (const cfgmux_node *node = container; node && edit->format; node = node->parent) {
        const entry *written = entry_of(node);
        const bool variable = written && written->kind == ENTRY_SCALAR && !written->changed;
        const node_properties *properties = node_properties_of(node);
        if (properties && properties->original && (variable || properties->merged))
            return fail(edit, CFGMUX_REFUSED, node, "this value comes from the anchor ",
                        quote_name(properties->anchor).text,
                        ", so change it there, or set the whole of it here");
        if (variable || node_is_default(node))
            return fail(edit, CFGMUX_REFUSED, node, "this value comes from ",
                        variable ? "a variable" : "the schema",
                        ", so only the whole of it can be set");
    }
    return true;
}

bool editor_may_nest(editor *edit, int depth)
{
    if (depth < edit->doc->max_depth)
        return true;
    edit->status = report_limit(edit->report, (place){.file = edit->doc->main.name},
                                CFGMUX_MAX_DEPTH, edit->doc->max_depth);
    return false;
}

void editor_mark(const editor *edit, const cfgmux_node *node)
{
    edit->doc->edited = true;
    entry *written = entry_of(node);
    if (written)
        written->changed = true;

    /* A tag and free-form text have no entries of their own. */
    while (node->parent && node->parent->kind == CFGMUX_LIST)
        node = node->parent;
    entry *group = is_attribute(node) ? entry_of(node->parent) : NULL;
    if (group && node == node_own_tag(node->parent))
        group->retagged = true;
    else if (group)
        group->changed = true;
}

bool is_attribute(const cfgmux_node *node)
{
    const cfgmux_node *parent = node->parent;
    return parent && (node == node_own_tag(parent) || node == node_own_text(parent));
}

bool is_tag_name(cfgmux_text name)
{
    return text_equal(name, TEXT("@tag"));
}
