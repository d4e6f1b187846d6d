/* Reading new text back before it replaces anything. A difference is a fault of the editor, or of a
 * format's table, so nothing is written then.
 *
 *     meant: the string "1"    text: a = 1    ->    refused, since that reads as a number
 */
#include "edit/revision.h"

#include "edit/editor.h"
#include "literal/literal.h"
#include "load/guess.h"
#include "load/load.h"
#include "text/utf8.h"
#include "tree/index.h"
#include "write/tree_check.h"

static const cfgmux_node *first_difference(tree_check *check, const cfgmux_node *meant);

static bool has_text(const cfgmux_node *node)
{
    return node && !node_is_container(node) && node->kind != CFGMUX_NULL;
}

static bool is_as_loaded(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    return written ? !written->changed : node_source(node)->format != NULL;
}

/* The new text is read without variables and without the schema, which may have typed and trimmed
 * a value. */
static bool differs_by_loading(const cfgmux_node *meant, const cfgmux_node *read)
{
    if (!has_text(read) || !is_as_loaded(meant))
        return false;
    if (node_has_unset_variable(read))
        return true;
    return has_text(meant) && meant->kind != read->kind &&
           text_equal(literal_trim(node_text(meant)), literal_trim(node_text(read)));
}

/* Where a group can be written in pieces, or gets members from others, an edit may change their
 * order in the text and not in the tree. */
static bool has_loose_order(const cfgmux_node *group)
{
    const cfgmux_format *format = node_source(group)->format;
    if (group->kind != CFGMUX_GROUP)
        return false;
    if (capabilities_of(format)->has_prefixes || node_doc(group)->copies)
        return true;
    return !group->parent && format_repeats(format, true) == CFGMUX_REPEATS_MERGE;
}

static const cfgmux_node *child_difference(tree_check *check, const cfgmux_node *meant)
{
    const cfgmux_node *read = check->open;
    const bool by_name = has_loose_order(read);
    size_t count = 0;
    FOR_EACH_CHILD (child, meant) {
        if (node_is_default(child))
            continue;
        count++;
        if (by_name)
            tree_check_seek(check, index_member(read, node_name(child)));
        if (meant->kind == CFGMUX_GROUP && !tree_check_event(check, EVENT_NAME, node_name(child)))
            return child;
        const cfgmux_node *different = first_difference(check, child);
        if (different)
            return different;
    }
    if (by_name)
        tree_check_seek(check, NULL);
    return count == read->length && tree_check_event(check, EVENT_CLOSE, NO_TEXT) ? NULL : meant;
}

/* The first node of `meant` that the tree which was read does not have as it is, or NULL. */
static const cfgmux_node *first_difference(tree_check *check, const cfgmux_node *meant)
{
    if (differs_by_loading(meant, check->next)) {
        tree_check_skip(check);
        return NULL;
    }
    const tree_event event = event_of((cfgmux_kind)meant->kind, node_style(meant));
    if (!node_is_container(meant))
        return tree_check_event(check, event, node_text(meant)) ? NULL : meant;
    const cfgmux_node *tag = node_own_tag(meant), *text = node_own_text(meant);
    if ((tag && first_difference(check, tag)) || !tree_check_event(check, event, NO_TEXT))
        return meant;
    if (text && !node_own_text(check->open))
        return meant;
    if (text && text->length > 0 && first_difference(check, text))
        return meant;
    return child_difference(check, meant);
}

static const cfgmux_node *root_difference(const cfgmux_node *meant, const cfgmux_node *read)
{
    /* A file with one document left has that for its root. */
    if (meant->kind == CFGMUX_LIST && node_form(meant) == CFGMUX_DOCUMENTS && meant->length <= 1) {
        if (meant->length == 0)
            return read->kind == CFGMUX_GROUP && read->length == 0 ? NULL : meant;
        meant = node_first(meant);
    }
    tree_check check = {.typed = true};
    tree_check_seek(&check, read);
    return first_difference(&check, meant);
}

static cfgmux_status refuse_unreadable(const cfgmux_doc *doc, const cfgmux_report *faults,
                                       cfgmux_report *report)
{
    report_fail(report, CFGMUX_REFUSED, (place){.file = doc->main.name},
                "the new text would not be valid %s%s, so nothing was written",
                doc->strict ? "strict " : "", doc->main.format->name);
    const cfgmux_message *fault;
    for (size_t i = 0; (fault = cfgmux_report_at(faults, i)); i++) {
        if (fault->severity == CFGMUX_ERROR) {
            report_attach(report, NOWHERE, "on its line %zu: %s", fault->line, fault->text);
            break;
        }
    }
    return CFGMUX_REFUSED;
}

cfgmux_status draft_read(const revision *draft, const cfgmux_doc *doc, bool with_layout,
                         cfgmux_doc **read, cfgmux_report *report)
{
    cfgmux_text *texts = memory_zeroed(&draft->memory, draft->count, sizeof *texts);
    if (!texts)
        return report_no_memory(report);
    for (size_t i = 0; i < draft->count; i++)
        texts[i] = buffer_text(&draft->files[i].bytes);
    cfgmux_report faults = {.pool.memory = draft->memory};
    const unsigned flags = with_layout ? CFGMUX_KEEP_LAYOUT | LOAD_EVERY_ENTRY : 0;
    cfgmux_status status = load_again(doc, texts, draft->count, flags, read, &faults);
    if (status == CFGMUX_NO_MEMORY)
        report_no_memory(report);
    else if (status)
        status = refuse_unreadable(doc, &faults, report);
    report_release(&faults);
    memory_free(&draft->memory, texts);
    return status;
}

cfgmux_status draft_compare(const cfgmux_doc *read, const cfgmux_doc *doc, cfgmux_report *report)
{
    const cfgmux_node *different = root_difference(doc->root, read->root);
    if (!different)
        return CFGMUX_OK;
    place where = place_of(different);
    where.file = doc->main.name;
    return report_fail(report, CFGMUX_REFUSED, where,
                       "this would not read back as it is meant, so nothing was written");
}

/* What the text includes is not at hand, so one that does cannot be read once more. */
cfgmux_status draft_guess(cfgmux_doc *read, const cfgmux_doc *doc, const cfgmux_options *given,
                          cfgmux_report *report)
{
    const char *name = doc->main.format->name;
    if (read->main.next || doc_is_empty(read) || !options_format_named(given, text_from(name)))
        return CFGMUX_OK;
    cfgmux_options options = *given;
    options.flags = CFGMUX_KEEP_VARIABLES | (doc->strict ? CFGMUX_STRICT : 0);
    options.from = NULL;
    options.format_options = doc->format_options;
    options.include_roots = options.variables = NULL;
    const size_t fault = utf8_first_fault((cfgmux_text){read->main.text, read->main.length});
    const char *bad_byte = fault < read->main.length ? read->main.text + fault : NULL;
    const load_job work = {read, bad_byte, &options, NULL};
    const cfgmux_node *meant = read->root;
    if (outbids_all(&work, doc->main.format))
        return CFGMUX_OK;
    const cfgmux_status status = read_by_content(&work);
    if (status == CFGMUX_NO_MEMORY)
        return report_no_memory(report);
    if (!status && node_equal(meant, read->root))
        return CFGMUX_OK;
    report_fail(
        report, CFGMUX_REFUSED, (place){.file = doc->main.name},
        "the format was a guess, and the new text would be taken for %s, so nothing was written",
        status ? "another one or none" : read->main.format->name);
    report_attach(report, NOWHERE, "if it is always read as %s, use --from %s" IN_C(C_FROM), name,
                  name);
    return CFGMUX_REFUSED;
}
