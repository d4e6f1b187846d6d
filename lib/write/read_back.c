#include "write/read_back.h"

#include "load/load.h"
#include "write/writer.h"

/* An event is stored as one byte, the length of its text, and that text. */
enum {
    HEADER_SIZE = 1 + sizeof(uint32_t)
};

static tree_event event_of(cfgmux_kind kind, cfgmux_style style)
{
    static const uint8_t events[] = {
        [CFGMUX_NULL] = EVENT_NULL,   [CFGMUX_BOOL] = EVENT_BOOL,     [CFGMUX_INT] = EVENT_NUMBER,
        [CFGMUX_REAL] = EVENT_NUMBER, [CFGMUX_STRING] = EVENT_STRING, [CFGMUX_LIST] = EVENT_LIST,
        [CFGMUX_GROUP] = EVENT_GROUP};
    return style_is_variable(style) ? EVENT_VARIABLE : (tree_event)events[kind];
}

static void fill_header(char *header, tree_event event, cfgmux_text text)
{
    const uint32_t length = (uint32_t)text.length;
    header[0] = (char)event;
    memcpy(header + 1, &length, sizeof length);
}

void expect_event(buffer *expected, tree_event event, cfgmux_text text)
{
    char header[HEADER_SIZE];
    fill_header(header, event, text);
    buffer_add(expected, header, sizeof header);
    buffer_add_text(expected, text);
}

void expect_scalar_event(buffer *expected, cfgmux_kind kind, cfgmux_style style, cfgmux_text text)
{
    expect_event(expected, event_of(kind, style), kind == CFGMUX_NULL ? NO_TEXT : text);
}

typedef struct comparison {
    cfgmux_text rest;
    bool typed; /* if not, bools and numbers count as strings */
} comparison;

static bool take(comparison *check, cfgmux_text bytes)
{
    if (!text_starts_with(check->rest, bytes))
        return false;
    check->rest = (cfgmux_text){check->rest.data + bytes.length, check->rest.length - bytes.length};
    return true;
}

static bool expect(comparison *check, tree_event event, cfgmux_text text)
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
    return expect(check, event_of(kind, node_style(node)), cfgmux_text_of(node));
}

/* The first node that is not as it was expected, or NULL. */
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
        if (node->kind == CFGMUX_GROUP && !expect(check, EVENT_NAME, cfgmux_name_of(child)))
            return child;
        const cfgmux_node *differing = compare_value(check, child);
        if (differing)
            return differing;
    }
    return expect(check, EVENT_CLOSE, NO_TEXT) ? NULL : node;
}

/* Loads the text with the options that give back just what was written. */
static cfgmux_status read_back(writer *w, cfgmux_doc **copy)
{
    cfgmux_options options = *w->options;
    options.from = w->format;
    options.flags = CFGMUX_KEEP_VARIABLES | LOAD_UNCHECKED;
    options.limits[CFGMUX_MAX_DEPTH] = w->deepest;
    options.limits[CFGMUX_MAX_INPUT] = writer_length(w);
    options.encoding = NULL;
    options.lookup = NULL;
    options.include_roots = options.variables = options.format_options = NULL;
    setting listings = {.name = w->listings.data};
    if (listings.name) {
        char *sign = strchr(w->listings.data, '=');
        *sign = '\0';
        listings.value = sign + 1;
        options.format_options = &listings;
    }
    return cfgmux_load(w->bytes->data, writer_length(w), &options, copy, NULL);
}

void check_read_back(writer *w)
{
    cfgmux_doc *copy = NULL;
    comparison check = {buffer_text(w->expected), w->traits & CFGMUX_HAS_TYPES};
    const cfgmux_status status = w->expected->failed ? CFGMUX_NO_MEMORY : read_back(w, &copy);
    const cfgmux_node *differing = status ? NULL : compare_value(&check, cfgmux_root(copy));
    if (status == CFGMUX_NO_MEMORY)
        writer_no_memory(w);
    else if (status || differing)
        w->status = report_fail(w->report, CFGMUX_REFUSED, (place){.node = differing},
                                "the new %s text does not read back as it was meant, so it was not "
                                "saved",
                                w->format->name);
    cfgmux_doc_free(copy);
}
