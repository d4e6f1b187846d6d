/* The parts of the frame, which the commands do not see. */
#ifndef CFGMUX_CLI_FRAME_H
#define CFGMUX_CLI_FRAME_H

#include "cli.h"

typedef struct flag_spelling {
    const char *name;  /* with its dashes */
    const char *value; /* what help calls its value; NULL for a switch */
    const char *help;
    char letter; /* of the short form, if there is one */
} flag_spelling;

extern const flag_spelling flag_spellings[FLAG_COUNT];

/* Ends with NULL. */
extern const command *const commands[];

static inline bool command_takes(const command *taker, flag which)
{
    return which == FLAG_HELP || taker->flags & TAKES(which);
}

/* Fills in the command, operands and flags from `words`, which end with NULL. */
cfgmux_status parse_arguments(invocation *call, char *const *words, size_t count);

/* Makes the options say what the flags do. */
cfgmux_status apply_flags(invocation *call);

/* Adds the plug-ins, the grammars and the schema to the options. */
cfgmux_status load_extensions(invocation *call);
void free_extensions(invocation *call);

void print_overview(FILE *stream);
void print_command_help(const command *subject);

/* A search for the name that a mistyped word was meant to be. Set `word` and zero the rest. */
typedef struct suggestion {
    cfgmux_text word;
    const char *best; /* NULL while none is near */
    size_t distance;
} suggestion;

void suggestion_offer(suggestion *search, const char *name);

#endif
