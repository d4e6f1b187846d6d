/* Edits: each does what it says or nothing, and the saved text reads back as the edited tree. */
#include "fuzz.h"

#include <cfgmux/edit.h>

/* One line of a script: a letter, a digit, then PATH=TEXT. */
typedef struct edit {
    char action;
    unsigned variant;
    char *path, *text;
} edit;

static edit parse_edit(cfgmux_text line)
{
    edit change = {.action = line.data[0], .variant = (uint8_t)(line.data[1] - '0')};
    line = (cfgmux_text){line.data + 2, line.length - 2};
    change.path = string_of(take_before(&line, "="));
    change.text = string_of(line);
    for (char *bar = change.text; (bar = strchr(bar, '|'));)
        *bar = '\n';
    return change;
}

static cfgmux_status keep_node(void *place, const cfgmux_node *node)
{
    *(const cfgmux_node **)place = node;
    return CFGMUX_OK;
}

/* The last match, or NULL. */
static const cfgmux_node *node_at(const cfgmux_doc *doc, const char *path)
{
    const cfgmux_node *node = NULL;
    cfgmux_each(cfgmux_root(doc), path, CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE, keep_node,
                (void *)&node, NULL);
    return node;
}

static cfgmux_status add_typed(cfgmux_doc *doc, const edit *change, cfgmux_report *report)
{
    const cfgmux_kind kind = (cfgmux_kind)(change->variant % (CFGMUX_WORD + 1));
    const char *text = *change->text || kind == CFGMUX_STRING ? change->text : NULL;
    const cfgmux_node *node = NULL;
    cfgmux_status status;
    if (change->action == 'S') {
        status = cfgmux_set_as(doc, cfgmux_root(doc), change->path, kind, text, &node, report);
    } else if (change->action == 'A') {
        status = cfgmux_append_as(doc, cfgmux_root(doc), change->path, kind, text, &node, report);
    } else {
        const cfgmux_node *before = node_at(doc, change->path);
        const cfgmux_text value = text_of_string(kind == CFGMUX_GROUP || !text ? "" : text);
        status = cfgmux_insert(doc, cfgmux_parent(before), before, text_of_string(change->text),
                               kind, value, &node, report);
    }
    REQUIRE(status || node);
    if (!status && kind == CFGMUX_STRING)
        REQUIRE(same_text(cfgmux_text_of(node), text_of_string(text)));
    return status;
}

/* The text is the path of the node to go before, or with an odd digit a new name. */
static cfgmux_status move(cfgmux_doc *doc, const edit *change, cfgmux_report *report)
{
    const bool renames = change->variant % 2;
    const cfgmux_node *node = node_at(doc, change->path), *moved = NULL;
    const cfgmux_node *before = renames ? node : node_at(doc, change->text);
    const cfgmux_text name = renames ? text_of_string(change->text) : cfgmux_name_of(node);
    const size_t count = cfgmux_count(node);
    const cfgmux_status status =
        cfgmux_move(doc, node, cfgmux_parent(before), before, name, &moved, report);
    REQUIRE(status || (moved && cfgmux_count(moved) == count));
    return status;
}

static cfgmux_status perform(cfgmux_doc *doc, const edit *change, cfgmux_report *report)
{
    switch (change->action) {
    case 'a':
        return cfgmux_append(doc, cfgmux_root(doc), change->path, change->text, report);
    case 'd':
        return cfgmux_delete(doc, cfgmux_root(doc), change->path, report);
    case 'c':
        return cfgmux_set_comment(doc, node_at(doc, change->path),
                                  (cfgmux_comment_place)(change->variant % (CFGMUX_AT_END + 1)),
                                  *change->text ? change->text : NULL, report);
    case 'm':
        return move(doc, change, report);
    case 'S':
    case 'A':
    case 'I':
        return add_typed(doc, change, report);
    default:
        return cfgmux_set(doc, cfgmux_root(doc), change->path, change->text, report);
    }
}

static void check_edit(cfgmux_doc *doc, const edit *change)
{
    const cfgmux_text before = outline(doc, SPELLINGS);
    cfgmux_report *report = fresh_report();
    const cfgmux_status status = perform(doc, change, report);
    if (status != CFGMUX_NOT_FOUND)
        reported(status);
    trace(cfgmux_status_name(status), text_of_string(change->path));
    const cfgmux_text after = outline(doc, SPELLINGS);
    if (status || change->action == 'c')
        REQUIRE(same_text(before, after));
    else if (strchr("adAI", change->action) && change->action)
        REQUIRE(!same_text(before, after));
    else if (change->action == 's' && !strstr(change->path, "@tag"))
        REQUIRE(node_at(doc, change->path));
    text_free(before);
    text_free(after);
}

void apply_edits(cfgmux_doc *doc, cfgmux_text script)
{
    while (script.length > 0) {
        const cfgmux_text line = take_before(&script, "\n");
        if (line.length < 2)
            continue;
        const edit change = parse_edit(line);
        check_edit(doc, &change);
        free(change.path);
        free(change.text);
    }
}

/* Only the save can tell that the file's encoding lacks a character, that its format would now be
 * guessed differently or, in the formats that go by lines, that the text around an edit would
 * change its meaning. */
static bool is_fair_refusal(const char *format)
{
    const char *reason = message_of(CFGMUX_ERROR)->text;
    const bool by_lines = strcmp(format, "json") != 0 && strcmp(format, "sc") != 0;
    return strstr(reason, "the file ") || strstr(reason, "the format was a guess") ||
           (by_lines && strstr(reason, "nothing was written"));
}

/* Such text reads back only if its keyword is added to gcfg.listing. */
static bool has_unlisted_text(const cfgmux_node *node)
{
    const cfgmux_node *text;
    if (!cfgmux_get_node(node, "@text", &text, NULL) &&
        !same_text(cfgmux_name_of(node), text_of_string("script")))
        return true;
    for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child)) {
        if (has_unlisted_text(child))
            return true;
    }
    return false;
}

void fuzz_edit(cfgmux_text input)
{
    cfgmux_doc *doc = take_document(&input, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES);
    if (!doc)
        return;
    apply_edits(doc, input);
    const cfgmux_text text = save_with(doc, NULL);
    const char *format = cfgmux_doc_format(doc);
    REQUIRE(text.data || is_fair_refusal(format));
    if (text.data && !(strcmp(format, "gcfg") == 0 && has_unlisted_text(cfgmux_root(doc)))) {
        cfgmux_doc *saved = load_as(format, text, CFGMUX_KEEP_VARIABLES);
        REQUIRE(saved && is_saved_form(saved, doc));
        cfgmux_doc_free(saved);
    }
    text_free(text);
    cfgmux_doc_free(doc);
}
