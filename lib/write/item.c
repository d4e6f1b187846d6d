#include "write/item.h"

#include "literal/literal.h"
#include "literal/number.h"
#include "text/utf8.h"
#include "write/size.h"

bool item_settle(writer *w, cfgmux_item *item)
{
    w->scratch.length = 0;
    if (!writer_append(w, &w->scratch, item->text))
        return false;
    item->text.data = w->scratch.data;
    const char *end = cfgmux_item_end(item);
    for (const char *at = item->text.data; (at = CFGMUX_SKIP_IN(at, end, "\0\177")) < end;) {
        at += utf8_first_fault(text_between(at, end));
        if (at < end && *at != '\0')
            return false;
    }
    return true;
}

static bool number_fits(const writer *w, const cfgmux_item *item)
{
    const char *start = item->text.data, *digits = start + (*start == '-' || *start == '+');
    return (w->traits & CFGMUX_LEADING_ZEROS || !cfgmux_has_leading_zero(digits)) &&
           (w->traits & CFGMUX_PLUS_AND_PERCENT ||
            (*start != '+' && cfgmux_item_end(item)[-1] != '%'));
}

/* It needs a buffer of its own, since the item's text may be in the scratch buffer. */
static bool respell_number(writer *w, cfgmux_item *item)
{
    buffer spelled = {.memory = w->pool.memory};
    number_add_canonical(&spelled, item->text);
    item->text = buffer_text(&spelled);
    const bool done = spelled.failed ? writer_no_memory(w) : item_settle(w, item);
    buffer_free(&spelled);
    return done;
}

static bool is_bool_word(const cfgmux_item *item)
{
    return cfgmux_spells_bool(item->text.data, cfgmux_item_end(item));
}

bool item_respell(writer *w, cfgmux_item *item)
{
    bool truth = false;
    if (item->kind == CFGMUX_NULL) {
        item->text = TEXT("null");
    } else if (item->kind != CFGMUX_BOOL) {
        return number_fits(w, item) || respell_number(w, item);
    } else if (!(w->traits & CFGMUX_BOOL_WORDS && is_bool_word(item))) {
        literal_bool(item->text, &truth);
        item->text = text_from(truth ? "true" : "false");
    } else {
        return true;
    }
    return item_settle(w, item);
}

/* It errs on the side of quotes: 1e and 1-2 look typed too. */
static bool looks_typed(const writer *w, const cfgmux_item *item)
{
    const char *at = item->text.data, *end = cfgmux_item_end(item);
    at += *at == '-' || *at == '+';
    if (at >= end || !cfgmux_is_digit(*at))
        return is_bool_word(item) || (w->can->has_objects && item->text.length == 4 &&
                                      CFGMUX_AT(item->text.data, "null"));
    at = cfgmux_skip_digits(at);
    for (at += *at == '.'; at < end && CFGMUX_IN(*at, "09eeEE++--%%");)
        at++;
    return at >= end;
}

void item_keep_a_string(const writer *w, cfgmux_item *item)
{
    const bool only_strings_here =
        w->traits & CFGMUX_TEXT_LISTS &&
        (item->role == CFGMUX_AS_TAG || (item->role == CFGMUX_AS_ELEMENT && item->native));
    const bool no_number_here = item->native && !(w->traits & CFGMUX_LEADING_ZEROS) &&
                                cfgmux_has_leading_zero(item->text.data);
    if (!only_strings_here && !no_number_here && looks_typed(w, item))
        item->style = CFGMUX_QUOTED;
}

static bool respell_size(writer *w, cfgmux_item *item)
{
    uint64_t bytes;
    if (size_is_plain(item->text) || literal_size(item->text, &bytes))
        return true;
    const size_text size = size_with_scale(bytes);
    item->text = text_from(size.text);
    return item_settle(w, item);
}

bool item_choose_literal(writer *w, cfgmux_item *item, const schema_key *key)
{
    const cfgmux_type type = schema_type(key);
    if (type == CFGMUX_TYPE_SIZE && !respell_size(w, item))
        return false;
    if (type == CFGMUX_TYPE_STRING) {
        item->style = CFGMUX_QUOTED;
    } else if (type != CFGMUX_TYPE_NONE) {
        /* The size 100 and the enum word "on" have no other spelling than a number's or bool's. */
        const cfgmux_kind kind = literal_classify(item->text);
        const bool plain =
            kind == CFGMUX_BOOL ? is_bool_word(item) : !cfgmux_has_leading_zero(item->text.data);
        item->kind = plain ? kind : CFGMUX_STRING;
        item->style = CFGMUX_BARE;
    } else if (!item->native && literal_is_address_or_amount(item->text)) {
        item->style = CFGMUX_BARE;
    }
    return true;
}
