#include "write/read_back.h"

#include "load/load.h"
#include "schema/model.h"
#include "write/writer.h"

/* An event is stored as one byte, the length of its text, and that text. */
enum {
    HEADER_SIZE = 1 + sizeof(uint32_t)
};

void expect_event(buffer *expected, tree_event event, cfgmux_text text)
{
    char header[HEADER_SIZE] = {(char)event};
    const uint32_t length = (uint32_t)text.length;
    memcpy(header + 1, &length, sizeof length);
    buffer_add(expected, header, sizeof header);
    buffer_add_text(expected, text);
}

void expect_scalar_event(buffer *expected, cfgmux_kind kind, cfgmux_style style, cfgmux_text text)
{
    expect_event(expected, event_of(kind, style), kind == CFGMUX_NULL ? NO_TEXT : text);
}

/* The first node that is not as it was expected, or NULL. */
static const cfgmux_node *first_difference(const writer *w, const cfgmux_node *root)
{
    tree_check check = {.typed = w->traits & CFGMUX_HAS_TYPES};
    tree_check_seek(&check, root);
    const cfgmux_text events = buffer_text(w->expected);
    for (const char *at = events.data; at < events.data + events.length;) {
        const cfgmux_node *here = check.next ? check.next : check.open;
        uint32_t length;
        memcpy(&length, at + 1, sizeof length);
        if (!tree_check_event(&check, (tree_event)*at, (cfgmux_text){at + HEADER_SIZE, length}))
            return here ? here : root;
        at += HEADER_SIZE + length;
    }
    return check.next ? check.next : check.open;
}

/* Loads the text with `format_options`, and with nothing else that would change what was written.
 */
static cfgmux_status load_text(const writer *w, setting *format_options, cfgmux_doc **copy)
{
    cfgmux_options options = *w->options;
    options.from = w->format;
    options.flags = CFGMUX_KEEP_VARIABLES | LOAD_UNCHECKED;
    options.limits[CFGMUX_MAX_DEPTH] = w->deepest;
    options.limits[CFGMUX_MAX_INPUT] = writer_length(w);
    options.encoding = NULL;
    options.lookup = NULL;
    options.include_roots = options.variables = NULL;
    options.format_options = format_options;

    /* A schema says which groups hold free-form text, and the text may be of an inner node. */
    cfgmux_schema from_top;
    if (options.schema) {
        from_top = *options.schema;
        from_top.root = (schema_key *)schema_key_of(options.schema, w->top);
        options.schema = &from_top;
    }
    return cfgmux_load(w->bytes->data, writer_length(w), &options, copy, NULL);
}

typedef struct reading {
    cfgmux_status status;
    cfgmux_doc *copy;
    const cfgmux_node *differing; /* in the copy */
} reading;

/* The option that names the groups with free-form text comes before `others`. */
static reading read_back(const writer *w, setting listings, setting *others)
{
    reading made = {0};
    listings.next = others;
    made.status = load_text(w, listings.name ? &listings : others, &made.copy);
    if (!made.status)
        made.differing = first_difference(w, cfgmux_root(made.copy));
    return made;
}

static bool is_misread(reading made)
{
    return made.differing || (made.status && made.status != CFGMUX_NO_MEMORY);
}

/* Splits the writer's NAME=VALUE. The name is NULL if there is no free-form text. */
static setting take_listings(writer *w)
{
    if (!w->listings.data)
        return (setting){0};
    char *sign = strchr(w->listings.data, '=');
    *sign = '\0';
    return (setting){.name = w->listings.data, .value = sign + 1};
}

void check_read_back(writer *w)
{
    if (w->expected->failed) {
        writer_no_memory(w);
        return;
    }
    /* The format's options may be meant for the input alone, as one that fills in variables is. But
     * a writer may also have followed them, and then its reader needs them too. */
    const setting listings = take_listings(w);
    reading made = read_back(w, listings, NULL);
    if (is_misread(made) && w->options->format_options) {
        cfgmux_doc_free(made.copy);
        made = read_back(w, listings, w->options->format_options);
    }
    if (made.status == CFGMUX_NO_MEMORY)
        writer_no_memory(w);
    else if (is_misread(made))
        w->status = report_fail(w->report, CFGMUX_REFUSED, (place){.node = made.differing},
                                "the new %s text does not read back as it was meant, so it was not "
                                "saved",
                                w->format->name);
    cfgmux_doc_free(made.copy);
}
