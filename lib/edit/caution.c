/* Keeping an edit from changing what it was not asked to.
 *
 *     export a=1 b=2    insert c before b    ->    refused, since b would lose its keyword
 *
 * The editor knows the common layouts. Where the text is unusual, it reads the whole file back at
 * once, so that the edit fails and not the save. */
#include "edit/editor.h"

#include "edit/revision.h"

cfgmux_status caution_for_file(const cfgmux_doc *doc, cfgmux_report *report)
{
    if (!doc->foreign || doc->merged)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_REFUSED, (place){.file = doc->main.name},
                "this looks like %s, which a change could break, so it was left as it is",
                doc->foreign);
    report_attach(report, NOWHERE, "to treat it as %s all the same, use --from %s" IN_C(C_FROM),
                  doc->main.format->name, doc->main.format->name);
    return CFGMUX_REFUSED;
}

cfgmux_status caution_for_span(const source *from, span part, cfgmux_report *report)
{
    const source_doubt *doubt = from->doubts;
    while (doubt && (doubt->start > part.end || doubt->end <= part.start))
        doubt = doubt->next;
    if (!doubt)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_REFUSED, (place){.source = from, .offset = doubt->start},
                "the change would touch text that programs read in different ways: %s",
                doubt->what);
    report_attach(report, NOWHERE, "say how to read it with --from %s" IN_C(C_FROM),
                  doubt->formats);
    return CFGMUX_REFUSED;
}

bool caution_for_node(editor *edit, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own || !entry_is_value(own) || edit->doc->merged)
        return true;
    edit->status = caution_for_span(own->source, (span){own->start, entry_end(own)}, edit->report);
    return !edit->status;
}

bool caution_for_encoding(editor *edit, const cfgmux_node *near, cfgmux_text text)
{
    /* Which of several files gets the text is known only at the save. */
    const source *from = &edit->doc->main;
    if (!edit->format || !source_encoding(from) || from->next)
        return true;
    buffer bytes = {.memory = edit->doc->pool.memory};
    edit->status = revision_transcode(from, near, text, &bytes, edit->report);
    buffer_free(&bytes);
    return !edit->status;
}

bool caution_for_keyword(editor *edit, const entry *item)
{
    item = first_kept_sharer(item);
    if (!item)
        return true;
    return editor_refuse(edit, item->kind == ENTRY_DIRECTIVE ? NULL : node_of(item),
                         "a new line among the names that share a keyword");
}

void editor_doubt(editor *edit, const cfgmux_node *near, const char *what)
{
    if (!edit->format || edit->doubt)
        return;
    edit->doubted = near;
    edit->doubt = what;
}

void caution_for_carried_text(editor *edit, const cfgmux_node *node)
{
    bool is_doubtful = node_form(node->parent) == CFGMUX_DOCUMENTS;
    for (const cfgmux_node *inner = node; inner && !is_doubtful; inner = node_walk(node, inner))
        is_doubtful = entry_of(inner) && node_own_text(inner);
    if (is_doubtful)
        editor_doubt(edit, node, "this text there with the meaning that it has");
}
