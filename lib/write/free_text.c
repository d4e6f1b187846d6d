/* Blocks that hold free-form text. Only its name tells a reader that a block is one. */
#include "write/comments.h"
#include "write/entries.h"
#include "write/item.h"
#include "write/markers.h"
#include "write/marks.h"
#include "write/messages.h"
#include "write/shapes.h"

/* What the table of claims says of a name. */
enum {
    NAMES_A_GROUP,
    NAMES_TEXT
};

static bool is_text_block(const cfgmux_node *group)
{
    const cfgmux_node *tag = tag_of(group), *text = free_text_of(group);
    const size_t tag_members = tag && tag != node_own_tag(group);
    return text && group->length == tag_members + (text != node_own_text(group));
}

/* Claims the name of every ordinary group in the tree. */
static bool claim_groups(writer *w)
{
    for (const cfgmux_node *node = node_first(w->top); node; node = node_walk(w->top, node)) {
        if (node->kind != CFGMUX_GROUP || is_text_block(node))
            continue;
        const bool listed = node->parent->kind == CFGMUX_LIST;
        const cfgmux_text name = cfgmux_name_of(listed ? node->parent : node);
        if (listed && node != node_first(node->parent) && !writer_charge_name(w, node, name.length))
            return false;
        map_item *record = map_add(&w->claims, NULL, NULL, name);
        if (!record)
            return writer_no_memory(w);
        record->number = NAMES_A_GROUP;
    }
    return true;
}

/* Adds the name to those that a reader must be given, unless ordinary groups have it too. */
static bool declare(writer *w, const cfgmux_node *group, cfgmux_text name)
{
    if (w->claims.count == 0 && !claim_groups(w))
        return false;
    map_item *record = map_add(&w->claims, NULL, NULL, name);
    if (!record)
        return writer_no_memory(w);
    if (record->number == NAMES_A_GROUP)
        return refuse(w, group,
                      "free-form text and ordinary groups under one name, without a schema");
    if (record->number == NAMES_TEXT)
        return true;
    record->number = NAMES_TEXT;
    if (w->listings.length == 0) {
        const char *const parts[] = {w->format->name, ".", w->spelling->text_option, "="};
        for (size_t i = 0; i < COUNT_OF(parts); i++)
            writer_append(w, &w->listings, text_from(parts[i]));
    } else {
        writer_append(w, &w->listings, TEXT(","));
    }
    writer_append(w, &w->listings, name);
    if (!cfgmux_is_listed(name,
                          options_format_option(w->options, w->format, w->spelling->text_option)))
        note_adaptation(w, ADAPTED_FREE_TEXT, group);
    return true;
}

/* Has the format write the lines for a name at `indent`, and gives its fault or NULL. */
static const char *spell_lines(writer *w, const cfgmux_node *text, size_t indent)
{
    cfgmux_item item = {.text = cfgmux_text_of(text),
                        .kind = CFGMUX_STRING,
                        .native = is_native(w, node_source(text))};
    if (!item_settle(w, &item))
        return "bytes that are not UTF-8";
    if (item.text.length > 0 && item.text.data[item.text.length - 1] != '\n') {
        if (w->literal)
            return "free-form text without a last line end";
        note_adaptation(w, ADAPTED_TEXT_END, text);
        if (!writer_append(w, &w->scratch, TEXT("\n")))
            return NULL;
        item.text = (cfgmux_text){w->scratch.data, w->scratch.length};
    }
    if (item.text.length > 0)
        writer_record(w, EVENT_STRING, item.text);
    const size_t full_indent = w->out.indent.length;
    w->out.indent.length = indent;
    const char *fault = w->spelling->free_text(&w->out, &item);
    w->out.indent.length = full_indent;
    return fault;
}

bool put_free_text(writer *w, const cfgmux_node *text, size_t indent)
{
    if (node_has_unset_variable(text))
        return refuse_variable(w, text);
    const char *fault =
        w->spelling->free_text ? spell_lines(w, text, indent) : "free-form text here";
    return !fault || refuse(w, text, fault);
}

bool admit_free_text(writer *w, const plan *p, cfgmux_text name, size_t *indent)
{
    if (w->literal)
        return true;
    if (schema_type(p->key) != CFGMUX_TYPE_LISTING && w->spelling->text_option &&
        !declare(w, p->group, name))
        return false;
    const bookmark mark = writer_mark(w);
    const bool fits = !spell_lines(w, p->text, *indent);
    writer_rewind(w, &mark);
    if (!fits && !w->status) {
        w->out.at -= *indent;
        *indent = 0;
    }
    return !w->status;
}

bool put_text_block(writer *w, const plan *p, size_t indent)
{
    open_level(w, p->group, EVENT_GROUP);
    put_opening_bracket(w, &w->group, p->group, false);
    put_trailing_comment(w, p->group);
    put_line_end(w);
    const bool done = put_free_text(w, p->text, indent);
    put_padded(w, (cfgmux_text){w->out.indent.data, indent});
    put_closing_bracket(w, &w->group, p->group, false);
    close_level(w);
    put_marker_comments(w, p);
    put_comment_at(w, p->group, CFGMUX_AT_END);
    return done;
}
