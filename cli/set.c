/* cfgmux set */
#include "rewrite.h"
#include "types.h"

#include <cfgmux/edit.h>
#include <cfgmux/schema.h>
#include <cfgmux/spelling.h>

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

/* Whether `get --as` will be able to read the value. */
static cfgmux_status check_value(const invocation *call, const char *path, const char *value,
                                 value_printer *print)
{
    printout discard = {0};
    cfgmux_doc *doc;
    cfgmux_status status = doc_of_string(call, path, value, &doc);
    if (!status)
        status = print(cfgmux_first(cfgmux_root(doc)), &discard, call->report);
    cfgmux_doc_free(doc);
    printout_free(&discard);
    return status;
}

static uint32_t spelling_traits(const invocation *call, const cfgmux_doc *doc)
{
    const cfgmux_format *format = format_named(call, cfgmux_doc_format(doc));
    return format && format->spelling ? format->spelling->traits : 0;
}

static bool is_int(const invocation *call, const char *value)
{
    cfgmux_doc *doc = NULL;
    int64_t number;
    const bool is = !doc_of_string(call, "value", value, &doc) &&
                    !cfgmux_get_int(cfgmux_root(doc), "value", &number, NULL);
    cfgmux_doc_free(doc);
    return is;
}

/* False if the schema has no say, and the old value and the text decide. That is so where all
 * values are text, and for text that need not be bare. */
static bool kind_from_schema(const invocation *call, const cfgmux_doc *doc, const char *path,
                             const char *value, cfgmux_kind *kind)
{
    const uint32_t traits = spelling_traits(call, doc);
    cfgmux_type type;
    if (!call->schema || !(traits & CFGMUX_HAS_TYPES) ||
        cfgmux_schema_type(call->schema, path, &type, NULL) != CFGMUX_OK)
        return false;
    const bool has_words = traits & CFGMUX_BARE_LITERALS;
    if (type == CFGMUX_TYPE_STRING || (type == CFGMUX_TYPE_ENUM && !has_words))
        *kind = CFGMUX_STRING;
    else if (type == CFGMUX_TYPE_BOOL)
        *kind = CFGMUX_BOOL;
    else if (type == CFGMUX_TYPE_INT && is_int(call, value))
        *kind = CFGMUX_INT;
    else if (type >= CFGMUX_TYPE_VECTOR && type <= CFGMUX_TYPE_VEC4)
        *kind = CFGMUX_LIST;
    else if (type == CFGMUX_TYPE_INT || type == CFGMUX_TYPE_REAL || type == CFGMUX_TYPE_DATETIME ||
             (has_words && type >= CFGMUX_TYPE_SIZE && type <= CFGMUX_TYPE_ENUM))
        *kind = CFGMUX_WORD;
    else
        return false;
    return true;
}

static bool is_size(const invocation *call, const char *path)
{
    cfgmux_type type;
    if (call->values[FLAG_AS])
        return strcmp(call->values[FLAG_AS], "size") == 0;
    return call->schema && cfgmux_schema_type(call->schema, path, &type, NULL) == CFGMUX_OK &&
           type == CFGMUX_TYPE_SIZE;
}

static cfgmux_status put_json(const invocation *call, cfgmux_doc *doc, const char *path,
                              const char *text)
{
    cfgmux_options *options = cfgmux_options_new();
    cfgmux_doc *value = NULL;
    cfgmux_status status =
        options ? cfgmux_options_set(options, "from", "json", call->report) : out_of_memory(call);
    if (!status)
        status = cfgmux_options_set(options, "name", "--json", call->report);
    if (!status)
        status = cfgmux_options_set_flags(options, CFGMUX_STRICT, call->report);
    if (!status)
        status = cfgmux_load(text, strlen(text), options, &value, call->report);
    if (!status)
        status = cfgmux_set_node(doc, cfgmux_root(doc), path, cfgmux_root(value), call->report);
    cfgmux_doc_free(value);
    cfgmux_options_free(options);
    return status;
}

