/* A hint for a path that misses because a name has a dot in it. */
#include "cli.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_NAMES = 16
};

static cfgmux_status ignore_match(void *user, const cfgmux_node *node)
{
    (void)user;
    (void)node;
    return CFGMUX_OK;
}

static bool matches(const cfgmux_doc *doc, const char *path)
{
    return cfgmux_each(cfgmux_root(doc), path, CFGMUX_WHOLE_LISTS, ignore_match, NULL, NULL) ==
           CFGMUX_OK;
}

/* The path with the quotes that make it match, which the caller frees; or NULL. */
static char *with_quotes(const cfgmux_doc *doc, const char *path)
{
    /* Where each name starts and ends. Only those with no pick between them can be one. */
    const char *starts[MOST_NAMES], *ends[MOST_NAMES];
    size_t count = 0;
    for (const char *at = path; count < MOST_NAMES && *at && !strchr(path, '"'); at += *at == '.') {
        starts[count] = at;
        ends[count++] = at += strcspn(at, ".[");
        while (*at == '[' && strchr(at, ']'))
            at = strchr(at, ']') + 1;
        if (*at != '.')
            break;
    }
    const size_t size = strlen(path) + sizeof "\"\"";
    char *quoted = malloc(size);
    for (size_t first = 0; quoted && first < count; first++) {
        for (size_t last = first + 1; last < count && *ends[last - 1] == '.'; last++) {
            snprintf(quoted, size, "%.*s\"%.*s\"%s", (int)(starts[first] - path), path,
                     (int)(ends[last] - starts[first]), starts[first], ends[last]);
            if (matches(doc, quoted))
                return quoted;
        }
    }
    free(quoted);
    return NULL;
}

void hint_at_quoted_name(const invocation *call, const cfgmux_doc *doc, const char *path)
{
    char *quoted = with_quotes(doc, path);
    if (quoted)
        cfgmux_report_add(call->report, CFGMUX_NOTE, NULL,
                          "a name with a dot in it needs quotes: %s", quoted);
    free(quoted);
}

void warn_of_missing_quotes(const invocation *call, const cfgmux_doc *doc, const char *path)
{
    char *quoted = matches(doc, path) ? NULL : with_quotes(doc, path);
    if (quoted)
        cfgmux_report_add(call->report, CFGMUX_WARNING, NULL,
                          "'%s' matches nothing, so it is added; the value that is there is %s",
                          path, quoted);
    free(quoted);
}
