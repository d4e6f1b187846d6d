/* The path that a variable stands for. APP_DB_MAX_SIZE sets the one that the schema or an earlier
 * layer spells so, such as db.max-size. If there is none, "__" nests and the name is lower case. */
#include "os/environment.h"
#include "base/buffer.h"
#include "base/slice.h"
#include "merge/override.h"
#include "os/path.h"
#include "report/report.h"
#include "schema/lookup.h"
#include "tree/index.h"
#include "tree/markers.h"

#include <errno.h>

/* A place in the document and in the schema at once. Either may be NULL. */
typedef struct cursor {
    const cfgmux_node *group;
    const schema_key *key;
} cursor;

typedef struct path_search {
    buffer path;          /* to where the search is */
    buffer found, second; /* the first two that fit */
} path_search;

static char fold(char byte)
{
    if (byte == '-' || byte == '.' || byte == ' ')
        return '_';
    return ascii_lower(byte);
}

/* If `rest` starts with `name`, what follows it and its "_" or "__", which may be empty. Otherwise
 * NULL. */
static const char *after_name(const char *rest, cfgmux_text name)
{
    for (size_t i = 0; i < name.length; i++, rest++) {
        if (!*rest || fold(*rest) != fold(name.data[i]))
            return NULL;
    }
    if (name.length == 0 || (*rest && (*rest != '_' || !rest[1])))
        return NULL;
    return *rest ? rest + 1 + (rest[1] == '_' && rest[2]) : rest;
}

static void add_step(buffer *path, cfgmux_text text, bool is_tag, bool in_lower_case)
{
    buffer_add_string(path, is_tag ? "[" : path->length > 0 ? "." : "");
    bool is_plain = text.length > 0 && !is_tag;
    for (size_t i = 0; i < text.length; i++)
        is_plain &= !strchr("\"[].*", text.data[i]);
    buffer_add_string(path, is_plain ? "" : "\"");
    for (size_t i = 0; i < text.length; i++) {
        buffer_add_string(path, !is_plain && strchr("\"\\", text.data[i]) ? "\\" : "");
        buffer_add_byte(path, (char)(in_lower_case ? ascii_lower(text.data[i]) : text.data[i]));
    }
    buffer_add_string(path, is_plain ? "" : is_tag ? "\"]" : "\"");
}

static void note_path(path_search *search)
{
    buffer *copy = search->found.length == 0 ? &search->found : &search->second;
    if (copy->length == 0 && !text_equal(buffer_text(&search->path), buffer_text(&search->found)))
        buffer_add_text(copy, buffer_text(&search->path));
}

static void search_within(path_search *search, cursor at, const char *rest);

/* `at` is the member, or an element of it, that the path so far leads to. */
static void search_member(path_search *search, cursor at, const char *rest)
{
    const size_t length = search->path.length;
    const cfgmux_text tag = at.group ? index_tag_text(at.group) : NO_TEXT;
    const char *after_tag = tag.data && *rest ? after_name(rest, tag) : NULL;
    if (!*rest) {
        if (at.group ? at.group->kind != CFGMUX_GROUP : schema_type(at.key) != CFGMUX_TYPE_GROUP)
            note_path(search);
    } else if (after_tag && *after_tag) {
        add_step(&search->path, tag, true, false);
        search_within(search, at, after_tag);
    } else if (cfgmux_kind_of(at.group) == CFGMUX_LIST) {
        FOR_EACH_CHILD (element, at.group)
            search_member(search, (cursor){element, at.key}, rest);
    } else {
        search_within(search, at, rest);
    }
    search->path.length = length;
}

static void search_name(path_search *search, cursor member, cfgmux_text name, const char *rest)
{
    const size_t length = search->path.length;
    if (is_marker(name) || !(rest = after_name(rest, name)))
        return;
    add_step(&search->path, name, false, false);
    search_member(search, member, rest);
    search->path.length = length;
}

static void search_within(path_search *search, cursor at, const char *rest)
{
    const cfgmux_node *group = cfgmux_kind_of(at.group) == CFGMUX_GROUP ? at.group : NULL;
    for (const cfgmux_node *member = cfgmux_first(group); member; member = node_next(member))
        search_name(search, (cursor){member, schema_member(at.key, node_name(member))},
                    node_name(member), rest);
    for (const schema_key *key = NULL; (key = schema_next_member(at.key, key));) {
        if (!group || !index_member(group, schema_name(key)))
            search_name(search, (cursor){NULL, key}, schema_name(key), rest);
    }
}

