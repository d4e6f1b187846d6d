/* Whether one value is what its key asks for: type, range, ABNF and room in its field. */
#ifndef CFGMUX_SCHEMA_CONSTRAINT_H
#define CFGMUX_SCHEMA_CONSTRAINT_H

#include "schema/model.h"

/* A value that has been read as its key's type. */
typedef struct reading {
    literal_status status;
    cfgmux_value value;
    cfgmux_text text;
    const cfgmux_node *node; /* what to describe in a message; NULL for the text */
    const cfgmux_node *at;   /* gives the position, if it is not NULL */
    cfgmux_text name;        /* for a message, unless it is NO_TEXT and the key's own serves */
    const char *role;        /* for a part of the schema itself: "default", "min" and so on */
} reading;

reading reading_of_text(const schema_key *key, cfgmux_text text, const cfgmux_node *at);

/* Reports the first constraint that the value breaks, and then returns false. */
bool constraint_check(error_list *result, const schema_key *key, const reading *read);

/* Below, at or above 0, for two valid values of a type that may have a range. */
int constraint_compare(const schema_key *key, cfgmux_text a, cfgmux_text b);

/* Sets key->grammar from key->abnf, or reports why not. */
void constraint_load_grammar(error_list *result, schema_key *key);
void constraint_free_grammar(schema_key *key);

#endif
