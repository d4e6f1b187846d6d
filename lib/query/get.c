/* The typed getters. */
#include "query/get.h"

#include "query/select.h"
#include "tree/doc.h"
#include "tree/node.h"

#include <string.h>

/* Finds the one node that `path` selects, and reads it as `wanted`. */
static cfgmux_status find_value(const cfgmux_node **node, const char *path, value_type wanted,
                                cfgmux_value *value, cfgmux_report *report)
{
    const unsigned flags = type_is_vector(wanted.type) ? CFGMUX_WHOLE_LISTS : 0;
    const cfgmux_status status = select_one(*node, path, flags, node, report);
    if (status != CFGMUX_OK)
        return status;
    const cfgmux_node *unset = value_unset_variable(*node);
    if (unset)
        return value_complain_unset(report, unset);
    const literal_status fault = value_from_node(wanted, *node, value);
    if (fault == LITERAL_OK)
        return CFGMUX_OK;
    return value_complain(report, CFGMUX_BAD_VALUE, *node, value_describe(*node).text, &wanted,
                          fault);
}

static cfgmux_status refuse_null(const char *what, cfgmux_report *report)
{
    report_fail(report, CFGMUX_USAGE, NOWHERE, "a getter was given NULL for %s", what);
    return CFGMUX_USAGE;
}

/* Copies the first `size` bytes of the value, which are the union's member for that type. */
static cfgmux_status get(const cfgmux_node *from, const char *path, value_type wanted, void *result,
                         size_t size, cfgmux_report *report)
{
    if (!result)
        return refuse_null("its result", report);
    cfgmux_value value;
    const cfgmux_status status = find_value(&from, path, wanted, &value, report);
    if (status == CFGMUX_OK)
        memcpy(result, &value, size);
    return status;
}

static cfgmux_status find_string(const cfgmux_node **node, const char *path, const void *result,
                                 cfgmux_report *report)
{
    if (!result)
        return refuse_null("its result", report);
    cfgmux_value unused;
    return find_value(node, path, (value_type){CFGMUX_TYPE_STRING, NULL}, &unused, report);
}

cfgmux_status cfgmux_get_text(const cfgmux_node *from, const char *path, cfgmux_text *value,
                              cfgmux_report *report)
{
    const cfgmux_status status = find_string(&from, path, value, report);
    if (status == CFGMUX_OK)
        *value = node_text(from);
    return status;
}

cfgmux_status cfgmux_get_string(const cfgmux_node *from, const char *path, const char **value,
                                cfgmux_report *report)
{
    const cfgmux_status status = find_string(&from, path, (const void *)value, report);
    if (status != CFGMUX_OK)
        return status;
    const cfgmux_text text = node_text(from);
    if (memchr(text.data, '\0', text.length))
        return report_fail(report, CFGMUX_BAD_VALUE, place_of_value(from),
                           "found %s, expected a string without NUL", quote(text).text);
    const char *string = doc_terminate(node_doc(from), text);
    if (!string)
        return report_no_memory(report);
    *value = string;
    return CFGMUX_OK;
}

cfgmux_status cfgmux_get_bool(const cfgmux_node *from, const char *path, bool *value,
                              cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_BOOL, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_int(const cfgmux_node *from, const char *path, int64_t *value,
                             cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_INT, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_int_within(const cfgmux_node *from, const char *path, int min, int max,
                                    int *value, cfgmux_report *report)
{
    if (!value)
        return refuse_null("its result", report);
    cfgmux_value read = {0};
    const cfgmux_status status =
        find_value(&from, path, (value_type){CFGMUX_TYPE_INT, NULL}, &read, report);
    if (status != CFGMUX_OK)
        return status;
    if (read.integer < min || read.integer > max)
        return report_fail(report, CFGMUX_BAD_VALUE, place_of_value(from),
                           "%s is out of range: expected an int from %d to %d",
                           value_describe(from).text, min, max);
    *value = (int)read.integer;
    return CFGMUX_OK;
}

cfgmux_status cfgmux_get_real(const cfgmux_node *from, const char *path, double *value,
                              cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_REAL, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_size(const cfgmux_node *from, const char *path, uint64_t *bytes,
                              cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_SIZE, NULL}, bytes, sizeof *bytes, report);
}

cfgmux_status cfgmux_get_bandwidth(const cfgmux_node *from, const char *path,
                                   uint64_t *bits_per_second, cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_BANDWIDTH, NULL}, bits_per_second,
               sizeof *bits_per_second, report);
}

cfgmux_status cfgmux_get_duration(const cfgmux_node *from, const char *path, double *seconds,
                                  cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_DURATION, NULL}, seconds, sizeof *seconds,
               report);
}

cfgmux_status cfgmux_get_datetime(const cfgmux_node *from, const char *path, cfgmux_datetime *value,
                                  cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_DATETIME, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_ipv4(const cfgmux_node *from, const char *path, cfgmux_ipv4 *value,
                              cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_IPV4, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_ipv6(const cfgmux_node *from, const char *path, cfgmux_ipv6 *value,
                              cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_IPV6, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_mac(const cfgmux_node *from, const char *path, cfgmux_mac *value,
                             cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_MAC, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_vector(const cfgmux_node *from, const char *path, cfgmux_vector *value,
                                cfgmux_report *report)
{
    return get(from, path, (value_type){CFGMUX_TYPE_VECTOR, NULL}, value, sizeof *value, report);
}

cfgmux_status cfgmux_get_enum(const cfgmux_node *from, const char *path, const cfgmux_enum *words,
                              int *value, cfgmux_report *report)
{
    if (!words)
        return refuse_null("its table of words", report);
    return get(from, path, (value_type){CFGMUX_TYPE_ENUM, words}, value, sizeof *value, report);
}
