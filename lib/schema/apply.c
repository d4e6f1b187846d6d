/* Completing a document from its outline: kinds for text, and defaults. */
#include "schema/outline.h"

#include "base/buffer.h"
#include "literal/number.h"
#include "schema/route.h"
#include "tree/change.h"
#include "tree/doc.h"

/* Bools and numbers get the kind that they spell; a size such as 4k stays as it is. */
static cfgmux_kind kind_for(cfgmux_type type, cfgmux_text text, cfgmux_kind current)
{
    if (type == CFGMUX_TYPE_STRING || type == CFGMUX_TYPE_ENUM)
        return CFGMUX_STRING;
    if (type == CFGMUX_TYPE_BOOL || type == CFGMUX_TYPE_INT || type == CFGMUX_TYPE_REAL)
        return literal_classify(literal_trim(text));
    return current;
}

/* The style stays, since it tells where the value starts and how it was written. */
static bool retype(cfgmux_node *node, cfgmux_type type)
{
    if (node_has_unset_variable(node))
        return true;
    const cfgmux_text text = node_text(node);
    const cfgmux_kind kind = kind_for(type, text, (cfgmux_kind)node->kind);
    const cfgmux_text trimmed = kind == CFGMUX_STRING ? text : literal_trim(text);
    if (trimmed.length != text.length)
        return node_assign(node, kind, node_style(node), trimmed);
    node->kind = (uint8_t)kind;
    return true;
}

static bool retype_entry(const entry *item)
{
    bool done = true;
    if (item->source == FROM_NUMBERS) {
        for (const entry *number = item->below->first; number && done; number = number->next)
            done = retype(number->node, CFGMUX_TYPE_REAL);
    } else if (item->node->kind == CFGMUX_LIST) {
        FOR_EACH_CHILD (number, item->node)
            done = done && retype(number, CFGMUX_TYPE_REAL);
    } else if (item->node->kind != CFGMUX_GROUP) {
        done = retype(item->node, item->key->is.type);
    }
    return done;
}

/* NULL if the verdict has ended, as it has when `host` is NULL. */
static cfgmux_node *add_node(outline *plan, cfgmux_node *host, cfgmux_text name, cfgmux_kind kind,
                             cfgmux_text text)
{
    if (!host)
        return NULL;
    if (kind >= CFGMUX_LIST && host->depth >= node_doc(host)->max_depth) {
        verdict_limit(&plan->result, place_of(host), CFGMUX_MAX_DEPTH);
        return NULL;
    }
    cfgmux_node *node = node_new(node_doc(host), name, kind, text, NULL);
    node_extra *extra = node ? node_need_extra(node) : NULL;
    if (extra)
        extra->from_schema = true;
    return verdict_needs(&plan->result, extra && node_insert(host, NULL, node)) ? node : NULL;
}

static void add_value(outline *plan, cfgmux_node *host, cfgmux_text name, const entry *item)
{
    cfgmux_type type = item->key->is.type;
    cfgmux_text parts[4] = {item->text};
    size_t count = 1;
    if (type_is_vector(type)) {
        host = add_node(plan, host, name, CFGMUX_LIST, NO_TEXT);
        count = literal_vector_parts(item->text, parts);
        name = NO_TEXT;
        type = CFGMUX_TYPE_REAL;
    }
    for (size_t i = 0; i < count; i++) {
        const cfgmux_kind spelled = literal_classify(literal_trim(parts[i]));
        const cfgmux_kind kind =
            kind_for(type, parts[i], type == CFGMUX_TYPE_NONE ? CFGMUX_NULL : spelled);
        add_node(plan, host, name, kind, kind == CFGMUX_STRING ? parts[i] : literal_trim(parts[i]));
    }
}

/* Turns a keyword that left out its block into a group with that tag. Where the layout is kept it
 * stays as it is, since an edit would look for brackets. */
static cfgmux_node *open_bare_keyword(outline *plan, cfgmux_node *node)
{
    cfgmux_doc *doc = node_doc(node);
    if (doc->keep_layout)
        return NULL;
    const bool has_tag = node->kind != CFGMUX_NULL;
    cfgmux_node *tag = has_tag ? node_copy(doc, TEXT("@tag"), node, NULL) : NULL;
    if (!verdict_needs(&plan->result,
                       (tag || !has_tag) && node_assign(node, CFGMUX_GROUP, CFGMUX_BARE, NO_TEXT)))
        return NULL;
    node_set_tag(node, tag);
    return node;
}

static cfgmux_node *home_of(outline *plan, entry *block);

/* Adds a group that the document leaves out, as the document's format would have it. */
static cfgmux_node *add_implied_group(outline *plan, const entry *block)
{
    cfgmux_node *root = plan->root->node;
    cfgmux_node *outer = block->parent->parent ? home_of(plan, block->parent) : root;
    if (!outer || outer == root || !route_is_flat(node_source(root)->format))
        return add_node(plan, outer, block->key->name, CFGMUX_GROUP, NO_TEXT);
    buffer name = {.memory = plan->pool.memory};
    buffer_add_text(&name, node_name(outer));
    buffer_add_byte(&name, '.');
    buffer_add_text(&name, block->key->name);
    cfgmux_node *host = verdict_needs(&plan->result, !name.failed) ? outer->parent : NULL;
    cfgmux_node *group = add_node(plan, host, buffer_text(&name), CFGMUX_GROUP, NO_TEXT);
    buffer_free(&name);
    return group;
}

/* The group that takes the block's defaults, which is made if the document has none. */
static cfgmux_node *home_of(outline *plan, entry *block)
{
    cfgmux_node **home = &block->below->home;
    if (*home)
        return *home;
    if (block->source == FROM_DEFAULT)
        *home = add_implied_group(plan, block);
    else if (block->source == FROM_NAME)
        *home = add_node(plan, block->node->parent, block->text, CFGMUX_GROUP, NO_TEXT);
    else
        *home =
            block->node->kind == CFGMUX_GROUP ? block->node : open_bare_keyword(plan, block->node);
    return *home;
}

/* Adds a default and its twins. */
static void add_defaults(outline *plan, const entry *first)
{
    cfgmux_node *host = home_of(plan, first->parent);
    cfgmux_text name = first->key->name;
    if (first->key->many) {
        host = add_node(plan, host, name, CFGMUX_LIST, NO_TEXT);
        name = NO_TEXT;
    }
    for (const entry *item = first; item; item = item->twin)
        add_value(plan, host, name, item);
}

static void complete(outline *plan, entry *item)
{
    if (key_is_block(item->key)) {
        if (item->source == FROM_DEFAULT)
            home_of(plan, item);
    } else if (item->source == FROM_DEFAULT) {
        if (item->place == 0)
            add_defaults(plan, item);
    } else if (item->source == FROM_NODE || item->source == FROM_NUMBERS ||
               item->source == FOR_INNER_GROUPS) {
        verdict_needs(&plan->result, retype_entry(item));
    }
}

cfgmux_status schema_apply(cfgmux_doc *doc, const cfgmux_options *options, cfgmux_report *report)
{
    outline plan;
    outline_open(&plan, doc->root, options->schema, options, false);
    for (entry *item = plan.root; item && plan.result.status == CFGMUX_OK;
         item = outline_walk(item))
        complete(&plan, item);
    return outline_close(&plan, report);
}
