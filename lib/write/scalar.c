#include "write/scalar.h"

#include "edit/lines.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "text/utf8.h"
#include "write/remarks.h"

static bool is_utf8(cfgmux_text text)
{
    for (;;) {
        const size_t good = utf8_first_fault(text);
        if (good == text.length || text.data[good] != '\0')
            return good == text.length;
        text = text_between(text.data + good + 1, text.data + text.length);
    }
}

/* Makes what the scratch buffer holds the item's text. */
static bool take_scratch(writer *w, cfgmux_item *item)
{
    const bool padded = writer_pad(w, &w->scratch);
    item->text = buffer_text(&w->scratch);
    return padded;
}

bool settle_item(writer *w, cfgmux_item *item)
{
    w->scratch.length = 0;
    buffer_add_text(&w->scratch, item->text);
    return take_scratch(w, item) && is_utf8(item->text);
}

bool put_name(writer *w, const cfgmux_node *node, cfgmux_text name, cfgmux_role role)
{
    cfgmux_item item = {.text = name,
                        .kind = CFGMUX_STRING,
                        .style = w->quote_names ? CFGMUX_QUOTED : CFGMUX_BARE,
                        .role = role,
                        .native = is_native(w, node),
                        .top = w->depth == 1};
    if (!LIKELY(source_holds(node_source(node), name)) && !settle_item(w, &item))
        return refuse(w, node, "a name that is not UTF-8");
    if (writer_length(w) == 0 && !w->literal && text_starts_with(name, TEXT("\xef\xbb\xbf")))
        return refuse(w, node, "a first name that starts with a byte-order mark");
    writer_record(w, EVENT_NAME, name);
    const char *fault = w->spelling->name(&w->out, &item);
    return !fault || refuse(w, node, fault);
}

/* ---- Bools and numbers ----------------------------------------------------------------------- */

static void respell_bool(const writer *w, cfgmux_item *item)
{
    static const char words[2][sizeof "false" + ITEM_PADDING] = {"false", "true"};
    const cfgmux_text text = item->text;
    if (cfgmux_spells_bool(text.data, text.data + text.length) &&
        (w->traits & CFGMUX_BOOL_WORDS || text.length > 3))
        return;
    bool truth = false;
    literal_bool(text, &truth);
    item->text = text_from(words[truth]);
}

static bool number_fits(const writer *w, cfgmux_text text)
{
    const char *digits = text.data + (text.data[0] == '-' || text.data[0] == '+');
    if (digits[0] == '0' && digits + 1 < text.data + text.length && cfgmux_is_digit(digits[1]) &&
        !(w->traits & CFGMUX_LEADING_ZEROS))
        return false;
    return w->traits & CFGMUX_PLUS_AND_PERCENT || text.length == 0 ||
           (text.data[0] != '+' && text.data[text.length - 1] != '%');
}

/* It needs a buffer of its own, since the item's text may be in the scratch buffer. */
static bool respell_number(writer *w, cfgmux_item *item)
{
    buffer spelled = {.memory = w->pool.memory};
    number_add_canonical(&spelled, item->text);
    item->text = buffer_text(&spelled);
    const bool done = spelled.failed ? writer_no_memory(w) : settle_item(w, item);
    buffer_free(&spelled);
    return done;
}

static bool put_typed(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    static const char null[sizeof "null" + ITEM_PADDING] = "null";
    if (item->kind == CFGMUX_NULL)
        item->text = text_from(null);
    else if (item->kind == CFGMUX_BOOL)
        respell_bool(w, item);
    else if (!number_fits(w, item->text) && !respell_number(w, item))
        return false;
    item->style = CFGMUX_BARE;
    const size_t start = writer_length(w);
    const char *fault = w->spelling->scalar(&w->out, item);
    if (w->journal) {
        const char *end = item->kind == CFGMUX_NULL ? w->bytes->data + start : w->out.at;
        journal_add(w->journal, journal_event_of(item->kind, CFGMUX_BARE),
                    text_between(w->bytes->data + start, end));
    }
    return !fault || refuse(w, node, fault);
}

/* ---- Strings --------------------------------------------------------------------------------- */

