#include "write/trial.h"

#include "layout/edited.h"
#include "layout/lines.h"
#include "load/load.h"
#include "write/entries.h"
#include "write/scalar.h"
#include "write/tree_check.h"

cfgmux_options trial_options(const cfgmux_doc *doc)
{
    cfgmux_options options = *options_or_defaults(NULL);
    options.pool.memory = doc->pool.memory;
    options.format_options = doc->format_options;
    options.flags = doc->strict ? CFGMUX_STRICT : 0;
    return options;
}

/* `name` is padded. */
static void put_key(writer *w, const char *name, cfgmux_role role)
{
    const cfgmux_item item = {.text = {name, 1}, .kind = CFGMUX_STRING, .role = role};
    w->spelling->name(&w->out, &item);
    put_text(w, role == CFGMUX_AS_GROUP ? w->group.close : w->assign);
}

/* Returns how many groups and lists are around the text, the root among them. */
static size_t put_frame(writer *w, const trial *test, cfgmux_text text)
{
    static const char first[1 + ITEM_PADDING] = "k", second[1 + ITEM_PADDING] = "l";
    const cfgmux_text terminator = text_or_empty(w->spelling->terminator);
    const bool in_section = w->can->has_sections && test->frame != TRIAL_SECTION;
    const bool in_list = test->frame == TRIAL_ELEMENT;
    cfgmux_text edited = test->style->edited;
    const bool has_header = starts_with_header(w->spelling, edited);
    put_text(w, has_header ? take_line(&edited) : text_or_empty(w->spelling->header));
    put_text(w, w->can->brackets_root ? w->group.tight_open : NO_TEXT);
    if (in_section) {
        put_line_end(w);
        put_text(w, w->group.open);
        put_key(w, first, CFGMUX_AS_GROUP);
    }
    put_line_end(w);
    put_text(w, w->out.indent);
    if (test->frame == TRIAL_VALUE || in_list)
        put_key(w, first, CFGMUX_AS_MEMBER);
    put_text(w, in_list ? w->list.open : NO_TEXT);
    put_text(w, text);
    put_text(w, in_list ? w->list.close : NO_TEXT);
    put_text(w, test->frame == TRIAL_VALUE || in_list ? terminator : NO_TEXT);

    if (test->line_ends > 0) {
        put_text(w, w->can->brackets_root ? w->group.separator : NO_TEXT);
        for (unsigned i = 1; i < test->line_ends; i++)
            put_line_end(w);
        put_line_start(w);
        put_key(w, second, CFGMUX_AS_MEMBER);
        put_text(w, test->frame == TRIAL_VALUE ? text : TEXT("0")); /* an open quote ends in this */
        put_text(w, terminator);
    }
    put_text(w, w->can->brackets_root ? w->group.tight_close : NO_TEXT);
    return (size_t)1 + in_section + in_list;
}

static cfgmux_status load(const trial *test, cfgmux_text text, cfgmux_doc **doc)
{
    cfgmux_options options = *options_or_defaults(NULL);
    options.pool.memory = test->options->pool.memory;
    options.flags = CFGMUX_KEEP_VARIABLES | (test->options->flags & CFGMUX_STRICT);
    options.flags |= test->strict ? CFGMUX_STRICT : 0;
    options.flags |= test->keeps_layout ? CFGMUX_KEEP_LAYOUT | LOAD_EVERY_ENTRY : 0;
    options.format_options = test->options->format_options;
    options.anchors = test->options->anchors;
    options.from = test->style->format;
    options.encoding = "UTF-8";
    const cfgmux_status status = cfgmux_load(text.data, text.length, &options, doc, NULL);
    return status && status != CFGMUX_NO_MEMORY ? CFGMUX_REFUSED : status;
}

cfgmux_status trial_read(const trial *test, cfgmux_text text, cfgmux_doc **doc,
                         const cfgmux_node **node)
{
    *doc = NULL;
    buffer file = {.memory = test->options->pool.memory};
    writer w;
    size_t depth = 0;
    if (writer_start(&w, &file, test->style, test->options, NULL))
        depth = put_frame(&w, test, text);
    cfgmux_status status = writer_finish(&w);
    if (!status)
        status = load(test, buffer_text(&file), doc);
    buffer_free(&file);
    if (status)
        return status;

    /* Text that runs on takes in the next key, and text that is several things adds to them. */
    const cfgmux_node *container = (*doc)->root;
    for (size_t level = 1; level < depth; level++)
        container = cfgmux_first(container);
    const bool has_neighbour = test->line_ends > 0 && test->frame != TRIAL_ELEMENT;
    *node = cfgmux_first(container);
    return cfgmux_count(container) == 1U + has_neighbour ? CFGMUX_OK : CFGMUX_REFUSED;
}

cfgmux_status trial_read_value(const source *like, cfgmux_text text, unsigned line_ends,
                               cfgmux_doc **doc, const cfgmux_node **node)
{
    const cfgmux_options options = trial_options(like->doc);
    const text_style style = {.format = like->format};
    const trial test = {&style, &options, TRIAL_VALUE, .line_ends = line_ends};
    return trial_read(&test, text, doc, node);
}

cfgmux_status trial_scalar(const trial *test, cfgmux_text text, const cfgmux_item *meant)
{
    cfgmux_doc *doc;
    tree_check check = {.typed = test->style->format->spelling->traits & CFGMUX_HAS_TYPES};
    cfgmux_status status = trial_read(test, text, &doc, &check.next);
    const bool is_text = !check.typed && meant->kind != CFGMUX_NULL;
    const tree_event event = event_of(is_text ? CFGMUX_STRING : meant->kind, meant->style);
    if (!status && !tree_check_event(&check, event, meant->text))
        status = CFGMUX_REFUSED;
    cfgmux_doc_free(doc);
    return status;
}

bool trial_breaks(const entry *item, trial_change change, bool *failed)
{
    const source *from = item->source;
    const cfgmux_node *node = item->node;
    if (node_is_container(node))
        return false;
    buffer indent = {.memory = from->doc->pool.memory};
    add_indent_at(&indent, from, item->start);
    const cfgmux_options options = trial_options(from->doc);
    const text_style style = {.format = from->format,
                              .edited = {from->text, from->length},
                              .indent = buffer_text(&indent)};
    const trial before = {&style, &options, TRIAL_VALUE,
                          .line_ends = item->value.end < from->length};
    const cfgmux_text value = span_text(from, item->value);
    const cfgmux_item meant = {.text = node_text(node), .kind = (cfgmux_kind)node->kind};

    text_style new_style = style;
    trial after = before;
    after.style = &new_style;
    new_style.indent = change.indent.data ? change.indent : style.indent;
    after.line_ends = change.line_ends > 0 ? change.line_ends : before.line_ends;
    cfgmux_status status = trial_scalar(&after, change.value.data ? change.value : value, &meant);
    const bool differs = status == CFGMUX_REFUSED;
    if (differs)
        status = trial_scalar(&before, value, &meant);
    *failed |= status == CFGMUX_NO_MEMORY || indent.failed;
    buffer_free(&indent);
    return differs && !status;
}
