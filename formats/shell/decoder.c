#include "decoder.h"

#include <string.h>

enum {
    FIRST_CAPACITY = 128
};

decoder decoder_new(cfgmux_reader *reader, const char *format)
{
    const char *option = cfgmux_read_option(reader, "expand");
    return (decoder){reader, format, .expands = option && *option == 'y',
                     .silent = option && *option == 'n'};
}

static bool reserve(decoder *value, size_t more)
{
    if (value->failed || more <= value->capacity - value->length)
        return !value->failed;
    const size_t capacity = 2 * value->length + more + FIRST_CAPACITY;
    char *text = cfgmux_read_scratch(value->reader, capacity);
    if ((value->failed = !text))
        return false;
    if (value->length > 0)
        memcpy(text, value->text, value->length);
    value->text = text;
    value->capacity = capacity;
    return true;
}

static void put(decoder *value, const char *data, size_t length)
{
    if (length > 0 && reserve(value, length)) {
        memcpy(value->text + value->length, data, length);
        value->length += length;
    }
}

/* A template spells each dollar twice. */
static void put_data(decoder *value, const char *at, const char *end)
{
    for (const char *dollar; value->expands && (dollar = memchr(at, '$', (size_t)(end - at)));
         at = dollar + 1) {
        put(value, at, (size_t)(dollar - at));
        put(value, "$$", 2);
    }
    put(value, at, (size_t)(end - at));
}

void decoder_add(decoder *value, const char *at, const char *end)
{
    for (const char *cr; at < end && (cr = memchr(at, '\r', (size_t)(end - at))); at = cr + 1) {
        put_data(value, at, cr);
        if (cr[1] != '\n')
            put(value, "\n", 1);
    }
    put_data(value, at, end);
}

void decoder_add_byte(decoder *value, char byte)
{
    put_data(value, &byte, &byte + 1);
}

void decoder_keep(decoder *value, const char *at, const char *end)
{
    if (!value->silent && value->expands)
        cfgmux_read_say(value->reader, CFGMUX_WARNING, at,
                        "this is kept as it is spelled; %s.expand fills in only $NAME, ${NAME} and "
                        "${NAME:-default}",
                        value->format);
    else if (!value->silent)
        cfgmux_read_say(value->reader, CFGMUX_WARNING, at,
                        "this is kept as it is spelled; to fill in variables, or to be rid of this "
                        "warning, use --option %s.expand=yes|no" CFGMUX_OPTION_IN_C,
                        value->format);
    value->silent = true;
    decoder_add(value, at, end);
}

bool decoder_expand(decoder *value, const reference *variable, bool or_empty)
{
    if (!value->expands || value->failed) {
        decoder_keep(value, variable->start, variable->end);
        return false;
    }
    const cfgmux_token token = {variable->start, variable->end, variable->name, CFGMUX_STRING,
                                CFGMUX_VARIABLE};
    cfgmux_text text;
    bool is_set = true;
    value->failed =
        !cfgmux_read_reference(value->reader, &token, &text, variable->fallback ? &is_set : NULL);
    if (value->failed || !is_set)
        return !value->failed;
    if (text.data) {
        put_data(value, text.data, text.data + text.length);
        return variable->fallback && or_empty && text.length == 0;
    }
    value->has_unset = true;
    put(value, "${", 2);
    put(value, variable->name.data, variable->name.length);
    put(value, "}", 1);
    return false;
}

/* Turns a template that has no variables into plain text. */
static void halve_dollars(decoder *value)
{
    size_t length = 0;
    for (size_t i = 0; i < value->length; i += value->text[i] == '$' ? 2 : 1)
        value->text[length++] = value->text[i];
    value->length = length;
}

bool decoder_finish(decoder *value, cfgmux_token *token)
{
    const bool failed = value->failed;
    if (value->has_unset)
        token->style = CFGMUX_TEMPLATE;
    else if (value->expands && !failed)
        halve_dollars(value);
    token->text = (cfgmux_text){value->length > 0 ? value->text : token->start, value->length};
    value->length = value->capacity = 0;
    value->has_unset = value->failed = false;
    return !failed;
}
