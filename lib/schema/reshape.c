#include "schema/reshape.h"

#include "layout/combine_comments.h"
#include "schema/route.h"
#include "tree/change.h"
#include "tree/doc.h"

/* Those that return a bool give false if memory ran out. */

/* Marks the document. A layout that it kept no longer fits it, as after a merge. */
static cfgmux_doc *changing(const cfgmux_node *node)
{
    cfgmux_doc *doc = node_doc(node);
    doc->reshaped = true;
    doc->merged |= doc->keep_layout;
    return doc;
}

/* The member of `home` that is or holds `node`; NULL if `node` lies elsewhere. */
static cfgmux_node *member_around(const cfgmux_node *home, cfgmux_node *node)
{
    while (node && node->parent != home)
        node = node->parent;
    return node;
}

/* A node keeps its place in the order of the text if it can, and otherwise goes last. */
static bool move(cfgmux_node *node, cfgmux_node *home, cfgmux_text name)
{
    cfgmux_node *before = node->parent == home ? node_next(node) : member_around(home, node);
    changing(node);
    return node_remove(node) && node_rename(node, name) && node_insert(home, before, node);
}

/* Makes a node for an item that the text only implies, at the position of the node that does. */
static bool make_node(outline_item *item, cfgmux_kind kind)
{
    cfgmux_node *origin = item->node, *home = item->parent->node;
    item->node = node_new(changing(origin), item->name, kind, item->text, origin);
    item->source = FROM_NODE;
    if (!item->node || kind >= CFGMUX_LIST)
        return item->node && node_insert(home, member_around(home, origin), item->node);
    node_set_tag(home, item->node);
    return true;
}

static bool make_vector(outline_item *vector)
{
    bool done = make_node(vector, CFGMUX_LIST);
    for (const outline_item *number = vector->below->first; number && done; number = number->next)
        done = move(number->node, vector->node, NO_TEXT);
    return done;
}

/* Turns the text "(1, 2)" into a list. */
static bool split_vector(cfgmux_node *node)
{
    cfgmux_text parts[4];
    const size_t count = literal_vector_parts(cfgmux_text_of(node), parts);
    bool done = count == 0 || node_assign(node, CFGMUX_LIST, CFGMUX_BARE, NO_TEXT);
    for (size_t i = 0; i < count && done; i++) {
        cfgmux_node *number = node_new(changing(node), NO_TEXT, CFGMUX_STRING, parts[i], node);
        done = number && node_insert(node, NULL, number);
    }
    return done;
}

/* The keyword's value, if it has one, becomes the tag. */
static bool open_block(outline_item *block)
{
    cfgmux_node *node = block->node, *tag = NULL;
    cfgmux_doc *doc = changing(node);
    if (node->kind != CFGMUX_NULL) {
        tag = block->below->tag->node = node_copy(doc, TEXT("@tag"), node, NULL);
        if (!tag)
            return false;
    }
    if (!node_assign(node, CFGMUX_GROUP, CFGMUX_BARE, NO_TEXT))
        return false;
    node_set_tag(node, tag);
    return true;
}

static bool reshape_item(outline_item *item)
{
    const schema_key *key = item->key;
    cfgmux_node *home = item->parent->node, *node = item->node;
    if (!home || home->kind != CFGMUX_GROUP)
        return true;
    if (item->source == FROM_NAME)
        return make_node(item, key_is_block(key) ? CFGMUX_GROUP : CFGMUX_STRING);
    if (item->source == FROM_NUMBERS)
        return make_vector(item);
    if (item->source != FROM_NODE)
        return true;
    cfgmux_node *member = node->parent->kind == CFGMUX_LIST ? node->parent : node;
    if ((member->parent != home || !text_equal(cfgmux_name_of(member), item->name)) &&
        !move(member, home, item->name))
        return false;
    if (node->kind == CFGMUX_GROUP || value_unset_variable(node))
        return true;
    if (type_is_vector(key->is.type))
        return split_vector(node);
    return key->is.type != CFGMUX_TYPE_GROUP || open_block(item);
}

/* Takes the section away, and leaves its members in its place. The first gets its comments. */
static bool lift(cfgmux_node *section)
{
    cfgmux_node *const commented[] = {section, node_first(section)};
    bool done = comments_join(commented[1], commented, COUNT_OF(commented));
    for (cfgmux_node *member; done && (member = node_first(section));)
        done = move(member, section->parent, cfgmux_name_of(member));
    return done && node_remove(section);
}

void reshape(outline *work)
{
    if (work->result.status != CFGMUX_OK || !work->root)
        return;
    bool done = true;
    for (cfgmux_node *member = node_first(work->root->node), *next; member && done; member = next) {
        next = node_next(member);
        if (member->length > 0 && route_is_root_section(work->root->key, member))
            done = lift(member);
    }
    for (outline_item *item = outline_walk(work->root); item && done; item = outline_walk(item))
        done = reshape_item(item);
    error_list_check_memory(&work->result, done);
}
