/* Edits: each does what it says or nothing, and the saved text reads back as the edited tree. */
#include "fuzz.h"

#include <cfgmux/edit.h>

enum {
    DEEPEST_TRANSACTION = 4
};

/* One line of a script: a letter, a digit, then PATH=TEXT. */
typedef struct edit {
    char action;
    unsigned variant;
    char *path, *text;
} edit;

/* The lines that are yet to run. */
typedef struct script {
    cfgmux_text rest;
    unsigned depth; /* of the transactions that are open */
} script;

/* What a change that fails must leave as it is. */
typedef struct snapshot {
    cfgmux_text tree, bytes;
} snapshot;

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

/* ---- Finding nodes ---- */

typedef struct location {
    const cfgmux_node *from;
    const char *path;
} location;

/* After the last node comes the root again. */
static const cfgmux_node *next_in_tree(const cfgmux_node *node)
{
    if (cfgmux_first(node))
        return cfgmux_first(node);
    while (cfgmux_parent(node) && !cfgmux_next(node))
        node = cfgmux_parent(node);
    return cfgmux_parent(node) ? cfgmux_next(node) : node;
}

/* The path #3.a starts from the third node after the root, so most mutations still find one. */
static location locate(const cfgmux_doc *doc, const char *path)
{
    const cfgmux_node *from = cfgmux_root(doc);
    if (*path != '#')
        return (location){from, path};
    char *end;
    for (unsigned long steps = strtoul(path + 1, &end, 10) % 100; steps > 0; steps--)
        from = next_in_tree(from);
    return (location){from, end + (*end == '.')};
}

static cfgmux_status keep_node(void *place, const cfgmux_node *node)
{
    *(const cfgmux_node **)place = node;
    return CFGMUX_OK;
}

/* The last match, or NULL. */
static const cfgmux_node *last_match(location at)
{
    const cfgmux_node *node = NULL;
    cfgmux_each(at.from, at.path, CFGMUX_WHOLE_LISTS | CFGMUX_NO_INHERITANCE, keep_node,
                (void *)&node, NULL);
    return node;
}

/* ---- Edits ---- */

static cfgmux_status add_typed(cfgmux_doc *doc, const edit *change, location at,
                               cfgmux_report *report)
{
    const cfgmux_kind kind = (cfgmux_kind)(change->variant % (CFGMUX_WORD + 1));
    const char *text = *change->text || kind == CFGMUX_STRING ? change->text : NULL;
    const cfgmux_node *node = NULL;
    cfgmux_status status;
    if (change->action == 'S') {
        status = cfgmux_set_as(doc, at.from, at.path, kind, text, &node, report);
    } else if (change->action == 'A') {
        status = cfgmux_append_as(doc, at.from, at.path, kind, text, &node, report);
    } else {
        const cfgmux_node *before = last_match(at);
        const cfgmux_text value = text_of_string(kind == CFGMUX_GROUP || !text ? "" : text);
        status = cfgmux_insert(doc, cfgmux_parent(before), before, text_of_string(change->text),
                               kind, value, &node, report);
    }
    REQUIRE(status || node);
    if (!status && kind == CFGMUX_STRING)
        REQUIRE(same_text(cfgmux_text_of(node), text_of_string(text)));
    return status;
}

static cfgmux_status rename_node(cfgmux_doc *doc, const cfgmux_node *node, cfgmux_text name,
                                 cfgmux_report *report)
{
    const cfgmux_node *parent = cfgmux_parent(node), *renamed = NULL;
    const cfgmux_status status = cfgmux_move(doc, node, parent, node, name, &renamed, report);
    if (!status && cfgmux_kind_of(parent) == CFGMUX_GROUP)
        REQUIRE(same_text(cfgmux_name_of(renamed), name));
    return status;
}

