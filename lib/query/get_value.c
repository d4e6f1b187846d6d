#include "query/get.h"

#include "base/slice.h"
#include "literal/number.h"
#include "tree/node.h"

#include <math.h>

enum {
    WORD_LIST_SIZE = 256
};

static const struct {
    char name[sizeof "bandwidth"];
    const char *expected, *range; /* the second only if a value can be out of range */
} types[] = {
    [CFGMUX_TYPE_NONE] = {"none", "no value", NULL},
    [CFGMUX_TYPE_STRING] = {"string", "a string", NULL},
    [CFGMUX_TYPE_BOOL] = {"bool", "a bool (yes, on, true, 1, no, off, false or 0)", NULL},
    [CFGMUX_TYPE_INT] = {"int", "an int",
                         "an int from -9223372036854775808 to 9223372036854775807"},
    [CFGMUX_TYPE_REAL] = {"real", "a real number", "a number that a double can hold"},
    [CFGMUX_TYPE_SIZE] = {"size", "a size such as 512, 4k or 4MiB", "a size below 2^64 bytes"},
    [CFGMUX_TYPE_BANDWIDTH] = {"bandwidth", "a bandwidth such as 100kbit or 2MiB",
                               "a bandwidth below 2^64 bits a second"},
    [CFGMUX_TYPE_DURATION] = {"duration", "a duration such as 90, 250ms or 4h30m",
                              "a duration with fewer digits"},
    [CFGMUX_TYPE_IPV4] = {"ipv4", "an IPv4 address such as 192.0.2.1 or 192.0.2.0/24",
                          "an IPv4 address with parts up to 255 and a prefix up to 32"},
    [CFGMUX_TYPE_IPV6] = {"ipv6", "an IPv6 address such as 2001:db8::1 or 2001:db8::/32",
                          "an IPv6 address with dotted parts up to 255 and a prefix up to 128"},
    [CFGMUX_TYPE_MAC] = {"mac", "a MAC address such as 00:00:5e:00:53:01", NULL},
    [CFGMUX_TYPE_VECTOR] = {"vector", "a vector of 2 to 4 numbers", NULL},
    [CFGMUX_TYPE_VEC2] = {"vec2", "a vector of 2 numbers", NULL},
    [CFGMUX_TYPE_VEC3] = {"vec3", "a vector of 3 numbers", NULL},
    [CFGMUX_TYPE_VEC4] = {"vec4", "a vector of 4 numbers", NULL},
    [CFGMUX_TYPE_ENUM] = {"enum", "a word from an empty table", NULL},
    [CFGMUX_TYPE_GROUP] = {"group", "a group", NULL},
    [CFGMUX_TYPE_LISTING] = {"listing", "a block of free-form text", NULL},
    [CFGMUX_TYPE_DATETIME] = {"datetime", "a date or time such as 1979-05-27T07:32:00Z",
                              "a day of the calendar and a time of the day"},
};

const char *type_name(cfgmux_type type)
{
    return types[type].name;
}

bool type_takes_length(cfgmux_type type, size_t count)
{
    if (type == CFGMUX_TYPE_VECTOR)
        return count >= 2 && count <= 4;
    return count == (size_t)type - CFGMUX_TYPE_VEC2 + 2;
}

static literal_status vector_from_text(cfgmux_type type, cfgmux_text text, cfgmux_vector *vector)
{
    const literal_status status = literal_vector(text, vector);
    return status != LITERAL_OK || type_takes_length(type, vector->count) ? status
                                                                          : LITERAL_MISMATCH;
}

literal_status value_from_text(value_type wanted, cfgmux_text text, cfgmux_value *value)
{
    switch (wanted.type) {
    case CFGMUX_TYPE_NONE:
        return literal_trim(text).length == 0 ? LITERAL_OK : LITERAL_MISMATCH;
    case CFGMUX_TYPE_STRING:
        return LITERAL_OK;
    case CFGMUX_TYPE_BOOL:
        return literal_bool(text, &value->boolean);
    case CFGMUX_TYPE_INT:
        return literal_int(text, &value->integer);
    case CFGMUX_TYPE_REAL:
        return literal_real(text, &value->real);
    case CFGMUX_TYPE_SIZE:
        return literal_size(text, &value->bytes);
    case CFGMUX_TYPE_BANDWIDTH:
        return literal_bandwidth(text, &value->bits_per_second);
    case CFGMUX_TYPE_DURATION:
        return literal_duration(text, &value->seconds);
    case CFGMUX_TYPE_DATETIME:
        return literal_datetime(text, &value->datetime);
    case CFGMUX_TYPE_IPV4:
        return literal_ipv4(text, &value->ipv4);
    case CFGMUX_TYPE_IPV6:
        return literal_ipv6(text, &value->ipv6);
    case CFGMUX_TYPE_MAC:
        return literal_mac(text, &value->mac);
    case CFGMUX_TYPE_ENUM:
        return literal_enum(text, wanted.words, &value->choice);
    default:
        return type_is_vector(wanted.type) ? vector_from_text(wanted.type, text, &value->vector)
                                           : LITERAL_MISMATCH;
    }
}