/* The spelling that a member or key has for one part of a new name; NO_TEXT if none has. */
static cfgmux_text spelling_for(cursor at, cfgmux_text part)
{
    for (const cfgmux_node *member = cfgmux_first(at.group); member; member = node_next(member)) {
        if (node_name(member).length == part.length && after_name(part.data, node_name(member)))
            return node_name(member);
    }
    for (const schema_key *key = NULL; (key = schema_next_member(at.key, key));) {
        if (schema_name(key).length == part.length && after_name(part.data, schema_name(key)))
            return schema_name(key);
    }
    return NO_TEXT;
}

static void make_new_path(buffer *path, cursor at, const char *rest)
{
    for (const char *end; rest; rest = end ? end + 2 : NULL) {
        end = strstr(rest, "__");
        const cfgmux_text part = end ? text_between(rest, end) : text_from(rest);
        const cfgmux_text known = spelling_for(at, part), name = known.data ? known : part;
        add_step(path, name, false, !known.data);
        at = (cursor){at.group && known.data ? index_member(at.group, name) : NULL,
                      schema_member(at.key, name)};
    }
}

static cfgmux_status apply_variable(cfgmux_doc *doc, const char *variable, size_t prefix_length,
                                    const cfgmux_options *options, cfgmux_report *report)
{
    const size_t length = strcspn(variable, "=");
    const char *name = arena_copy(&doc->pool, (cfgmux_text){variable, length});
    if (!name)
        return report_no_memory(report);
    const allocator memory = doc->pool.memory;
    path_search search = {.path.memory = memory, .found.memory = memory, .second.memory = memory};
    const cursor root = {doc->root, schema_root(options->schema)};
    search_within(&search, root, name + prefix_length);
    if (search.found.length == 0)
        make_new_path(&search.found, root, name + prefix_length);

    const char *path = buffer_string(&search.found);
    cfgmux_status status;
    if (!path || search.path.failed || search.second.failed)
        status = report_no_memory(report);
    else if (search.second.length > 0)
        status =
            report_fail(report, CFGMUX_SEVERAL, (place){.file = name},
                        "this variable could set %s or %s, expected one path that is spelled so",
                        quote(text_from(path)).text, quote(buffer_text(&search.second)).text);
    else
        status = override_apply(doc, &(override){name, variable, length + 1, path, true}, report);
    buffer_free(&search.path);
    buffer_free(&search.found);
    buffer_free(&search.second);
    return status;
}

typedef struct listed_variable {
    struct listed_variable *next;
    const char *text; /* NAME=VALUE */
} listed_variable;

/* Those with the prefix, in byte order, so that the system's order does not count. */
typedef struct variable_list {
    arena pool;
    cfgmux_text prefix;
    listed_variable *first;
} variable_list;

static int take_variable(void *user, const char *text)
{
    variable_list *list = user;
    const size_t length = strcspn(text, "=");
    const cfgmux_text start = {text, list->prefix.length};
    if (!text[length] || length <= start.length ||
        !(OS_IS_WINDOWS ? text_equal_in_any_case : text_equal)(start, list->prefix))
        return 0;
    listed_variable **link = &list->first, *added = arena_take(&list->pool, sizeof *added);
    while (*link && strcmp((*link)->text, text) < 0)
        link = &(*link)->next;
    if (!added || !(added->text = arena_copy(&list->pool, text_from(text))))
        return ENOMEM;
    added->next = *link;
    *link = added;
    return 0;
}

cfgmux_status override_by_environment(cfgmux_doc *doc, const char *prefix,
                                      const cfgmux_options *options, cfgmux_report *report)
{
    variable_list list = {.pool.memory = doc->pool.memory, .prefix = text_from(prefix)};
    cfgmux_status status =
        os_environment_list(take_variable, &list) ? report_no_memory(report) : CFGMUX_OK;
    for (const listed_variable *each = list.first; !status && each; each = each->next)
        status = apply_variable(doc, each->text, list.prefix.length, options, report);
    arena_free(&list.pool);
    return status;
}
