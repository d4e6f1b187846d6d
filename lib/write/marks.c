#include "write/marks.h"

#include "layout/edited.h"
#include "layout/separators.h"
#include "tree/index.h"
#include "write/entries.h"
#include "write/item.h"
#include "write/messages.h"

cfgmux_text bracket_around(const writer *w, const cfgmux_node *node)
{
    const entry *list = w->literal && node->parent ? entry_of(node->parent) : NULL;
    if (!list || !list->list || list->changed || !w->spelling->opening)
        return NO_TEXT;
    return span_text(list->source, list->value);
}

/* Where names repeat, the elements of a list are written under its name. */
static cfgmux_text name_of(const writer *w, const cfgmux_node *node)
{
    const bool is_spread = !w->can->has_objects && !node_name(node).data && node->parent;
    return cfgmux_name_of(is_spread ? node->parent : node);
}

static void put_mark(writer *w, cfgmux_spell_fn *spell, cfgmux_item item)
{
    const cfgmux_node *node = item.node;
    item.text = node ? name_of(w, node) : TEXT("");
    item.bracket = node ? bracket_around(w, node) : NO_TEXT;
    item_settle(w, &item);
    const char *fault = w->status ? NULL : spell(&w->out, &item);
    if (fault)
        refuse(w, node ? node : w->top, fault);
}

/* A new node is not in its group yet when it is only tried. */
static bool follows_namesake(const cfgmux_node *node)
{
    if (!node_name(node).data)
        return node != node_first(node->parent);
    const cfgmux_node *first = index_member(node->parent, node_name(node));
    return first && first != node;
}

/* The entry of a member that comes from this format with its layout, and so shows its sign. */
static const entry *signed_entry(const writer *w, const cfgmux_node *node)
{
    const entry *own = entry_of(node);
    if (!own || !own->named || own->source->format->spelling != w->spelling)
        return NULL;
    return first_inner_comment(own) == own && !span_is_empty(own->value) ? own : NULL;
}

void put_sign(writer *w, const cfgmux_node *node)
{
    if (!w->spelling->sign) {
        put_padded(w, w->assign);
        return;
    }

    /* In its own format, = and += must not become each other. */
    const entry *own = signed_entry(w, node);
    if (own) {
        const cfgmux_text sign = span_text(own->source, (span){own->name.end, own->value.start});
        put_text(w, has_own_sign(own) ? sign : w->assign);
        return;
    }
    put_mark(w, w->spelling->sign,
             (cfgmux_item){.kind = (cfgmux_kind)node->kind,
                           .replaced = w->assign,
                           .repeated = follows_namesake(node),
                           .node = node});
}

static cfgmux_item item_for(const writer *w, const brackets *pair, const cfgmux_node *node)
{
    return (cfgmux_item){.kind = pair == &w->list ? CFGMUX_LIST : CFGMUX_GROUP, .node = node};
}

void put_opening_bracket(writer *w, const brackets *pair, const cfgmux_node *node, bool padded)
{
    if (!w->spelling->opening) {
        put_padded(w, padded ? pair->open : pair->tight_open);
        return;
    }
    put_mark(w, w->spelling->opening, item_for(w, pair, node));
    const size_t tight = pair->tight_open.length;
    put_text(w, (cfgmux_text){pair->open.data + tight, padded ? pair->open.length - tight : 0});
}

void put_closing_bracket(writer *w, const brackets *pair, const cfgmux_node *node, bool padded)
{
    if (!w->spelling->closing) {
        put_padded(w, padded ? pair->close : pair->tight_close);
        return;
    }
    put_text(w, padded ? text_between(pair->close.data, pair->tight_close.data) : NO_TEXT);
    put_mark(w, w->spelling->closing, item_for(w, pair, node));
}

void put_terminator(writer *w, const cfgmux_node *node)
{
    if (w->spelling->terminator && (node->kind != CFGMUX_GROUP || w->can->has_objects))
        put_text(w, text_from(w->spelling->terminator));
}