/* Whether it is an address, or a size or bandwidth with its unit. */
static bool spells_literal(cfgmux_text text)
{
    if (text.length < 2 || !(cfgmux_is_digit(text.data[0]) ||
                             memchr(text.data, ':', text.length < 5 ? text.length : 5)))
        return false;
    uint64_t amount;
    cfgmux_ipv4 ipv4;
    cfgmux_ipv6 ipv6;
    cfgmux_mac mac;
    return !literal_size(text, &amount) || !literal_bandwidth(text, &amount) ||
           !literal_ipv4(text, &ipv4) || !literal_ipv6(text, &ipv6) || !literal_mac(text, &mac);
}

/* Picks the quoting of a string where bare words are literals. */
static void choose_literal_style(cfgmux_item *item, const schema_key *key)
{
    const cfgmux_type type = schema_type(key);
    if (type == CFGMUX_TYPE_STRING) {
        item->style = CFGMUX_QUOTED;
    } else if (type != CFGMUX_TYPE_NONE) {
        /* The size 100 and the enum word "on" have no other spelling than a number's or bool's. */
        const cfgmux_text text = item->text;
        const cfgmux_kind kind = literal_classify(text);
        const bool plain = kind == CFGMUX_BOOL
                               ? cfgmux_spells_bool(text.data, text.data + text.length)
                               : text.length == 1 || text.data[0] != '0';
        item->kind = plain ? kind : CFGMUX_STRING;
        item->style = CFGMUX_BARE;
    } else if (!item->native && spells_literal(item->text)) {
        item->style = CFGMUX_BARE;
    }
}

/* Turns a bool or number into text where the format has no types. False if it is a null there. */
static bool fit_kind(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    const bool listed = w->traits & CFGMUX_TEXT_LISTS && item->role != CFGMUX_AS_MEMBER;
    if (item->kind == CFGMUX_NULL)
        return (w->traits & CFGMUX_HAS_NULL && !listed) || refuse(w, node, "null");
    if (listed || !(w->traits & CFGMUX_HAS_TYPES)) {
        remark_change(w, listed ? CHANGE_LIST_TYPES : CHANGE_TYPES, node);
        item->kind = CFGMUX_STRING;
    }
    return true;
}

static inline bool put_item(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    if (item->kind != CFGMUX_STRING) {
        if (!fit_kind(w, node, item))
            return false;
        if (item->kind != CFGMUX_STRING)
            return put_typed(w, node, item);
    }
    if (w->journal)
        journal_add(w->journal, journal_event_of(CFGMUX_STRING, item->style), item->text);
    const char *fault = w->spelling->scalar(&w->out, item);
    return !fault || refuse(w, node, fault);
}

static bool settle_value(writer *w, const cfgmux_node *node, cfgmux_item *item)
{
    item->binary = !settle_item(w, item);
    return !item->binary || (w->traits & CFGMUX_HAS_BYTES && !w->status) ||
           refuse(w, node, "bytes that are not UTF-8");
}

bool put_scalar(writer *w, const cfgmux_node *node, cfgmux_role role, const schema_key *key)
{
    cfgmux_item item = {.text = node_text(node),
                        .kind = (cfgmux_kind)node->kind,
                        .style = node_style(node),
                        .role = role,
                        .native = is_native(w, node)};
    if (node_has_unset_variable(node) && !(w->traits & CFGMUX_HAS_VARIABLES))
        return refuse_variable(w, node);
    if (!item.native && !node_has_unset_variable(node))
        item.style = w->spelling->style;
    if (!LIKELY(source_holds(node_source(node), item.text)) && !settle_value(w, node, &item))
        return false;
    if (w->traits & CFGMUX_BARE_LITERALS && item.kind == CFGMUX_STRING)
        choose_literal_style(&item, key);
    return put_item(w, node, &item);
}

bool put_text_as(writer *w, const cfgmux_node *node, cfgmux_text text, cfgmux_kind kind,
                 cfgmux_role role)
{
    cfgmux_item item = {.text = text, .kind = kind, .style = w->spelling->style, .role = role};
    return settle_value(w, node, &item) && put_item(w, node, &item);
}

bool put_assigned(writer *w, const cfgmux_node *node, const schema_key *key)
{
    if (node->kind == CFGMUX_NULL) {
        writer_record(w, EVENT_NULL, NO_TEXT);
        return w->traits & CFGMUX_HAS_NULL || refuse(w, node, "null");
    }
    writer_put(w, w->assign);
    const size_t start = writer_length(w);
    if (!put_scalar(w, node, CFGMUX_AS_MEMBER, key))
        return false;
    if (writer_length(w) == start && !w->status)
        w->out.at -= w->assign.length - trim_end(w->assign).length;
    return true;
}