static cfgmux_status put_value(const invocation *call, cfgmux_doc *doc, const char *path,
                               const char *value)
{
    if (call->values[FLAG_JSON])
        return put_json(call, doc, path, value);
    const char *type = call->values[FLAG_AS];
    const bool append = call->values[FLAG_APPEND];
    cfgmux_kind kind = type && kind_named(type) ? *kind_named(type) : CFGMUX_WORD;
    if (!type && !kind_from_schema(call, doc, path, value, &kind))
        return (append ? cfgmux_append : cfgmux_set)(doc, cfgmux_root(doc), path, value,
                                                     call->report);

    /* The list that is there may be a repeated name. */
    const char *const *old;
    if (kind == CFGMUX_LIST && !*value && !append &&
        cfgmux_get_strings(cfgmux_root(doc), path, &old, NULL, NULL) == CFGMUX_OK)
        return cfgmux_set_list(doc, cfgmux_root(doc), path, NULL, 0, call->report);
    const cfgmux_node *node;
    const cfgmux_status status = (append ? cfgmux_append_as : cfgmux_set_as)(
        doc, cfgmux_root(doc), path, kind, value, &node, call->report);

    /* Setting a size to what it is changes it only if the format cannot read that spelling. */
    uint64_t bytes;
    if (status || !is_size(call, path) || cfgmux_get_size(node, NULL, &bytes, NULL))
        return status;
    return cfgmux_set_size(doc, node, NULL, bytes, call->report);
}

static cfgmux_status set_in(const invocation *call, const char *file, cfgmux_doc *doc)
{
    for (const char *const *pair = call->operands + 1; *pair; pair += 2) {
        warn_of_missing_quotes(call, doc, pair[0]);
        const cfgmux_status status = put_value(call, doc, pair[0], pair[1]);
        if (status == CFGMUX_NOT_FOUND)
            return FAIL(call, status, "'%s' matches nothing in %s, and names no place to add to",
                        pair[0], input_name(file));
        if (status)
            return status;
    }
    return save_in_place(call, file, doc);
}

static outcome set(invocation *call)
{
    const char *type = call->values[FLAG_AS];
    value_printer *print = type ? printer_for(type) : NULL;
    const cfgmux_kind *kind = type ? kind_named(type) : NULL;
    if (type && !print && !kind && strcmp(type, "enum") != 0)
        return FAIL(call, OUTCOME_USAGE,
                    "unknown type '%s'; expected null, list, group, enum, " TYPE_NAMES, type);
    if (call->operand_count % 2 == 0)
        return FAIL(call, OUTCOME_USAGE,
                    "'%s' is one operand too many, or lacks its value; usage: cfgmux set %s",
                    call->operands[call->operand_count - 1], set_command.synopsis);
    if (call->values[FLAG_JSON] && (type || call->values[FLAG_APPEND]))
        return FAIL(call, OUTCOME_USAGE, "--json cannot be used with --as or --append");
    cfgmux_status status = CFGMUX_OK;
    for (size_t i = 2;
         print && (!kind || *kind == CFGMUX_LIST) && !status && i < call->operand_count; i += 2)
        status = check_value(call, call->operands[i - 1], call->operands[i], print);
    return outcome_of(status ? status : rewrite_file(call, call->operands[0], set_in));
}

const command set_command = {
    .name = "set",
    .synopsis = "FILE PATH VALUE [PATH VALUE]... [--as TYPE | --json] [--append]",
    .summary = "change or add values, and nothing else",
    .details = "The value keeps its kind and quoting where VALUE fits them. Otherwise VALUE is a\n"
               "bool or a number if it spells one, and else a string. Missing groups are made.\n"
               "TYPE is one that get knows; enum, for a word that gcfg must not quote; or null,\n"
               "list or group with an empty VALUE. Either all the values are set, or none is.\n",
    .least = 3,
    .most = SIZE_MAX,
    .flags = TAKES(FLAG_AS) | TAKES(FLAG_JSON) | TAKES(FLAG_APPEND) | TAKES(FLAG_CREATE) |
             TAKES(FLAG_DRY_RUN) | TAKES(FLAG_IN_PLACE) | READING_FLAGS,
    .run = set,
};