static literal_status vector_from_list(cfgmux_type type, const cfgmux_node *list,
                                       cfgmux_vector *vector)
{
    if (!type_takes_length(type, list->length))
        return LITERAL_MISMATCH;
    *vector = (cfgmux_vector){0};
    FOR_EACH_CHILD (element, list) {
        if (node_is_container(element))
            return LITERAL_MISMATCH;
        const literal_status status =
            literal_real(node_text(element), &vector->values[vector->count++]);
        if (status != LITERAL_OK)
            return status;
    }
    return LITERAL_OK;
}

literal_status value_from_node(value_type wanted, const cfgmux_node *node, cfgmux_value *value)
{
    if (node->kind == CFGMUX_LIST && type_is_vector(wanted.type))
        return vector_from_list(wanted.type, node, &value->vector);
    if (node->kind == CFGMUX_NULL)
        return wanted.type == CFGMUX_TYPE_NONE ? LITERAL_OK : LITERAL_MISMATCH;
    if (node_is_container(node))
        return LITERAL_MISMATCH;
    const cfgmux_text text = node_text(node);
    if (wanted.type != CFGMUX_TYPE_REAL || node->kind != CFGMUX_REAL || !number_is_not_finite(text))
        return value_from_text(wanted, text, value);
    value->real = text.data[0] == 'n' ? NAN : text.data[0] == '-' ? -INFINITY : INFINITY;
    return LITERAL_OK;
}

const cfgmux_node *value_unset_variable(const cfgmux_node *node)
{
    if (node->kind != CFGMUX_LIST)
        return node_has_unset_variable(node) ? node : NULL;
    FOR_EACH_CHILD (element, node) {
        if (node_has_unset_variable(element))
            return element;
    }
    return NULL;
}

quotation value_describe(const cfgmux_node *node)
{
    if (node->kind != CFGMUX_NULL && !node_is_container(node))
        return quote(node_text(node));
    quotation words;
    if (node->kind == CFGMUX_LIST)
        (void)snprintf(words.text, sizeof words.text, "a list of %lu value%s",
                       (unsigned long)node->length, node->length == 1 ? "" : "s");
    else
        (void)snprintf(words.text, sizeof words.text, "%s",
                       node->kind == CFGMUX_NULL ? "null" : "a group");
    return words;
}

/* Writes "'a', 'b' or 'c'", or as much of it as fits. */
static void list_words(const cfgmux_enum *words, char list[WORD_LIST_SIZE])
{
    size_t length = 0;
    for (size_t i = 0; words[i].word; i++) {
        const quotation word = quote_name(text_from(words[i].word));
        const size_t room = WORD_LIST_SIZE - length;
        if (strlen(word.text) + sizeof " or , ..." > room) {
            (void)snprintf(list + length, room, ", ...");
            return;
        }
        const char *joint = words[i + 1].word ? ", " : " or ";
        length += (size_t)snprintf(list + length, room, "%s%s", i == 0 ? "" : joint, word.text);
    }
}

cfgmux_status value_complain(cfgmux_report *report, cfgmux_status status, const cfgmux_node *node,
                             const char *found, const value_type *wanted, literal_status fault)
{
    const cfgmux_type type = wanted->type;
    const bool out_of_range = fault == LITERAL_OUT_OF_RANGE;
    const char *expected = types[type].expected;
    char list[WORD_LIST_SIZE];
    if (out_of_range) {
        expected = types[type_is_vector(type) ? CFGMUX_TYPE_REAL : type].range;
    } else if (type == CFGMUX_TYPE_ENUM && wanted->words->word) {
        list_words(wanted->words, list);
        expected = list;
    }
    return report_fail(report, status, place_of_value(node),
                       out_of_range ? "%s is out of range: expected %s" : "found %s, expected %s",
                       found, expected);
}

cfgmux_status value_complain_unset(cfgmux_report *report, const cfgmux_node *node)
{
    return report_fail(report, CFGMUX_UNSET_VARIABLE, place_of_value(node),
                       "%s holds a variable that is not set", quote(node_text(node)).text);
}
