/* cfgmux diff */
#include "cli.h"
#include "escape.h"

#include <cfgmux/merge.h>

#include <stdlib.h>

typedef struct listing {
    const invocation *call;
    bool differs;
} listing;

static cfgmux_status print_path(const invocation *call, const cfgmux_node *node)
{
    const size_t size = cfgmux_path_of(node, NULL, 0) + 1;
    char *path = malloc(size);
    if (!path)
        return out_of_memory(call);
    cfgmux_path_of(node, path, size);
    print_escaped(text_of_string(*path ? path : "(root)"), ESCAPE_TEXT, stdout);
    fputs(": ", stdout);
    free(path);
    return CFGMUX_OK;
}

static cfgmux_status print_value(const void *call, const cfgmux_node *node, FILE *out)
{
    return print_as_json(call, node, out);
}

static cfgmux_status print_side(const invocation *call, char sign, const cfgmux_node *node)
{
    printf("%c ", sign);
    const cfgmux_status status = print_path(call, node);
    return status ? status : print_escaped_line(call, print_value, call, node, ESCAPE_JSON, stdout);
}

static cfgmux_status print_difference(void *user, cfgmux_difference difference,
                                      const cfgmux_node *a, const cfgmux_node *b)
{
    listing *found = user;
    found->differs = true;
    cfgmux_status status = CFGMUX_OK;
    if (difference == CFGMUX_MOVED) {
        fputs("> ", stdout);
        status = print_path(found->call, a);
        puts("moved");
        return status;
    }
    if (a)
        status = print_side(found->call, '-', a);
    return status || !b ? status : print_side(found->call, '+', b);
}

static outcome diff(invocation *call)
{
    cfgmux_doc *a, *b = NULL;
    listing found = {.call = call};
    cfgmux_status status = load_input(call, call->operands[0], 0, &a);
    if (!status)
        status = load_input(call, call->operands[1], 0, &b);
    if (!status) {
        print_messages(call);
        status =
            cfgmux_diff(cfgmux_root(a), cfgmux_root(b), print_difference, &found, call->report);
    }
    cfgmux_doc_free(a);
    cfgmux_doc_free(b);
    return !status && found.differs ? OUTCOME_FAILURE : outcome_of(status);
}

const command diff_command = {
    .name = "diff",
    .synopsis = "A B",
    .summary = "compare two files by value",
    .details = "Compares two files by value, whatever their formats, and fails if they differ.\n"
               "It prints '- PATH: VALUE' for what A has, '+ PATH: VALUE' for what B has, and\n"
               "'> PATH: moved' where groups of one name are in another order.\n",
    .least = 2,
    .most = 2,
    .flags = READING_FLAGS,
    .run = diff,
};
