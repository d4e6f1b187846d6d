/* cfgmux set */
#include "rewrite.h"
#include "types.h"

#include <cfgmux/edit.h>

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    cfgmux_kind kind;
} kinds[] = {{"string", CFGMUX_STRING}, {"bool", CFGMUX_BOOL},   {"int", CFGMUX_INT},
             {"real", CFGMUX_REAL},     {"vector", CFGMUX_LIST}, {"null", CFGMUX_NULL},
             {"list", CFGMUX_LIST},     {"group", CFGMUX_GROUP}};

/* NULL for a type that is only a way to read text, such as a size. */
static const cfgmux_kind *kind_named(const char *type)
{
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (strcmp(type, kinds[i].name) == 0)
            return &kinds[i].kind;
    }
    return NULL;
}

/* Whether `get --as` will be able to read the value. It has the path for its name, which tells
 * whether it is a secret. */
static cfgmux_status check_value(const invocation *call, value_printer *print)
{
    char *printed = NULL;
    size_t length;
    FILE *discard = open_memstream(&printed, &length);
    if (!discard)
        return out_of_memory(call);
    cfgmux_doc *doc;
    const cfgmux_node *node;
    cfgmux_status status = cfgmux_doc_new(call->options, &doc, call->report);
    if (!status)
        status =
            cfgmux_insert(doc, cfgmux_root(doc), NULL, text_of_string(call->operands[1]),
                          CFGMUX_STRING, text_of_string(call->operands[2]), &node, call->report);
    if (!status)
        status = print(node, discard, call->report);
    cfgmux_doc_free(doc);
    fclose(discard);
    free(printed);
    return status;
}

static cfgmux_status put_value(const invocation *call, cfgmux_doc *doc)
{
    const char *path = call->operands[1], *value = call->operands[2];
    const char *type = call->values[FLAG_AS];
    const bool append = call->values[FLAG_APPEND];
    if (!type)
        return (append ? cfgmux_append : cfgmux_set)(doc, cfgmux_root(doc), path, value,
                                                     call->report);

    /* The list that is there may be a repeated name. */
    const char *const *old;
    if (strcmp(type, "list") == 0 && !*value && !append &&
        cfgmux_get_strings(cfgmux_root(doc), path, &old, NULL, NULL) == CFGMUX_OK)
        return cfgmux_set_list(doc, cfgmux_root(doc), path, NULL, 0, call->report);

    const cfgmux_kind *kind = kind_named(type);
    return (append ? cfgmux_append_as : cfgmux_set_as)(
        doc, cfgmux_root(doc), path, kind ? *kind : CFGMUX_WORD, value, NULL, call->report);
}

static cfgmux_status set_in(const invocation *call, const char *file, cfgmux_doc *doc)
{
    const cfgmux_status status = put_value(call, doc);
    if (status == CFGMUX_NOT_FOUND)
        return FAIL(call, status, "'%s' matches nothing in %s, and names no place to add to",
                    call->operands[1], input_name(file));
    return status ? status : save_in_place(call, file, doc);
}

static outcome set(invocation *call)
{
    const char *type = call->values[FLAG_AS];
    value_printer *print = type ? printer_for(type) : NULL;
    const cfgmux_kind *kind = type ? kind_named(type) : NULL;
    if (type && !print && !kind && strcmp(type, "enum") != 0)
        return FAIL(call, OUTCOME_USAGE,
                    "unknown type '%s'; expected null, list, group, enum, " TYPE_NAMES, type);
    const cfgmux_status status =
        print && (!kind || *kind == CFGMUX_LIST) ? check_value(call, print) : CFGMUX_OK;
    return outcome_of(status ? status : rewrite_file(call, call->operands[0], set_in));
}

const command set_command = {
    .name = "set",
    .synopsis = "FILE PATH VALUE [--as TYPE] [--append]",
    .summary = "change or add one value, and nothing else",
    .details = "The value keeps its kind and quoting where VALUE fits them. Otherwise VALUE is a\n"
               "bool or a number if it spells one, and else a string. Missing groups are made.\n"
               "TYPE is one that get knows; enum, for a word that gcfg must not quote; or null,\n"
               "list or group with an empty VALUE.\n",
    .least = 3,
    .most = 3,
    .flags = TAKES(FLAG_AS) | TAKES(FLAG_APPEND) | TAKES(FLAG_IN_PLACE) | READING_FLAGS,
    .run = set,
};