/* With an odd digit, the node goes to the end of the other one, and else before it. */
static cfgmux_status move(cfgmux_doc *doc, const edit *change, const cfgmux_node *node,
                          cfgmux_report *report)
{
    const cfgmux_node *other = last_match(locate(doc, change->text)), *moved = NULL;
    const cfgmux_node *before = change->variant % 2 ? NULL : other;
    const cfgmux_node *container = before ? cfgmux_parent(before) : other;
    const bool keeps_name = change->variant < 2 && cfgmux_name_of(node).length > 0;
    const cfgmux_text name = keeps_name ? cfgmux_name_of(node) : text_of_string("moved");
    const size_t count = cfgmux_count(node);
    const cfgmux_status status = cfgmux_move(doc, node, container, before, name, &moved, report);
    REQUIRE(status || (cfgmux_parent(moved) == container && cfgmux_count(moved) == count));
    return status;
}

/* The text is a document, whose first entry is copied. With an odd digit it keeps its layout. */
static cfgmux_status copy_from_other(cfgmux_doc *doc, const edit *change, location at,
                                     cfgmux_report *report)
{
    cfgmux_text text = text_of_string(change->text);
    cfgmux_doc *other = take_document(&text, change->variant % 2 ? CFGMUX_KEEP_LAYOUT : 0);
    cfgmux_report_clear(report);
    const cfgmux_status status =
        cfgmux_set_node(doc, at.from, at.path, cfgmux_first(cfgmux_root(other)), report);
    cfgmux_doc_free(other);
    return status;
}

static cfgmux_status perform(cfgmux_doc *doc, const edit *change, location at,
                             cfgmux_report *report)
{
    switch (change->action) {
    case 'a':
        return cfgmux_append(doc, at.from, at.path, change->text, report);
    case 'd':
        return cfgmux_delete(doc, at.from, at.path, report);
    case 'c':
        return cfgmux_set_comment(doc, last_match(at),
                                  (cfgmux_comment_place)(change->variant % (CFGMUX_AT_END + 1)),
                                  *change->text ? change->text : NULL, report);
    case 'r':
        return rename_node(doc, last_match(at), text_of_string(change->text), report);
    case 'm':
        return move(doc, change, last_match(at), report);
    case 'k':
        return cfgmux_set_node(doc, at.from, at.path, last_match(locate(doc, change->text)),
                               report);
    case 'x':
        return copy_from_other(doc, change, at, report);
    case 'S':
    case 'A':
    case 'I':
        return add_typed(doc, change, at, report);
    default:
        return cfgmux_set(doc, at.from, at.path, change->text, report);
    }
}

static void check_edit(cfgmux_doc *doc, const edit *change)
{
    const cfgmux_text before = outline(doc, SPELLINGS);
    const location at = locate(doc, change->path);
    const cfgmux_status status = perform(doc, change, at, fresh_report());
    if (status != CFGMUX_NOT_FOUND)
        reported(status);
    trace(cfgmux_status_name(status), text_of_string(change->path));
    const cfgmux_text after = outline(doc, SPELLINGS);
    if (status || change->action == 'c')
        REQUIRE(same_text(before, after));
    else if (change->action == 'd') /* a merge key may bring the same value again */
        REQUIRE(!same_text(before, after) || strcmp(cfgmux_doc_format(doc), "yaml") == 0);
    else if (strchr("aAI", change->action) && change->action)
        REQUIRE(!same_text(before, after));
    else if (change->action == 's' && !strstr(change->path, "@tag"))
        REQUIRE(last_match(at));
    text_free(before);
    text_free(after);
}

/* ---- Scripts and transactions ---- */

static cfgmux_status run_lines(void *lines, cfgmux_doc *doc, cfgmux_report *report);

static snapshot snapshot_of(const cfgmux_doc *doc)
{
    return (snapshot){outline(doc, SPELLINGS), save_with(doc, NULL)};
}

static void snapshot_free(snapshot state)
{
    text_free(state.tree);
    text_free(state.bytes);
}

