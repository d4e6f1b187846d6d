/* Completing a document from its outline: kinds for text, and defaults. */
#include "schema/reshape.h"

#include "literal/number.h"
#include "schema/apply.h"
#include "schema/secrets.h"
#include "tree/change.h"
#include "tree/doc.h"
#include "tree/index.h"

#include <inttypes.h>

enum {
    INT_DIGITS = sizeof "-9223372036854775808"
};

/* Bools and numbers get the kind that they spell; a size such as 4k stays as it is. */
static cfgmux_kind kind_for(cfgmux_type type, cfgmux_text text, cfgmux_kind current)
{
    if (type == CFGMUX_TYPE_STRING || type == CFGMUX_TYPE_ENUM)
        return CFGMUX_STRING;
    if (type == CFGMUX_TYPE_BOOL)
        return CFGMUX_BOOL;
    if (type == CFGMUX_TYPE_INT || (type == CFGMUX_TYPE_REAL && current != CFGMUX_REAL))
        return literal_classify(literal_trim(text));
    return current;
}

/* An int with a prefix gets the decimal digits that every format has. */
static cfgmux_text as_decimal(cfgmux_type type, cfgmux_text text, char digits[INT_DIGITS])
{
    int64_t value;
    if (type != CFGMUX_TYPE_INT || literal_classify(literal_trim(text)) == CFGMUX_INT ||
        literal_int(text, &value) != LITERAL_OK)
        return text;
    snprintf(digits, INT_DIGITS, "%" PRId64, value);
    return text_from(digits);
}

/* The style stays, since it tells where the value starts and how it was written. */
static bool retype(cfgmux_node *node, cfgmux_type type, bool for_edits)
{
    if (node_has_unset_variable(node))
        return true;
    /* Text that an edit may save must stay what the file says. */
    char digits[INT_DIGITS];
    const cfgmux_text written = cfgmux_text_of(node);
    const cfgmux_text text = for_edits ? written : as_decimal(type, written, digits);
    const cfgmux_kind kind = kind_for(type, text, (cfgmux_kind)node->kind);
    const cfgmux_text trimmed = kind == CFGMUX_STRING ? text : literal_trim(text);
    if (!text_equal(trimmed, written))
        return node_assign(node, kind, node_style(node), trimmed);
    node->kind = (uint8_t)kind;
    return true;
}

static bool retype_item(const outline_item *item, bool for_edits)
{
    bool done = true;
    if (item->source == FROM_NUMBERS) {
        for (const outline_item *number = item->below->first; number && done; number = number->next)
            done = retype(number->node, CFGMUX_TYPE_REAL, for_edits);
    } else if (item->node->kind == CFGMUX_LIST) {
        FOR_EACH_CHILD (number, item->node)
            done = done && retype(number, CFGMUX_TYPE_REAL, for_edits);
    } else if (item->node->kind != CFGMUX_GROUP) {
        done = retype(item->node, item->key->is.type, for_edits);
    }
    return done;
}

/* An edit looks for each node where the text has it, so such a document keeps its shape. */
static bool is_kept_for_edits(const outline *work, const cfgmux_doc *doc)
{
    return doc->keep_layout && !doc->merged && !(work->result.options->flags & CFGMUX_REWRITE);
}

/* NULL if memory ran out, or if there is no `host`. A group's "@order" stays last, and complete. */
static cfgmux_node *add_node(outline *work, cfgmux_node *host, cfgmux_text name, cfgmux_kind kind,
                             cfgmux_text text)
{
    if (!host)
        return NULL;
    cfgmux_node *node = node_new(node_doc(host), name, kind, text, NULL);
    node_extra *extra = node ? node_need_extra(node) : NULL;
    if (extra)
        extra->from_schema = true;
    cfgmux_node *order = name.data && !is_kept_for_edits(work, node_doc(host))
                             ? index_member(host, TEXT("@order"))
                             : NULL;
    if (order && order->kind == CFGMUX_LIST)
        add_node(work, order, NO_TEXT, CFGMUX_STRING, name);
    return error_list_check_memory(&work->result, extra && node_insert(host, order, node)) ? node
                                                                                           : NULL;
}

