/* cfgmux keys */
#include "cli.h"

#include <cfgmux/edit.h>

#include <stdlib.h>
#include <string.h>

/* The names so far are the members of a document of their own, whose index finds them again. */
typedef struct name_set {
    const invocation *call;
    cfgmux_doc *seen;
    printout *out;
} name_set;

static cfgmux_status print_if_new(const name_set *names, cfgmux_text name)
{
    const invocation *call = names->call;
    const cfgmux_node *root = cfgmux_root(names->seen);
    char *string = string_of_text(name);
    if (!string)
        return out_of_memory(call);
    const bool is_new = strlen(string) < name.length || !cfgmux_member(root, string);
    free(string);
    if (!is_new)
        return CFGMUX_OK;
    put_text(names->out, name);
    end_record(call, names->out);
    return cfgmux_insert(names->seen, root, NULL, name, CFGMUX_NULL, (cfgmux_text){"", 0}, NULL,
                         call->report);
}

static cfgmux_status print_names(void *user, const cfgmux_node *group)
{
    const name_set *names = user;
    if (cfgmux_kind_of(group) != CFGMUX_GROUP) {
        cfgmux_report_add(names->call->report, CFGMUX_ERROR, group,
                          "found a single value, expected a group");
        return CFGMUX_BAD_VALUE;
    }
    cfgmux_status status = CFGMUX_OK;
    for (const cfgmux_node *member = cfgmux_first(group); member && !status;
         member = cfgmux_next(member))
        status = print_if_new(names, cfgmux_name_of(member));
    return status;
}

static cfgmux_status print_keys(const invocation *call, const cfgmux_doc *doc, printout *out)
{
    name_set names = {call, .out = out};
    cfgmux_status status = cfgmux_doc_new(call->options, &names.seen, call->report);
    if (!status)
        status =
            cfgmux_each(cfgmux_root(doc), call->operands[1], 0, print_names, &names, call->report);
    cfgmux_doc_free(names.seen);
    return status;
}

static outcome keys(invocation *call)
{
    return run_query(call, print_keys);
}

const command keys_command = {
    .name = "keys",
    .synopsis = "FILE [PATH]",
    .summary = "print the names in a group",
    .details = "Prints each name in the groups that PATH selects, or in the root, once and in the\n"
               "order of the file.\n",
    .least = 1,
    .most = 2,
    .flags = TAKES(FLAG_NUL) | TAKES(FLAG_QUIET) | LAYER_FLAGS | READING_FLAGS,
    .run = keys,
};
