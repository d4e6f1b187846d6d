#include "schema/callback.h"

#include "literal/cursor.h"

/* An event, with what cfgmux_reject needs. */
typedef struct callback_call {
    cfgmux_event event;
    cfgmux_report *report;
    place where;
    const char *quoted;
    bool explained;
} callback_call;

cfgmux_status cfgmux_reject(cfgmux_event *event, const char *format, ...)
{
    if (!event || !format)
        return CFGMUX_USAGE;
    callback_call *current = (callback_call *)event;
    va_list arguments;
    va_start(arguments, format);
    report_say_v(current->report, CFGMUX_ERROR, "user", current->where, format, arguments);
    va_end(arguments);
    current->explained = true;
    return CFGMUX_BAD_VALUE;
}

static bool is_from_schema(const cfgmux_node *node)
{
    const node_extra *extra = node_extra_of(node);
    return extra && extra->from_schema;
}

/* Fills in the event for an item. A default has the position of its block. A line has that of its
 * listing's text. */
static void describe(callback_call *made, const outline_item *item)
{
    const bool block = key_is_block(item->key);
    const outline_item *valued = block ? item->below->tag : item;
    const cfgmux_node *origin = outline_origin(item);
    const bool is_default = !item->node || is_from_schema(origin);
    while (is_from_schema(origin))
        origin = origin->parent;
    const bool in_list = origin->parent && origin->parent->kind == CFGMUX_LIST;
    *made = (callback_call){.event = {.name = item->key->name.data,
                                      .text = TEXT(""),
                                      .node = item->node,
                                      .is_default = is_default,
                                      .block = (block ? item : item->parent)->below->user},
                            .quoted = item->key->quoted,
                            .where = (block && !in_list ? place_of : place_of_value)(origin)};
    if (valued) {
        const reading read = outline_read(valued);
        made->event.type = valued->key->is.type;
        made->event.value = read.value;
        made->event.text = read.text;
    }
}

/* A free name lies in the document, with no NUL after it. */
static void name_event(outline *work, cfgmux_event *event, const outline_item *item)
{
    if (!item->key->is_each)
        return;
    event->name = arena_copy(&work->pool, item->name);
    error_list_check_memory(&work->result, event->name);
}

static void run(outline *work, cfgmux_key_fn *callback, void *user, callback_call *made)
{
    error_list *result = &work->result;
    cfgmux_event *event = &made->event;
    if (event->type == CFGMUX_TYPE_STRING) {
        event->value.string = arena_copy(&work->pool, event->text);
        error_list_check_memory(result, event->value.string);
    }
    if (result->status != CFGMUX_OK)
        return;
    made->report = &result->found;
    result->status = callback(user, event);
    if (made->explained && result->status == CFGMUX_OK)
        result->status = CFGMUX_BAD_VALUE;
    if (!made->explained && result->status != CFGMUX_OK)
        report_fail(made->report, result->status, made->where, "the program refused %s",
                    made->quoted);
}

/* Moves on to the next line. The current one may end with CR, LF or both. */
static void next_line(place *where)
{
    const char *text = where->source->text;
    where->offset += (uint32_t)strcspn(text + where->offset, "\r\n");
    where->offset += text[where->offset] == '\r';
    where->offset += text[where->offset] == '\n';
}

static void run_lines(outline *work, const outline_item *text)
{
    const outline_item *listing = text->parent;
    const bool is_verbatim = text->node && text->node == node_own_text(listing->node);
    callback_call made;
    describe(&made, text);
    made.event.name = listing->key->name.data;
    made.quoted = listing->key->quoted;
    for (cfgmux_text rest = made.event.text; rest.length > 0 && work->result.status == CFGMUX_OK;) {
        callback_call line = made;
        line.event.text = take_until(&rest, '\n');
        take_byte(&rest, '\n');
        run(work, listing->key->on_line, listing->below->user, &line);
        if (is_verbatim && made.where.source && made.where.source->text)
            next_line(&made.where);
    }
}

void callback_on_key(outline *work, const outline_item *item)
{
    const schema_key *key = item->key, *outer = item->parent->key;
    if (key->on_key) {
        callback_call made;
        describe(&made, item);
        name_event(work, &made.event, item);
        run(work, key->on_key, item->parent->below->user, &made);
        if (key_is_block(key))
            item->below->user = made.event.block;
    }
    if (key == outer->text && outer->on_line)
        run_lines(work, item);
}

static void end_block(outline *work, cfgmux_key_fn *callback, const outline_item *block)
{
    if (callback) {
        callback_call made;
        describe(&made, block);
        name_event(work, &made.event, block);
        run(work, callback, block->below->user, &made);
    }
}

void callback_on_end(outline *work, const outline_item *item)
{
    if (key_is_block(item->key)) {
        end_block(work, item->key->members->on_end, item);
        end_block(work, item->key->on_end, item);
    }
}
