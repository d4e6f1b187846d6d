/* The syntax of paths. */
#ifndef CFGMUX_QUERY_PATH_H
#define CFGMUX_QUERY_PATH_H

#include "base/buffer.h"

typedef enum step_kind {
    STEP_NAME,     /* a or "a" */
    STEP_PLACE,    /* [0] or [-1] */
    STEP_TAG,      /* [a] or ["a"] */
    STEP_ANY_DEPTH /* ** */
} step_kind;

typedef struct path_step {
    step_kind kind;
    cfgmux_text text; /* the name or tag, decoded */
    int64_t place;

    /* Second meanings: a bare *, and the two sides of [name=value]. Else false and NO_TEXT. */
    bool is_wildcard;
    cfgmux_text member, value;
    size_t end; /* the offset in the path's text where this step ends */
} path_step;

/* It points into itself and into the path's text, so it must not be copied. */
typedef struct parsed_path {
    path_step *steps;
    size_t count;
    allocator memory;
    void *allocated;
    path_step few[8];
} parsed_path;

/* NULL and "" have no steps. After success, call path_free. */
cfgmux_status path_parse(parsed_path *path, const char *text, const allocator *memory,
                         cfgmux_report *report);

void path_free(parsed_path *path);

#endif
