/* cfgmux delete */
#include "rewrite.h"

#include <cfgmux/edit.h>

#include <stdlib.h>

typedef struct match_list {
    const cfgmux_node **nodes; /* NULL while they are only counted */
    size_t count;
} match_list;

static cfgmux_status collect(void *user, const cfgmux_node *node)
{
    match_list *found = user;
    if (found->nodes)
        found->nodes[found->count] = node;
    found->count++;
    return CFGMUX_OK;
}

static cfgmux_status find_all(const invocation *call, const cfgmux_doc *doc, match_list *found)
{
    found->count = 0;
    return cfgmux_each(cfgmux_root(doc), call->operands[1],
                       CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE | CFGMUX_FOR_EDITING, collect,
                       found, call->report);
}

static cfgmux_status delete_all(const invocation *call, cfgmux_doc *doc)
{
    match_list found = {0};
    cfgmux_status status = find_all(call, doc, &found);
    if (status)
        return status;
    found.nodes = (const cfgmux_node **)calloc(found.count, sizeof(void *));
    if (!found.nodes)
        return out_of_memory(call);
    status = find_all(call, doc, &found);

    /* Last first, since one match may lie inside another. A schema's default is not found. */
    bool deleted = false;
    while (found.count > 0 && (!status || status == CFGMUX_NOT_FOUND)) {
        status = cfgmux_delete(doc, found.nodes[--found.count], NULL, call->report);
        deleted |= !status;
    }
    free((void *)found.nodes);
    return deleted && status == CFGMUX_NOT_FOUND ? CFGMUX_OK : status;
}

static cfgmux_status delete_in(const invocation *call, const char *file, cfgmux_doc *doc)
{
    const char *path = call->operands[1];
    const cfgmux_status status = call->values[FLAG_ALL]
                                     ? delete_all(call, doc)
                                     : cfgmux_delete(doc, cfgmux_root(doc), path, call->report);
    if (status == CFGMUX_NOT_FOUND) {
        cfgmux_report_add(call->report, CFGMUX_ERROR, NULL, "'%s' matches nothing in %s", path,
                          input_name(file));
        hint_at_quoted_name(call, doc, path);
    }
    if (status == CFGMUX_SEVERAL)
        cfgmux_report_add(call->report, CFGMUX_NOTE, NULL, "--all deletes every match");
    return status ? status : save_in_place(call, file, doc);
}

static outcome delete_matches(invocation *call)
{
    return outcome_of(rewrite_file(call, call->operands[0], delete_in));
}

const command delete_command = {
    .name = "delete",
    .synopsis = "FILE PATH [--all] [--dry-run]",
    .summary = "remove one value or group, and nothing else",
    .details = "Earlier values that it overrides go too, and so does a comment on its line.\n"
               "Comments above it stay.\n",
    .least = 2,
    .most = 2,
    .flags = TAKES(FLAG_ALL) | TAKES(FLAG_DRY_RUN) | TAKES(FLAG_IN_PLACE) | READING_FLAGS,
    .run = delete_matches,
};
