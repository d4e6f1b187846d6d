#include "write/scalar.h"

#include "tree/change.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/item.h"
#include "write/marks.h"
#include "write/messages.h"
#include "write/own_text.h"

#define PUT_PADDED(w, text) cfgmux_put_part(&(w)->out, (text).data, (text).data + (text).length)

static inline bool conclude(writer *w, const cfgmux_node *node, const char *fault)
{
    if (!LIKELY(!w->out.note))
        note_from_format(w, node);
    return LIKELY(!fault) || refuse(w, node, fault);
}

static inline bool spell(writer *w, const cfgmux_node *node, const cfgmux_item *item)
{
    const size_t start = writer_length(w);
    const char *fault = w->spelling->scalar(&w->out, item);
    if (!w->keeps_spelling || !item->node || (fault && item->bracket.data))
        return conclude(w, node, fault);
    if (item->native || node_properties_of(node))
        fault = keep_spelling(w, node, item, start, fault);
    return conclude(w, node, fault);
}

CFGMUX_INLINE bool spell_name(writer *w, const cfgmux_node *node, const source *from,
                              cfgmux_item *item, cfgmux_text name)
{
    item->text = name;
    item->kind = CFGMUX_STRING;
    item->style = w->style->name_style;
    if (!LIKELY(source_holds(from, name)) && !item_settle(w, item))
        return refuse(w, node, "a name that is not UTF-8");
    writer_record(w, EVENT_NAME, name);
    const size_t start = writer_length(w);
    const char *fault = w->spelling->name(&w->out, item);
    if (item->native && w->keeps_spelling && w->can->has_objects && !fault)
        keep_name(w, node, item, start);
    return conclude(w, node, fault);
}

bool put_name(writer *w, const cfgmux_node *node, cfgmux_text name, cfgmux_role role)
{
    /* At the very start, a reader would take U+FEFF for a byte-order mark. */
    const bool in_header = role == CFGMUX_AS_GROUP && w->can->has_objects;
    if (writer_length(w) == 0 && !w->literal && !in_header && name.length >= 3 &&
        CFGMUX_AT(name.data, "\xef\xbb\xbf"))
        put_padded(w, w->out.newline);
    const source *from = node_source(node);
    cfgmux_item item = {.role = role,
                        .native = is_native(w, from),
                        .inside_brackets = w->one_line,
                        .repeated = w->repeats_key};
    return spell_name(w, node, from, &item, name);
}

/* ---- Values ---------------------------------------------------------------------------------- */

/* Whether every format with types has this spelling of a bool or a number. */
static inline bool has_canonical_spelling(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    if (item->kind == CFGMUX_BOOL)
        return cfgmux_scan_literal(start) == end;
    return item->kind != CFGMUX_NULL && *start != '+' && end[-1] != '%' &&
           !cfgmux_has_leading_zero(start + (*start == '-'));
}

/* Most words are plainly no bool, null or number. */
static inline bool may_look_typed(const cfgmux_item *item)
{
    const char first = item->text.data[0];
    if (first <= '9')
        return first >= '0' || first == '-' || first == '+';
    return item->text.length <= strlen("false");
}

/* Nor are they an address, a size or a bandwidth. */
static inline bool may_be_literal(const cfgmux_item *item)
{
    const char *start = item->text.data, *end = start + strlen("ffff:");
    return cfgmux_is_digit(*start) || CFGMUX_FIND_IN(start, end, "::") < end;
}

CFGMUX_INLINE bool spell_typed(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    if (!LIKELY(has_canonical_spelling(item)) && !item_respell(w, item))
        return false;
    item->style = CFGMUX_BARE;
    if (w->expected)
        expect_scalar_event(w->expected, item->kind, CFGMUX_BARE, item->text);
    return spell(w, node, item);
}

CFGMUX_INLINE bool spell_value(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    if (item->kind != CFGMUX_STRING) {
        const bool listed = item->role != CFGMUX_AS_MEMBER && w->traits & CFGMUX_TEXT_LISTS;
        if (item->kind == CFGMUX_NULL && (listed || !(w->traits & CFGMUX_HAS_NULL)))
            return refuse(w, node, "null");
        if (item->kind == CFGMUX_REAL && !(w->traits & CFGMUX_HAS_NOT_FINITE) &&
            cfgmux_is_letter(cfgmux_item_end(item)[-1]))
            return refuse_quoted(w, node, "the number", item->text);
        if (!listed && (w->traits & CFGMUX_HAS_TYPES || item->kind == CFGMUX_NULL))
            return spell_typed(w, node, item);
        note_adaptation(w, listed ? ADAPTED_LIST_TYPES : ADAPTED_TYPES, node);
        item->kind = CFGMUX_STRING;
    }
    if (item->style == CFGMUX_BARE && w->traits & CFGMUX_HAS_TYPES && may_look_typed(item))
        item_keep_a_string(w, item);
    if (w->expected)
        expect_scalar_event(w->expected, CFGMUX_STRING, item->style, item->text);
    return spell(w, node, item);
}

static NOINLINE bool settle_value(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    item->binary = !item_settle(w, item);
    return !item->binary || (w->traits & CFGMUX_HAS_BYTES && !w->status) ||
           refuse(w, node, "bytes that are not UTF-8");
}

