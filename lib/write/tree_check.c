#include "write/tree_check.h"

#include "base/slice.h"
#include "literal/literal.h"
#include "literal/number.h"

tree_event event_of(cfgmux_kind kind, cfgmux_style style)
{
    static const uint8_t events[] = {
        [CFGMUX_NULL] = EVENT_NULL,   [CFGMUX_BOOL] = EVENT_BOOL,     [CFGMUX_INT] = EVENT_NUMBER,
        [CFGMUX_REAL] = EVENT_NUMBER, [CFGMUX_STRING] = EVENT_STRING, [CFGMUX_LIST] = EVENT_LIST,
        [CFGMUX_GROUP] = EVENT_GROUP};
    return style_is_variable(style) ? EVENT_VARIABLE : (tree_event)events[kind];
}

static bool is_tag(const cfgmux_node *node)
{
    return node->parent && node == node_own_tag(node->parent);
}

void tree_check_seek(tree_check *check, const cfgmux_node *node)
{
    check->next = node && node_own_tag(node) ? node_own_tag(node) : node;
}

static void leave(tree_check *check, const cfgmux_node *node)
{
    if (is_tag(node))
        check->next = node->parent;
    else if (node->parent && node == node_own_text(node->parent))
        tree_check_seek(check, node_first(node->parent));
    else
        tree_check_seek(check, node_next(node));
}

void tree_check_skip(tree_check *check)
{
    leave(check, check->next);
}

static bool same_value(tree_event event, cfgmux_text meant, cfgmux_text read)
{
    if (event == EVENT_NULL || text_equal(meant, read))
        return true;
    bool a = false, b = false;
    if (event == EVENT_BOOL)
        return !literal_bool(meant, &a) && !literal_bool(read, &b) && a == b;
    return event == EVENT_NUMBER && number_compare(meant, read) == 0;
}

static bool match_value(tree_check *check, const cfgmux_node *node, tree_event event,
                        cfgmux_text text)
{
    const bool is_text = !check->typed && node->kind != CFGMUX_NULL && !node_is_container(node);
    if (event != event_of(is_text ? CFGMUX_STRING : (cfgmux_kind)node->kind, node_style(node)))
        return false;
    if (!node_is_container(node)) {
        leave(check, node);
        return same_value(event, text, node_text(node)) ||
               (node_style(node) == CFGMUX_DATE && literal_same_datetime(text, node_text(node)));
    }
    const cfgmux_node *free_text = node_own_text(node);
    check->open = node;
    tree_check_seek(check, free_text && free_text->length > 0 ? free_text : node_first(node));
    return true;
}

bool tree_check_event(tree_check *check, tree_event event, cfgmux_text text)
{
    const cfgmux_node *node = check->next, *open = check->open;
    if (event == EVENT_NAME)
        return node && text_equal(text, node_name(is_tag(node) ? node->parent : node));
    if (event != EVENT_CLOSE)
        return node && match_value(check, node, event, text);
    if (node || !open)
        return false;
    check->open = is_tag(open) ? open->parent->parent : open->parent;
    leave(check, open);
    return true;
}
