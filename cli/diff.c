/* cfgmux diff */
#include "cli.h"

#include <cfgmux/merge.h>

#include <math.h>

typedef struct comparison {
    const invocation *call;
    printout out; /* of one difference */
    bool differs;
} comparison;

static cfgmux_status print_label(comparison *found, char sign, const cfgmux_node *node)
{
    put_format(&found->out, "%c ", sign);
    const cfgmux_status status = print_path(found->call, node, true, &found->out);
    put_string(&found->out, cfgmux_parent(node) ? ": " : "(root): ");
    return status;
}

/* inf and nan */
static bool is_beyond_json(const cfgmux_node *node)
{
    double number;
    return cfgmux_kind_of(node) == CFGMUX_REAL && !cfgmux_get_real(node, NULL, &number, NULL) &&
           !isfinite(number);
}

static cfgmux_status print_side(comparison *found, char sign, const cfgmux_node *node)
{
    cfgmux_status status = print_label(found, sign, node);
    if (!status && is_beyond_json(node))
        put_text(&found->out, cfgmux_text_of(node));
    else if (!status)
        status = print_as_json(found->call, node, true, &found->out);
    put_byte(&found->out, '\n');
    return status;
}

static cfgmux_status print_difference(void *user, cfgmux_difference difference,
                                      const cfgmux_node *a, const cfgmux_node *b)
{
    comparison *found = user;
    cfgmux_status status = CFGMUX_OK;
    if (difference == CFGMUX_MOVED) {
        status = print_label(found, '>', a);
        put_string(&found->out, "moved\n");
    } else if (!a || !(status = print_side(found, '-', a))) {
        status = b ? print_side(found, '+', b) : CFGMUX_OK;
    }
    found->differs = true;
    return send_output(found->call, &found->out, status);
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
