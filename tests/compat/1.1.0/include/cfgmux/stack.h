/* A program's whole configuration: a stack of layers that is built once and loaded at each reload.
 *
 *     cfgmux_options_set_schema(options, schema);
 *     cfgmux_stack *stack = cfgmux_stack_new(options);
 *     cfgmux_stack_add(stack, CFGMUX_DEFAULTS, "port = 119", NULL);
 *     cfgmux_stack_add(stack, CFGMUX_SYSTEM_FILES, "app/app.conf", NULL);
 *     cfgmux_stack_add(stack, CFGMUX_ENVIRONMENT_PREFIX, "APP_", NULL);
 *     cfgmux_stack_bind(stack, &config, sizeof config, &storage, report);
 *
 * Layers merge as cfgmux/merge.h describes, the later over the earlier. The schema shapes each
 * layer and checks only the result. A stack serves one thread at a time.
 */
#ifndef CFGMUX_STACK_H
#define CFGMUX_STACK_H

#include <cfgmux/schema.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cfgmux_stack cfgmux_stack;

/* What the text that is given for a layer means. */
typedef enum cfgmux_layer {
    CFGMUX_DEFAULTS,      /* configuration, in any format that its content shows */
    CFGMUX_REQUIRED_FILE, /* a file or a folder; NULL is standard input */
    CFGMUX_OPTIONAL_FILE, /* the same, but it need not exist */
    CFGMUX_FILE_PATTERN,  /* the files of one folder whose names fit a pattern with '*' in it */
    CFGMUX_SYSTEM_FILES,  /* a name and its drop-ins, under /etc, /run and /usr/lib */
    CFGMUX_USER_FILES,    /* the same under XDG_CONFIG_HOME, or else ~/.config */
    CFGMUX_ENVIRONMENT_PREFIX, /* the variables whose names start so: APP_DB__PORT sets db.port */
    CFGMUX_ASSIGNMENT          /* PATH=VALUE */
} cfgmux_layer;

/* NULL if memory ran out, which the other calls take and report. The options, which may be NULL,
 * are borrowed: they must outlive the stack, and each load uses them as they are then. */
CFGMUX_API cfgmux_stack *cfgmux_stack_new(const cfgmux_options *options);

/* NULL is allowed. Documents and storage outlive the stack. */
CFGMUX_API void cfgmux_stack_free(cfgmux_stack *stack);

/* Adds a layer above the others, and reads nothing yet. `name` is what positions call defaults or
 * an assignment, and may be NULL. Both are copied. If this fails, every load fails and says why. */
CFGMUX_API void cfgmux_stack_add(cfgmux_stack *stack, cfgmux_layer layer, const char *text,
                                 const char *name);

/* Reads, merges and checks all layers. Ownership and failures are as for cfgmux_load_file, and an
 * assignment or a variable may also fail as cfgmux_set does. */
CFGMUX_API cfgmux_status cfgmux_stack_load(cfgmux_stack *stack, cfgmux_doc **doc,
                                           cfgmux_report *report);

/* The same, and then cfgmux_bind with the schema of the options. A failure leaves `object` as it
 * was, so a daemon keeps its old settings. */
CFGMUX_API cfgmux_status cfgmux_stack_bind(cfgmux_stack *stack, void *object, size_t size,
                                           cfgmux_storage **storage, cfgmux_report *report);

/* Whether a load would now read other files, or other bytes, than the last one that succeeded. It
 * is true if none has, or if it cannot tell. Mostly it only lists folders and asks for the files'
 * times. The environment and standard input do not count. */
CFGMUX_API bool cfgmux_stack_changed(cfgmux_stack *stack);

#ifdef __cplusplus
}
#endif

#endif
