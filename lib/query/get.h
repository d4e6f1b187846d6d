/* Reading a value as a type, and saying why it cannot be. Getters and schemas share this. */
#ifndef CFGMUX_QUERY_GET_H
#define CFGMUX_QUERY_GET_H

#include "literal/literal.h"
#include "report/report.h"

#include <cfgmux/schema.h>

typedef struct value_type {
    cfgmux_type type;
    const cfgmux_enum *words; /* for an enum */
} value_type;

/* The name that schema files use, such as "vec2". */
const char *type_name(cfgmux_type type);

static inline bool type_is_vector(cfgmux_type type)
{
    return type >= CFGMUX_TYPE_VECTOR && type <= CFGMUX_TYPE_VEC4;
}

/* Whether a vector of that type may have `count` numbers. */
bool type_takes_length(cfgmux_type type, size_t count);

/* For strings, these check and store nothing. No node reads as a group or a listing. */
literal_status value_from_text(value_type wanted, cfgmux_text text, cfgmux_value *value);
literal_status value_from_node(value_type wanted, const cfgmux_node *node, cfgmux_value *value);

/* The node, or the first element of a list, if it holds an unset variable; else NULL. */
const cfgmux_node *value_unset_variable(const cfgmux_node *node);

/* For a message: the quoted text of a scalar, or words such as "a group". */
quotation value_describe(const cfgmux_node *node);

/* Reports, at the value of `node`, that `found` is not what was `wanted`. The message has the code
 * of `status`, which is returned. */
cfgmux_status value_complain(cfgmux_report *report, cfgmux_status status, const cfgmux_node *node,
                             const char *found, const value_type *wanted, literal_status fault);

/* Reports an unset variable, and returns CFGMUX_UNSET_VARIABLE. */
cfgmux_status value_complain_unset(cfgmux_report *report, const cfgmux_node *node);

#endif
