/* Nearly any line reads as a key in a format of sections. This recognizes another syntax by the
 * keys that came out: calls, directives, commands with arguments, and starts of nested values. */
#include "lines.h"

#include <cfgmux/spelling.h>

#define OPENERS "({"
#define IN_CODE OPENERS ")}\""
#define BEFORE_DIRECTIVE "!"
#define PUNCTUATION IN_CODE BEFORE_DIRECTIVE

static bool holds_any(cfgmux_text text, const char *bytes)
{
    for (; *bytes; bytes++) {
        if (memchr(text.data, *bytes, text.length))
            return true;
    }
    return false;
}

static bool starts_with_any(cfgmux_text text, const char *bytes)
{
    return text.length > 0 && holds_any((cfgmux_text){text.data, 1}, bytes);
}

/* Whether the first line of the value is one opening bracket. */
static bool opens_nesting(cfgmux_text value)
{
    return starts_with_any(value, OPENERS) && (value.length == 1 || value.data[1] == '\n');
}

CFGMUX_RARE bool has_punctuation(const cfgmux_sample *sample, const cfgmux_node *key)
{
    const cfgmux_text name = cfgmux_name_of(key);
    if (holds_any(name, IN_CODE) || starts_with_any(name, BEFORE_DIRECTIVE))
        return true;
    return cfgmux_kind_of(key) != CFGMUX_NULL && opens_nesting(cfgmux_text_of(key)) &&
           sample->style_of(key) == CFGMUX_BARE;
}

static bool is_no_key(const cfgmux_sample *sample, const cfgmux_node *node, bool punctuated)
{
    const cfgmux_kind kind = cfgmux_kind_of(node);
    if (kind == CFGMUX_GROUP || kind == CFGMUX_LIST)
        return false;
    if (kind == CFGMUX_NULL && holds_any(cfgmux_name_of(node), " \t"))
        return true;
    return punctuated && has_punctuation(sample, node);
}

/* The node after this one, depth first. */
static const cfgmux_node *node_after(const cfgmux_node *node)
{
    const cfgmux_node *next = cfgmux_first(node);
    for (; node && !next; node = cfgmux_parent(node))
        next = cfgmux_next(node);
    return next;
}

static int recognize(const cfgmux_sample *sample, cfgmux_sign *sign)
{
    if (!sample->format || sample->format->spelling->shape != CFGMUX_SECTIONS)
        return CFGMUX_BID_NONE;
    const bool punctuated = strpbrk(sample->input->text, PUNCTUATION) != NULL;
    const cfgmux_node *node = sample->root;
    for (size_t seen = 0; node && seen < LINES_EXAMINED; seen++, node = node_after(node)) {
        if (is_no_key(sample, node, punctuated)) {
            *sign =
                (cfgmux_sign){.what = "a syntax with more than sections and keys", .node = node};
            /* Whatever the text itself shows says more. */
            return CFGMUX_BID_UNLIKELY - 1;
        }
    }
    return CFGMUX_BID_NONE;
}

const cfgmux_format keys_recognizer = {
    .version = CFGMUX_FORMAT_VERSION, .name = "keys", .recognize = recognize};