static void check_transaction(cfgmux_doc *doc, script *lines)
{
    const snapshot before = snapshot_of(doc);
    lines->depth++;
    const cfgmux_status status = cfgmux_transact(doc, run_lines, lines, NULL);
    lines->depth--;
    if (status) {
        const snapshot after = snapshot_of(doc);
        REQUIRE(same_text(before.tree, after.tree) && same_text(before.bytes, after.bytes));
        snapshot_free(after);
    }
    snapshot_free(before);
}

/* Runs up to the line that ends the transaction, if one is open. */
static cfgmux_status run_lines(void *lines, cfgmux_doc *doc, cfgmux_report *report)
{
    script *work = lines;
    (void)report;
    while (work->rest.length > 0) {
        const cfgmux_text line = take_before(&work->rest, "\n");
        if (line.length < 2)
            continue;
        if (*line.data == ')' && work->depth > 0)
            return line.data[1] % 2 ? CFGMUX_REFUSED : CFGMUX_OK;
        if (*line.data == '(' && work->depth < DEEPEST_TRANSACTION) {
            check_transaction(doc, work);
            continue;
        }
        const edit change = parse_edit(line);
        check_edit(doc, &change);
        free(change.path);
        free(change.text);
    }
    return CFGMUX_OK;
}

void apply_edits(cfgmux_doc *doc, cfgmux_text lines)
{
    run_lines(&(script){lines, 0}, doc, NULL);
}

/* ---- Saving ---- */

bool save_was_fairly_refused(void)
{
    /* Each depends on all the bytes of the file, which a later edit may yet put right. */
    static const char *const reasons[] = {
        "after this edit it would be taken for UTF-8",
        "after this edit its start would be taken for a byte-order mark",
        "would change bytes that no edit touched",
        "the format was a guess, and the new text would be taken for",
    };
    for (size_t i = 0; i < sizeof reasons / sizeof *reasons; i++) {
        if (strstr(message_of(CFGMUX_ERROR)->text, reasons[i]))
            return true;
    }
    return false;
}

/* In plain INI, the signs on all the other lines decide whether a:b=c is split at ':' or at '='. */
static bool may_change_signs(const cfgmux_doc *doc, cfgmux_text input)
{
    if (strcmp(cfgmux_doc_format(doc), "ini") != 0 || !holds(input, ":"))
        return false;
    const cfgmux_node *root = cfgmux_root(doc);
    for (const cfgmux_node *node = next_in_tree(root); node != root; node = next_in_tree(node)) {
        if (holds(cfgmux_name_of(node), ":") || holds(cfgmux_text_of(node), "="))
            return true;
    }
    return false;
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

/* The comparisons take a marker by its text, which is sure to last only in a string. */
static bool has_odd_marker(const cfgmux_node *root)
{
    for (const cfgmux_node *node = next_in_tree(root); node != root; node = next_in_tree(node)) {
        if (holds(cfgmux_name_of(node), "@t") && cfgmux_kind_of(node) != CFGMUX_STRING)
            return true;
    }
    return false;
}

void fuzz_edit(cfgmux_text input)
{
    const cfgmux_text whole = input;
    cfgmux_doc *doc = take_document(&input, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES);
    if (!doc)
        return;
    apply_edits(doc, input);
    const cfgmux_text text = save_with(doc, NULL);
    const char *format = cfgmux_doc_format(doc);
    REQUIRE(text.data || save_was_fairly_refused() || may_change_signs(doc, whole));
    if (text.data && !(strcmp(format, "gcfg") == 0 && has_unlisted_text(cfgmux_root(doc)))) {
        cfgmux_doc *saved = load_as(format, text, CFGMUX_KEEP_VARIABLES);
        REQUIRE(saved && (has_odd_marker(cfgmux_root(doc)) || is_saved_form(saved, doc)));
        cfgmux_doc_free(saved);
    }
    text_free(text);
    cfgmux_doc_free(doc);
}
