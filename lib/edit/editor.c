#include "edit/editor.h"

#include "base/slice.h"
#include "edit/layout.h"
#include "report/report.h"
#include "tree/change.h"

#include <cfgmux/edit.h>

cfgmux_status cfgmux_doc_new(const cfgmux_options *options, cfgmux_doc **doc, cfgmux_report *report)
{
    if (!doc)
        return report_fail(report, CFGMUX_USAGE, NOWHERE, "no place for the document");
    *doc = doc_new(options, 0);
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

static bool is_in_tree(const cfgmux_doc *doc, const cfgmux_node *node)
{
    while (node->parent && !(node->flags & NODE_REMOVED))
        node = node->parent;
    return node == doc->root;
}

cfgmux_status editor_begin(editor *edit, cfgmux_doc *doc, const cfgmux_node *given,
                           cfgmux_node **node, cfgmux_report *report)
{
    if (!doc || (given && !is_in_tree(doc, given))) {
        report_fail(report, CFGMUX_USAGE, NOWHERE,
                    "no document, or a node that is not in its tree");
        return CFGMUX_USAGE;
    }
    const cfgmux_format *format = doc->merged ? NULL : doc->main.format;
    if (format && !doc->keep_layout) {
        report_fail(report, CFGMUX_USAGE, (place){.file = doc->main.name},
                    "a document can be edited only if it is loaded with CFGMUX_KEEP_LAYOUT");
        return CFGMUX_USAGE;
    }
    *edit = (editor){.doc = doc, .report = report};
    if (format && format->spelling) {
        edit->format = format;
        edit->spelling = format->spelling;
    }
    *node = given ? (cfgmux_node *)given : doc->root;
    return CFGMUX_OK;
}

cfgmux_status editor_may_enter(const editor *edit, const cfgmux_node *container)
{
    for (const cfgmux_node *node = container; node && edit->format; node = node->parent) {
        const entry *written = entry_of(node);
        const bool variable = written && written->kind == ENTRY_SCALAR && !written->changed;
        if (variable || node_is_default(node))
            return report_fail(edit->report, CFGMUX_REFUSED, place_of(node),
                               "this value comes from %s, so only the whole of it can be set",
                               variable ? "a variable" : "the schema");
    }
    return CFGMUX_OK;
}

void editor_mark(const editor *edit, const cfgmux_node *node)
{
    edit->doc->edited = true;
    if (entry_of(node))
        entry_of(node)->changed = true;

    /* A tag and free-form text have no entries of their own. */
    while (node->parent && node->parent->kind == CFGMUX_LIST)
        node = node->parent;
    entry *group = node->parent ? entry_of(node->parent) : NULL;
    if (group && node == node_own_tag(node->parent))
        group->retagged = true;
    if (group && node == node_own_text(node->parent))
        group->changed = true;
}

cfgmux_status editor_refuse(const editor *edit, const cfgmux_node *near, const char *what)
{
    return report_fail(edit->report, CFGMUX_REFUSED, place_of(near), "%s cannot hold %s",
                       edit->format->name, what);
}

bool editor_has_lists(const editor *edit)
{
    return !edit->spelling || editor_is(edit, CFGMUX_OBJECTS) ||
           editor_has(edit, CFGMUX_TEXT_LISTS);
}

bool editor_has_tags(const editor *edit)
{
    return !edit->spelling || editor_is(edit, CFGMUX_BLOCKS);
}

bool editor_repeats(const editor *edit, cfgmux_kind kind)
{
    const uint32_t traits = edit->format ? edit->format->traits : 0;
    if (traits & CFGMUX_UNIQUE_PARAMETERS)
        return kind == CFGMUX_GROUP;
    return !(traits & (CFGMUX_UNIQUE_NAMES | CFGMUX_MERGE_REPEATS));
}
