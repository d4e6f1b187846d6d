#include "schema/callback.h"

#include "literal/cursor.h"

/* An event, with what cfgmux_reject needs. */
typedef struct call {
    cfgmux_event event;
    cfgmux_report *report;
    place where;
    const char *quoted;
    bool explained;
} call;

cfgmux_status cfgmux_reject(cfgmux_event *event, const char *format, ...)
{
    if (!event || !format)
        return CFGMUX_USAGE;
    call *current = (call *)event;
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

/* Fills in the event for an entry. A default has the position of its block. A line has that of its
 * listing's text. */
static void describe(call *made, const entry *item)
{
    const bool block = key_is_block(item->key);
    const entry *valued = block ? item->below->tag : item;
    const cfgmux_node *origin = outline_origin(item);
    const bool is_default = !item->node || is_from_schema(origin);
    while (is_from_schema(origin))
        origin = origin->parent;
    const bool in_list = origin->parent && origin->parent->kind == CFGMUX_LIST;
    *made = (call){.event = {.name = item->key->name.data,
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

static void run(outline *plan, cfgmux_key_fn *callback, void *user, call *made)
{
    verdict *result = &plan->result;
    cfgmux_event *event = &made->event;
    if (event->type == CFGMUX_TYPE_STRING) {
        event->value.string = arena_copy(&plan->pool, event->text);
        verdict_needs(result, event->value.string);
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

static void run_lines(outline *plan, const entry *text)
{
    const entry *listing = text->parent;
    const bool is_verbatim = text->node && text->node == node_own_text(listing->node);
    call made;
    describe(&made, text);
    made.event.name = listing->key->name.data;
    made.quoted = listing->key->quoted;
    for (cfgmux_text rest = made.event.text; rest.length > 0 && plan->result.status == CFGMUX_OK;) {
        call line = made;
        line.event.text = take_until(&rest, '\n');
        take_byte(&rest, '\n');
        run(plan, listing->key->on_line, listing->below->user, &line);
        if (is_verbatim && made.where.source && made.where.source->text)
            next_line(&made.where);
    }
}

void callback_on_key(outline *plan, const entry *item)
{
    const schema_key *key = item->key, *outer = item->parent->key;
    if (key->on_key) {
        call made;
        describe(&made, item);
        run(plan, key->on_key, item->parent->below->user, &made);
        if (key_is_block(key))
            item->below->user = made.event.block;
    }
    if (key == outer->text && outer->on_line)
        run_lines(plan, item);
}

static void end_block(outline *plan, cfgmux_key_fn *callback, const entry *block)
{
    if (callback) {
        call made;
        describe(&made, block);
        run(plan, callback, block->below->user, &made);
    }
}

void callback_on_end(outline *plan, const entry *item)
{
    if (key_is_block(item->key)) {
        end_block(plan, item->key->members->on_end, item);
        end_block(plan, item->key->on_end, item);
    }
}
