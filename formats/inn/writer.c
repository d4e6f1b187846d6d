/* How INN's syntax is spelled. */
#include "writer.h"

#include "token.h"

static inline bool is_word(const cfgmux_item *item)
{
    return item->text.length > 0 && item->text.data[0] != '#' && !item->binary &&
           !CFGMUX_SOME_IN(item, INN_SPECIAL);
}

static const char *name(cfgmux_output *output, const cfgmux_item *item)
{
    if (!is_word(item))
        return "a name that is empty, starts with '#', or has a blank or any of \":;<>[\\]{}";
    if (item->text.length == strlen("$INCLUDE") && CFGMUX_AT(item->text.data, "$INCLUDE") &&
        !item->native)
        return "the name $INCLUDE";
    return cfgmux_put_item(output, item);
}

/* A real number needs a fraction, and its exponent a small e and no plus sign. */
static const char *number(cfgmux_output *output, const cfgmux_item *item)
{
    const char *start = item->text.data, *end = cfgmux_item_end(item);
    const char *exponent = CFGMUX_FIND_IN(start, end, "eeEE");
    cfgmux_put_part(output, start, exponent);
    if (exponent == end)
        return NULL;
    if (CFGMUX_FIND_IN(start, exponent, "..") == exponent)
        CFGMUX_PUT(output, ".0");
    CFGMUX_PUT(output, "e");
    cfgmux_put_part(output, exponent + 1 + (exponent[1] == '+'), end);
    return NULL;
}

/* Octal, since \x would take in the digits after it. */
CFGMUX_RARE const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    const uint8_t byte = (uint8_t)*at;
    if (byte >= 0x80 && !item->binary) {
        const char *end = CFGMUX_SKIP_IN(at, cfgmux_item_end(item), "\200\377");
        cfgmux_put_part(output, at, end);
        return end;
    }
    if (CFGMUX_IN(*at, "\a\r\"\"\\\\")) {
        cfgmux_put_escape(output, *at, "\n\"\\\t\r\a\b\f\v", "n\"\\trabfv", "", 0);
    } else {
        output->note = "INN's own parser does not read octal escapes";
        const char octal[] = {'\\', (char)('0' + (byte >> 6)), (char)('0' + (byte >> 3 & 7)),
                              (char)('0' + (byte & 7))};
        cfgmux_put(output, octal, sizeof octal);
    }
    return at + 1;
}

/* The simpler parsers cut a word at '#', and innfeed's at a single quote too. */
static inline bool is_safe_word(const cfgmux_item *item)
{
    return is_word(item) && !CFGMUX_SOME_IN(item, "##''");
}

static const char *put_word_or_string(cfgmux_output *output, const cfgmux_item *item, bool bare)
{
    if (item->kind == CFGMUX_REAL)
        return number(output, item);
    if (item->kind != CFGMUX_STRING || bare)
        return cfgmux_put_item(output, item);
    CFGMUX_PUT_QUOTED(output, item, "\0\37\"\"\\\\\177\377", escape);
    return NULL;
}

static const char *value(cfgmux_output *output, const cfgmux_item *item)
{
    const bool is_tag = item->role == CFGMUX_AS_TAG;
    const bool bare = item->style == CFGMUX_BARE && (is_tag ? is_word(item) : is_safe_word(item));
    if (is_tag && !bare)
        output->note = "INN's parser for inn.conf does not read a quoted tag";
    return put_word_or_string(output, item, bare);
}

/* ---- The simpler parsers --------------------------------------------------------------------- */

static const char *simple_name(cfgmux_output *output, const cfgmux_item *item)
{
    return CFGMUX_SOME_IN(item, "##''") ? "a name with '#' or a single quote in this file"
                                        : name(output, item);
}

static const char *simple_scalar(cfgmux_output *output, const cfgmux_item *item, bool bare)
{
    if (item->role == CFGMUX_AS_ELEMENT)
        return "a list in this file";
    if (item->binary || CFGMUX_SOME_IN(item, "\0\37\"\"\\\\\177\177"))
        return "a double quote, a backslash or a control character in this file, since each needs "
               "an escape";
    return put_word_or_string(output, item, bare);
}

static const char *words_value(cfgmux_output *output, const cfgmux_item *item)
{
    return simple_scalar(output, item, item->style == CFGMUX_BARE && is_safe_word(item));
}

static const char *incoming_value(cfgmux_output *output, const cfgmux_item *item)
{
    if (CFGMUX_SOME_IN(item, "##"))
        return "'#' in incoming.conf, where it starts a comment even in quotes";
    return words_value(output, item);
}

static bool is_in_any_case(const cfgmux_item *item, const char *word)
{
    size_t i = 0;
    while (word[i] && i < item->text.length && (item->text.data[i] | ' ') == word[i])
        i++;
    return !word[i] && i == item->text.length;
}

/* innfeed has two keywords, and takes more for a number than we do: 007, 1. and - */
static bool is_feed_word(const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item);
    const char *rest = CFGMUX_SKIP_IN(item->text.data + (*item->text.data == '-'), end, "09");
    const bool numeric =
        rest > item->text.data && CFGMUX_SKIP_IN(rest + (*rest == '.'), end, "09") == end;
    return is_safe_word(item) && !numeric && !is_in_any_case(item, "peer") &&
           !is_in_any_case(item, "group");
}

static const char *feed_value(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->role == CFGMUX_AS_TAG)
        return is_feed_word(item) ? cfgmux_put_item(output, item)
                                  : "a tag that needs quotes in innfeed.conf";
    if (item->style != CFGMUX_RAW || item->text.length != 1 || !CFGMUX_ALL_IN(item, " &([]~"))
        return simple_scalar(output, item, item->style == CFGMUX_BARE && is_feed_word(item));
    const char character[] = {'\'', *item->text.data, '\''};
    cfgmux_put(output, character, sizeof character);
    return NULL;
}

/* ---- The tables ------------------------------------------------------------------------------ */

#define INN_TRAITS                                                                       \
    (CFGMUX_HAS_TYPES | CFGMUX_HAS_BYTES | CFGMUX_TEXT_LISTS | CFGMUX_PARAMETERS_FIRST | \
     CFGMUX_TOLERATES_TRAILING)

#define INN_PUNCTUATION                                                                    \
    .shape = CFGMUX_BLOCKS, .style = CFGMUX_BARE, .indent = "    ", .comment_marker = "#", \
    .assign = ": ", .group_open = "{ ", .group_close = " }", .list_open = "[ ",            \
    .list_separator = " ", .list_close = " ]"

const cfgmux_spelling inn_spelling = {INN_PUNCTUATION, .traits = INN_TRAITS | CFGMUX_BOOL_WORDS,
                                      .separator = "; ", .name = name, .scalar = value};

const cfgmux_spelling inn_words_spelling = {INN_PUNCTUATION,
                                            .traits = INN_TRAITS | CFGMUX_BOOL_WORDS,
                                            .name = simple_name, .scalar = words_value};

/* innd and innfeed know only true and false. */
const cfgmux_spelling inn_incoming_spelling = {INN_PUNCTUATION, .traits = INN_TRAITS,
                                               .name = simple_name, .scalar = incoming_value};

const cfgmux_spelling inn_feed_spelling = {INN_PUNCTUATION, .traits = INN_TRAITS,
                                           .name = simple_name, .scalar = feed_value};
