#include "write/read_back.h"

#include "load/load.h"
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
    const cfgmux_status status = w->expected->failed ? CFGMUX_NO_MEMORY : read_back(w, &copy);
    const cfgmux_node *differing = status ? NULL : first_difference(w, cfgmux_root(copy));
    if (status == CFGMUX_NO_MEMORY)
        writer_no_memory(w);
    else if (status || differing)
        w->status = report_fail(w->report, CFGMUX_REFUSED, (place){.node = differing},
                                "the new %s text does not read back as it was meant, so it was not "
                                "saved",
                                w->format->name);
    cfgmux_doc_free(copy);
}
