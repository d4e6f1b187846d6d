/* Builds the text that a value means, from its pieces and from the variables that it names. */
#ifndef CFGMUX_SHELL_DECODER_H
#define CFGMUX_SHELL_DECODER_H

#include <cfgmux/format.h>

typedef struct decoder {
    cfgmux_reader *reader;
    const char *format; /* its name, for messages */
    bool expands;       /* the option "expand" is yes */
    bool silent;        /* it is no, or the file has had its one warning */

    /* The value so far. If `expands`, it is spelled as a CFGMUX_TEMPLATE. */
    char *text;
    size_t length, capacity;
    bool has_unset, failed;
} decoder;

/* $NAME, ${NAME} or ${NAME:-default}. */
typedef struct reference {
    const char *start, *end;
    cfgmux_text name;
    const char *fallback; /* where the default starts, or NULL; it ends at the closing brace */
} reference;

decoder decoder_new(cfgmux_reader *reader, const char *format);

/* Adds text of the input, with each line end as LF. */
void decoder_add(decoder *value, const char *at, const char *end);

void decoder_add_byte(decoder *value, char byte);

/* Adds an expansion as it is spelled, with one warning for the file. */
void decoder_keep(decoder *value, const char *at, const char *end);

/* Adds the value of a variable, or keeps the reference if nothing is expanded. Returns whether
 * the caller should add the default instead. That is for an unset variable, and if `or_empty`
 * for an empty one. */
bool decoder_expand(decoder *value, const reference *variable, bool or_empty);

/* Gives the token its text, and starts afresh. False after an error. */
bool decoder_finish(decoder *value, cfgmux_token *token);

#endif