static void add_value(outline *work, cfgmux_node *host, cfgmux_text name, const outline_item *item)
{
    cfgmux_type type = item->key->is.type;
    char digits[INT_DIGITS];
    cfgmux_text parts[4] = {as_decimal(type, item->text, digits)};
    size_t count = 1;
    if (type_is_vector(type)) {
        host = add_node(work, host, name, CFGMUX_LIST, NO_TEXT);
        count = literal_vector_parts(item->text, parts);
        name = NO_TEXT;
        type = CFGMUX_TYPE_REAL;
    }
    for (size_t i = 0; i < count; i++) {
        const cfgmux_kind spelled = literal_classify(literal_trim(parts[i]));
        const cfgmux_kind kind =
            kind_for(type, parts[i], type == CFGMUX_TYPE_NONE ? CFGMUX_NULL : spelled);
        add_node(work, host, name, kind, kind == CFGMUX_STRING ? parts[i] : literal_trim(parts[i]));
    }
}

/* The group that takes a block's defaults. A document that is kept for edits may have none. */
static cfgmux_node *home_of(const outline_item *block)
{
    const bool has_group =
        block->source != FROM_NAME && block->node && block->node->kind == CFGMUX_GROUP;
    return has_group ? block->node : NULL;
}

/* Adds a default and its twins. */
static void add_defaults(outline *work, const outline_item *first)
{
    cfgmux_node *host = home_of(first->parent);
    cfgmux_text name = first->key->name;
    if (first->key->many) {
        host = add_node(work, host, name, CFGMUX_LIST, NO_TEXT);
        name = NO_TEXT;
    }
    for (const outline_item *item = first; item; item = item->twin)
        add_value(work, host, name, item);
}

static void complete(outline *work, outline_item *item)
{
    if (key_is_block(item->key)) {
        if (item->source == FROM_DEFAULT)
            item->node =
                add_node(work, home_of(item->parent), item->key->name, CFGMUX_GROUP, NO_TEXT);
    } else if (item->source == FROM_DEFAULT) {
        if (item->place == 0)
            add_defaults(work, item);
    } else if (item->source == FROM_NODE || item->source == FROM_NUMBERS ||
               item->source == FOR_INNER_GROUPS) {
        error_list_check_memory(&work->result,
                                retype_item(item, is_kept_for_edits(work, node_doc(item->node))));
    }
}

/* What was added or moved may lie deeper than anything in the text. */
static cfgmux_status close_within_depth(outline *work, const cfgmux_doc *doc, cfgmux_report *report)
{
    for (const cfgmux_node *node = doc->root; node && work->result.status == CFGMUX_OK;
         node = node_walk(doc->root, node)) {
        if (node_is_container(node) && node->depth > doc->max_depth)
            error_list_limit(&work->result, node, CFGMUX_MAX_DEPTH);
    }
    return outline_close(work, report);
}

cfgmux_status schema_apply(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report)
{
    outline work;
    outline_open(&work, doc->root, options->schema, options, FOR_CHECKING);
    if (!is_kept_for_edits(&work, doc))
        reshape(&work);
    for (outline_item *item = work.root; item && work.result.status == CFGMUX_OK;
         item = outline_walk(item))
        complete(&work, item);
    return close_within_depth(&work, doc, report);
}

cfgmux_status schema_reshape(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report)
{
    outline work;
    outline_open(&work, doc->root, options->schema, options, FOR_RESHAPING);
    reshape(&work);
    return close_within_depth(&work, doc, report);
}

void cfgmux_options_set_schema(cfgmux_options *options, const cfgmux_schema *schema)
{
    static const schema_hooks hooks = {schema_wants_text, schema_apply, schema_share_secrets};
    if (options) {
        options->schema = schema;
        options->schema_hooks = &hooks;
    }
}
