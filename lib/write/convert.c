#include "write/convert.h"

#include "tree/doc.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/shapes.h"

/* Notes comments that the walk will not meet, since no load kept them. */
static void check_unread_comments(writer *w)
{
    for (const cfgmux_doc *doc = node_doc(w->top); doc; doc = doc->adopted) {
        for (const source *from = &doc->main; from; from = from->next) {
            if (from->has_comments && (!w->writes_comments || !doc->keep_layout))
                note_adaptation(w, w->writes_comments ? ADAPTED_UNREAD_COMMENTS : ADAPTED_COMMENTS,
                                w->top);
        }
    }
}

static void set_up_conversion(writer *w, const cfgmux_node *top)
{
    const bool inherits = node_doc(top)->inherits,
               will_inherit = w->format->traits & CFGMUX_INHERITS;
    w->top = top;
    w->keeps_spelling = !w->one_line; /* one line is for scripts, which want one spelling */
    if (top->kind == CFGMUX_LIST && node_form(top) == CFGMUX_DOCUMENTS &&
        (!w->spelling->document_marker || w->one_line))
        note_adaptation(w, ADAPTED_DOCUMENTS, top);
    w->writes_comments &= !w->one_line && !(w->traits & CFGMUX_TOLERATES_COMMENTS);
    w->trails_comments = w->traits & CFGMUX_TRAILING_COMMENTS;
    w->inherit = inherits && w->options->flags & CFGMUX_INHERIT;
    w->loses_inheritance = inherits && !w->inherit && !will_inherit;
    w->gains_inheritance = will_inherit && !inherits;
}

static void put_document(writer *w)
{
    if (w->spelling->header)
        cfgmux_put(&w->out, w->spelling->header, strlen(w->spelling->header));
    w->shape->put_root(w, w->top, schema_key_of(w->options->schema, w->top));
    put_line_end(w);
}

/* Under CFGMUX_LOSSY, the tags go and their values stay. */
static void refuse_foreign_tags(writer *w)
{
    const cfgmux_doc *doc = node_doc(w->top);
    while (doc && !doc->has_foreign_tags)
        doc = doc->adopted;
    for (const cfgmux_node *node = doc ? w->top : NULL; node && !w->status;
         node = node_walk(w->top, node)) {
        if (cfgmux_foreign_tag(node).length > 0)
            refuse_quoted(w, node, "the tag", cfgmux_foreign_tag(node));
    }
}

cfgmux_status convert_tree(buffer *out, const cfgmux_node *top, const cfgmux_format *format,
                           const cfgmux_options *options, cfgmux_report *report)
{
    const bool needs_lines = capabilities_of(format)->has_prefixes; /* for its headers */
    const text_style style = {.format = format,
                              .one_line = options->flags & CFGMUX_ONE_LINE && !needs_lines};
    buffer expected = {.memory = out->memory};
    writer w;
    /* Most conversions are of about their source's size, so this spares copies as they grow. */
    const cfgmux_doc *doc = node_doc(top);
    if (top == doc->root)
        buffer_reserve(out, doc->main.length / 2 * (size_t)3);
    if (writer_start(&w, out, &style, options, report)) {
        w.expected = &expected;
        set_up_conversion(&w, top);
        if (!(w.traits & CFGMUX_HAS_FOREIGN_TAGS))
            refuse_foreign_tags(&w);
        if (top->kind == CFGMUX_GROUP || w.traits & CFGMUX_ANY_ROOT || w.can->has_rows)
            put_document(&w);
        else
            refuse_root(&w, top);
        if (!top->parent)
            check_unread_comments(&w);
    }
    if (!w.status && !w.fault) {
        report_adaptations(&w);
        check_read_back(&w);
    }
    const cfgmux_status status = writer_finish(&w);
    buffer_free(&expected);
    return status;
}
