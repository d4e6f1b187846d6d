#include "write/convert.h"

#include "load/load.h"
#include "tree/doc.h"
#include "write/layout.h"
#include "write/remarks.h"
#include "write/shapes.h"

/* The schema's key for any node of a document. */
static const schema_key *key_of(const cfgmux_node *node, const cfgmux_schema *schema)
{
    if (!schema || !node->parent)
        return schema ? schema_root(schema) : NULL;
    const schema_key *outer = key_of(node->parent, schema);
    return node_name(node).data ? schema_member(outer, node_name(node)) : outer;
}

/* Notes comments that the walk will not meet, since no load kept them. */
static void check_unread_comments(writer *w)
{
    for (const cfgmux_doc *doc = node_doc(w->top); doc; doc = doc->adopted) {
        for (const source *from = &doc->main; from; from = from->next) {
            if (from->has_comments && (!w->writes_comments || !doc->keep_layout))
                remark_change(w, w->writes_comments ? CHANGE_UNREAD_COMMENTS : CHANGE_COMMENTS,
                              w->top);
        }
    }
}

static void choose_habits(writer *w, const cfgmux_node *top)
{
    const bool inherits = node_doc(top)->inherits,
               will_inherit = w->format->traits & CFGMUX_INHERITS;
    w->top = top;
    w->writes_comments &= !w->one_line && !(w->traits & CFGMUX_TOLERATES_COMMENTS);
    w->trails_comments &= !(w->traits & CFGMUX_TOLERATES_TRAILING);
    w->inherit = inherits && w->options->flags & CFGMUX_INHERIT;
    w->loses_inheritance = inherits && !w->inherit && !will_inherit;
    w->gains_inheritance = will_inherit && !inherits;
}

static void put_document(writer *w)
{
    const cfgmux_node *top = w->top;
    const schema_key *key = key_of(top, w->options->schema);
    if (w->spelling->header)
        cfgmux_put(&w->out, w->spelling->header, strlen(w->spelling->header));
    if (w->spelling->shape == CFGMUX_OBJECTS) {
        put_entry_start(w, &w->group, top, true);
        if (!put_object_value(w, top, CFGMUX_AS_MEMBER, key) && !w->fault)
            refuse_root(w, top);
        if (!node_is_container(top))
            put_trailing_comment(w, top);
    } else {
        const size_t before_comments = writer_length(w);
        put_comment(w, top, node_comment(top, CFGMUX_BEFORE));
        put_comment(w, top, node_comment(top, CFGMUX_TRAILING));
        if (writer_length(w) > before_comments && w->spelling->shape == CFGMUX_BLOCKS &&
            top->length)
            put_line_end(w);
        (w->spelling->shape == CFGMUX_BLOCKS ? put_block_root : put_section_root)(w, top, key);
        put_end_comment(w, top);
    }
    put_line_end(w);
}

/* The options that give back just what was written. `listings` must outlive them. */
static cfgmux_options options_to_read_back(writer *w, setting *listings)
{
    cfgmux_options options = *w->options;
    options.from = w->format;
    options.flags = CFGMUX_KEEP_VARIABLES | LOAD_UNCHECKED;
    options.limits[CFGMUX_MAX_DEPTH] = w->deepest;
    options.limits[CFGMUX_MAX_INPUT] = writer_length(w);
    options.encoding = NULL;
    options.lookup = NULL;
    options.include_roots = options.variables = options.format_options = NULL;
    if (w->listings.length > 0) {
        w->scratch.length = 0;
        buffer_add_string(&w->scratch, w->format->name);
        buffer_add_byte(&w->scratch, '.');
        buffer_add_string(&w->scratch, w->spelling->text_option);
        *listings = (setting){NULL, buffer_string(&w->scratch), buffer_string(&w->listings)};
        if (listings->name && listings->value)
            options.format_options = listings;
        else
            writer_no_memory(w);
    }
    return options;
}

static NOINLINE void read_back(writer *w)
{
    setting listings;
    const cfgmux_options options = options_to_read_back(w, &listings);
    cfgmux_doc *copy = NULL;
    const cfgmux_status status =
        w->status || w->journal->failed
            ? CFGMUX_NO_MEMORY
            : cfgmux_load(w->bytes->data, writer_length(w), &options, &copy, NULL);
    const cfgmux_node *differing =
        status ? NULL
               : journal_compare(buffer_text(w->journal), copy->root, w->traits & CFGMUX_HAS_TYPES);
    if (status == CFGMUX_NO_MEMORY)
        writer_no_memory(w);
    else if (status || differing)
        w->status = report_fail(w->report, CFGMUX_REFUSED, (place){.node = differing},
                                "the new %s text does not read back as it was meant, so it was not "
                                "saved",
                                w->format->name);
    cfgmux_doc_free(copy);
}

cfgmux_status convert_tree(buffer *out, const cfgmux_node *top, const cfgmux_format *format,
                           bool checked, const cfgmux_options *options, cfgmux_report *report)
{
    const piece_style style = {.format = format, .one_line = options->flags & CFGMUX_ONE_LINE};
    buffer journal = {.memory = out->memory};
    writer w;
    /* Most conversions are of about their source's size, so this spares copies as they grow. */
    const size_t likely_size = top->parent ? 0 : node_source(top)->length / 2 * (size_t)3;
    buffer_reserve(out, likely_size);
    if (writer_start(&w, out, &style, options, report)) {
        w.journal = checked ? &journal : NULL;
        choose_habits(&w, top);
        if (top->kind == CFGMUX_GROUP || w.traits & CFGMUX_ANY_ROOT)
            put_document(&w);
        else
            refuse_root(&w, top);
        if (!top->parent)
            check_unread_comments(&w);
    }
    if (checked && !w.status && !w.fault)
        read_back(&w);
    if (!w.status && !w.fault)
        remark_all_changes(&w);
    const cfgmux_status status = writer_finish(&w);
    buffer_free(&journal);
    return status;
}
