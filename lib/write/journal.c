#include "write/journal.h"

#include "base/slice.h"

/* An event is stored as one byte, the length of its text, and that text. */
enum {
    HEADER_SIZE = 1 + sizeof(uint32_t)
};

journal_event journal_event_of(cfgmux_kind kind, cfgmux_style style)
{
    static const uint8_t events[] = {
        [CFGMUX_NULL] = EVENT_NULL,   [CFGMUX_BOOL] = EVENT_BOOL,     [CFGMUX_INT] = EVENT_NUMBER,
        [CFGMUX_REAL] = EVENT_NUMBER, [CFGMUX_STRING] = EVENT_STRING, [CFGMUX_LIST] = EVENT_LIST,
        [CFGMUX_GROUP] = EVENT_GROUP};
    return style >= CFGMUX_TEMPLATE ? EVENT_VARIABLE : (journal_event)events[kind];
}

static void fill_header(char *header, journal_event event, cfgmux_text text)
{
    const uint32_t length = (uint32_t)text.length;
    header[0] = (char)event;
    memcpy(header + 1, &length, sizeof length);
}

void journal_add(buffer *journal, journal_event event, cfgmux_text text)
{
    char header[HEADER_SIZE];
    fill_header(header, event, text);
    buffer_add(journal, header, sizeof header);
    buffer_add_text(journal, text);
}

typedef struct comparison {
    cfgmux_text rest;
    bool typed;
} comparison;

static bool take(comparison *check, cfgmux_text bytes)
{
    if (!text_starts_with(check->rest, bytes))
        return false;
    check->rest = (cfgmux_text){check->rest.data + bytes.length, check->rest.length - bytes.length};
    return true;
}

static bool expect(comparison *check, journal_event event, cfgmux_text text)
{
    char header[HEADER_SIZE];
    fill_header(header, event, text);
    return take(check, (cfgmux_text){header, sizeof header}) && take(check, text);
}

static bool expect_scalar(comparison *check, const cfgmux_node *node)
{
    if (node->kind == CFGMUX_NULL)
        return expect(check, EVENT_NULL, NO_TEXT);
    const cfgmux_kind kind = check->typed ? (cfgmux_kind)node->kind : CFGMUX_STRING;
    return expect(check, journal_event_of(kind, node_style(node)), node_text(node));
}

static const cfgmux_node *compare_value(comparison *check, const cfgmux_node *node)
{
    if (!node_is_container(node))
        return expect_scalar(check, node) ? NULL : node;
    const cfgmux_node *text = node_own_text(node);
    if ((node_own_tag(node) && compare_value(check, node_own_tag(node))) ||
        !expect(check, node->kind == CFGMUX_GROUP ? EVENT_GROUP : EVENT_LIST, NO_TEXT) ||
        (text && text->length > 0 && !expect_scalar(check, text)))
        return node;
    FOR_EACH_CHILD (child, node) {
        if (node->kind == CFGMUX_GROUP && !expect(check, EVENT_NAME, node_name(child)))
            return child;
        const cfgmux_node *differing = compare_value(check, child);
        if (differing)
            return differing;
    }
    return expect(check, EVENT_CLOSE, NO_TEXT) ? NULL : node;
}

const cfgmux_node *journal_compare(cfgmux_text journal, const cfgmux_node *root, bool typed)
{
    comparison check = {journal, typed};
    return compare_value(&check, root);
}
