/* Variables: finding their values, and putting them into the tree as data. */
#include "load/reader.h"

#include "base/environment.h"
#include "base/slice.h"
#include "tree/secret.h"

/* A node from the caller, or else a string; neither if the variable is unset and kept. */
typedef struct variable_value {
    const cfgmux_node *node;
    const char *string;
    bool secret;
} variable_value;

static bool look_up(cfgmux_reader *reader, const char *name, variable_value *value)
{
    const cfgmux_options *options = reader->options;
    const setting *given = options->variables;
    while (given && strcmp(given->name, name) != 0)
        given = given->next;
    *value = (variable_value){.string = given ? given->value : NULL};
    if (!value->string && options->lookup)
        value->node = options->lookup(options->lookup_user, name);
    if (!value->string && !value->node && options->flags & CFGMUX_ENVIRONMENT) {
        if (!environment_copy(&reader->doc->pool, name, &value->string))
            return reader_no_memory(reader);
        value->secret = value->string != NULL;
    }
    if (value->string || value->node)
        value->secret |=
            name_is_secret(NULL, text_from(name)) || (value->node && node_is_secret(value->node));
    return true;
}

static bool find_if_set(cfgmux_reader *reader, const cfgmux_token *variable, variable_value *value)
{
    char *name = cfgmux_read_scratch(reader, variable->text.length + 1);
    if (!name)
        return false;
    memcpy(name, variable->text.data, variable->text.length);
    name[variable->text.length] = '\0';
    if (!look_up(reader, name, value))
        return false;
    if (value->secret)
        reader->secret_variable = variable->start;
    return true;
}

static bool admit(cfgmux_reader *reader, const cfgmux_token *variable, variable_value value)
{
    if (value.node || value.string || reader->options->flags & CFGMUX_KEEP_VARIABLES)
        return true;
    reader_fail(reader, CFGMUX_UNSET_VARIABLE, variable->start, "the variable %s is not set",
                quote_name(variable->text).text);
    const char *hint = "set it with --var NAME=VALUE" IN_C(C_VAR);
    if (!(reader->options->flags & CFGMUX_ENVIRONMENT))
        hint = "set it with --var NAME=VALUE, "
               "or take it from the environment with --env" IN_C(C_VAR ", " C_ENV);
    cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "%s", hint);
    return false;
}

static bool find(cfgmux_reader *reader, const cfgmux_token *variable, variable_value *value)
{
    return find_if_set(reader, variable, value) && admit(reader, variable, *value);
}

static bool take_text(cfgmux_reader *reader, const cfgmux_token *variable, variable_value value,
                      cfgmux_text *text)
{
    if (value.node && (node_is_container(value.node) || value.node->kind == CFGMUX_NULL))
        return reader_fail(reader, CFGMUX_UNSET_VARIABLE, variable->start,
                           "the variable %s is null, a list or a group; a string needs text",
                           quote_name(variable->text).text);
    *text = value.node ? node_text(value.node) : value.string ? text_from(value.string) : NO_TEXT;
    return expansion_charge(reader, text->length, variable->start);
}

bool cfgmux_read_substitute(cfgmux_reader *reader, const cfgmux_token *variable, cfgmux_text *text)
{
    variable_value value;
    return find(reader, variable, &value) && take_text(reader, variable, value, text);
}

bool cfgmux_read_reference(cfgmux_reader *reader, const cfgmux_token *variable, cfgmux_text *text,
                           bool *is_set)
{
    const cfgmux_node *member = cfgmux_read_find(reader, variable, NULL, NULL);
    *text = NO_TEXT;
    if (is_set)
        *is_set = true;
    /* When an edit is checked, the member may have a new value that the old tree does not show. */
    if (reader->options->replay || (member && node_has_unset_variable(member)))
        return true;
    if (member && node_is_secret(member))
        reader->secret_variable = variable->start;
    variable_value value = {.node = member};
    if (member && member->kind == CFGMUX_NULL)
        value = (variable_value){.string = ""};
    else if (!member && !find_if_set(reader, variable, &value))
        return false;
    if (is_set)
        *is_set = value.node || value.string;
    return (is_set || admit(reader, variable, value)) && take_text(reader, variable, value, text);
}

static bool add_string(cfgmux_reader *reader, const cfgmux_token *name,
                       const cfgmux_token *variable, const char *string, cfgmux_style style)
{
    node_detail detail = {.source = reader->source, .text = string};
    const size_t length = strlen(string);
    const cfgmux_node value = {.detail = &detail,
                               .length = (uint32_t)length,
                               .kind = CFGMUX_STRING,
                               .flags = (uint8_t)(NODE_DETAILED | style)};
    return (style == CFGMUX_VARIABLE || expansion_charge(reader, length, variable->start)) &&
           expansion_add(reader, name, variable, &value);
}

bool cfgmux_read_variable(cfgmux_reader *reader, const cfgmux_token *name,
                          const cfgmux_token *variable)
{
    variable_value value;
    if (!find(reader, variable, &value))
        return false;
    if (value.node)
        return expansion_charge(reader, expansion_cost(value.node), variable->start) &&
               expansion_add(reader, name, variable, value.node);
    if (value.string)
        return add_string(reader, name, variable, value.string, CFGMUX_QUOTED);
    const size_t size = variable->text.length + sizeof "${}";
    char *unset = cfgmux_read_scratch(reader, size);
    if (!unset)
        return false;
    snprintf(unset, size, "${%.*s}", (int)variable->text.length, variable->text.data);
    return add_string(reader, name, variable, unset, CFGMUX_VARIABLE);
}
