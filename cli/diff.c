/* cfgmux diff */
#include "cli.h"
#include "escape.h"

#include <cfgmux/merge.h>

typedef struct comparison {
    const invocation *call;
    bool differs;
} comparison;

static cfgmux_status print_label(const invocation *call, const cfgmux_node *node)
{
    const cfgmux_status status = print_path(call, node, true, stdout);
    fputs(cfgmux_parent(node) ? ": " : "(root): ", stdout);
    return status;
}

static cfgmux_status print_side(const invocation *call, char sign, const cfgmux_node *node)
{
    printf("%c ", sign);
    cfgmux_status status = print_label(call, node);
    if (!status)
        status = print_escaped_json(call, node, stdout);
    putchar('\n');
    return status;
}

static cfgmux_status print_difference(void *user, cfgmux_difference difference,
                                      const cfgmux_node *a, const cfgmux_node *b)
{
    comparison *found = user;
    found->differs = true;
    cfgmux_status status = CFGMUX_OK;
    if (difference == CFGMUX_MOVED) {
        fputs("> ", stdout);
        status = print_label(found->call, a);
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
    comparison found = {.call = call};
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
    .takes_files = true,
    .flags = READING_FLAGS,
    .run = diff,
};