/* The style of a date, of a string with variables, or of one that has several lines. */
static NOINLINE bool settle_style(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    if (style_is_variable(item->style))
        return w->traits & CFGMUX_HAS_VARIABLES || refuse_variable(w, node);
    const bool is_date = item->style == CFGMUX_DATE;
    if (is_date && !(w->traits & CFGMUX_HAS_DATES))
        note_adaptation(w, ADAPTED_DATES, node);
    if (is_date ? !(w->traits & CFGMUX_HAS_DATES) : !item->native)
        item->style = w->spelling->style;
    return true;
}

static NOINLINE void take_spelling(const cfgmux_node *node, cfgmux_item *item)
{
    if (item->native && item->kind != CFGMUX_STRING && node_style(node) == CFGMUX_BARE)
        item->spelling = node_spelling(node);
}

/* Makes an item of the node. */
CFGMUX_INLINE bool take_scalar(writer *w, const cfgmux_node *node, const source *from,
                               cfgmux_item *item, const schema_key *key)
{
    item->node = node;
    item->text = node_text(node);
    item->kind = (cfgmux_kind)node->kind;
    item->style = node_style(node);
    if (LIKELY(item->style <= CFGMUX_RAW))
        item->style = item->native ? item->style : w->spelling->style;
    else if (!settle_style(w, node, item))
        return false;
    if (!LIKELY(!node_is_detailed(node)))
        take_spelling(node, item);
    if (!LIKELY(source_holds(from, item->text)) && !settle_value(w, node, item))
        return false;
    if (item->kind == CFGMUX_STRING && w->traits & CFGMUX_BARE_LITERALS &&
        (key || may_be_literal(item)))
        return item_choose_literal(w, item, key);
    if (key && w->traits & CFGMUX_HAS_DATES && schema_type(key) == CFGMUX_TYPE_DATETIME)
        item->style = CFGMUX_DATE;
    return true;
}

static NOINLINE bool put_item(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    return spell_value(w, node, item);
}

NOINLINE bool put_scalar(writer *w, const cfgmux_node *node, cfgmux_role role,
                         const schema_key *key)
{
    const source *from = node_source(node);
    cfgmux_item item = {.role = role, .native = is_native(w, from), .inside_brackets = w->one_line};
    if (node == w->top) {
        item.replaced = w->style->replaced;
        item.runs_on = w->style->runs_on;
        item.bracket = bracket_around(w, node);
    }
    return take_scalar(w, node, from, &item, key) && put_item(w, node, &item);
}

bool put_text_as(writer *w, const cfgmux_node *node, cfgmux_text text, cfgmux_kind kind,
                 cfgmux_role role)
{
    cfgmux_item item = {text, kind, w->spelling->style, .role = role,
                        .inside_brackets = w->one_line};
    return settle_value(w, node, &item) && put_item(w, node, &item);
}

/* ---- Members --------------------------------------------------------------------------------- */

bool put_assigned(writer *w, const cfgmux_node *node, const schema_key *key)
{
    if (node->kind == CFGMUX_NULL) {
        writer_record(w, EVENT_NULL, NO_TEXT);
        return w->traits & CFGMUX_HAS_NULL || refuse(w, node, "null");
    }
    put_sign(w, node);
    const size_t start = writer_length(w);
    const bool done = put_scalar(w, node, CFGMUX_AS_MEMBER, key);
    if (writer_length(w) == start && !w->status && !w->spelling->sign)
        w->out.at -= w->assign_blanks;
    return done;
}

/* An empty value may want less than the whole of writer.assign. */
static inline bool is_plain(const member *m)
{
    const cfgmux_node *node = m->node;
    return m->flags == 0 && m->next == NO_INDEX && node->kind != CFGMUX_NULL &&
           !node_is_container(node) && node->length > 0 && !has_comments(node) &&
           !node_properties_of(node);
}

CFGMUX_INLINE bool put_plain_member(writer *w, const member *m)
{
    const cfgmux_node *node = m->node;
    const source *from = node_source(node);
    cfgmux_item item = {.role = CFGMUX_AS_MEMBER, .native = is_native(w, from)};
    if (!spell_name(w, node, from, &item, member_name(m)))
        return false;
    PUT_PADDED(w, w->assign);
    return take_scalar(w, node, from, &item, NULL) && spell_value(w, node, &item);
}

uint32_t put_plain_members(writer *w, const plan *p, uint32_t index, bool *empty)
{
    if (index == p->end || !is_plain(&w->members[index]) || p->key)
        return index;
    if (w->literal || w->spelling->sign || w->spelling->terminator)
        return index;
    if (w->one_line || w->pending || w->stays_on_line || writer_length(w) == w->start)
        return index;
    const cfgmux_text line = {w->line.data, w->out.newline.length + w->out.indent.length};
    member *m = &w->members[index], *end = &w->members[p->end];
    do {
        const bookmark mark = writer_mark(w);
        if (w->group.line_separator.length > 0 && !*empty)
            PUT_PADDED(w, w->group.line_separator);
        PUT_PADDED(w, line);
        if (LIKELY(put_plain_member(w, m))) {
            *empty = false;
        } else {
            writer_rewind(w, &mark);
            m->flags |= MEMBER_DROPPED;
        }
    } while (++m < end && is_plain(m) && !w->status);
    return (uint32_t)(m - w->members);
}
