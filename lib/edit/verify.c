#include "edit/verify.h"

#include "base/slice.h"
#include "edit/editor.h"
#include "layout/layout.h"
#include "literal/literal.h"
#include "load/guess.h"
#include "load/load.h"
#include "report/report.h"
#include "text/utf8.h"
#include "tree/index.h"
#include "write/tree_check.h"

static const cfgmux_node *first_difference(tree_check *check, const cfgmux_node *meant);

static bool is_as_loaded(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    return written ? !written->changed : node_source(node)->format != NULL;
}

/* The new text is read without variables and without the schema, which may have typed and trimmed
 * a value. */
static bool differs_by_loading(const cfgmux_node *meant, const cfgmux_node *read)
{
    if (!read || !is_as_loaded(meant) || node_is_container(read) || read->kind == CFGMUX_NULL)
        return false;
    return node_has_unset_variable(read) ||
           (!node_is_container(meant) && meant->kind != CFGMUX_NULL && meant->kind != read->kind &&
            text_equal(literal_trim(node_text(meant)), literal_trim(node_text(read))));
}

/* Where a group can be written in pieces, or gets members from others, an edit may change their
 * order in the text and not in the tree. */
static bool has_loose_order(const cfgmux_node *group)
{
    const cfgmux_format *format = node_source(group)->format;
    return group->kind == CFGMUX_GROUP &&
           (format_has_tables(format) ||
            (!group->parent && format_repeats(format, true) == CFGMUX_REPEATS_MERGE) ||
            node_doc(group)->copies);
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
    if ((tag && first_difference(check, tag)) || !tree_check_event(check, event, NO_TEXT) ||
        (text && !node_own_text(check->open)) ||
        (text && text->length > 0 && first_difference(check, text)))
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

static cfgmux_status read_draft(const revision *draft, const cfgmux_doc *doc, unsigned flags,
                                cfgmux_doc **copy, cfgmux_report *report)
{
    cfgmux_text *texts = memory_zeroed(&draft->memory, draft->count, sizeof *texts);
    if (!texts)
        return report_no_memory(report);
    for (size_t i = 0; i < draft->count; i++)
        texts[i] = buffer_text(&draft->files[i].bytes);
    cfgmux_report faults = {.pool.memory = draft->memory};
    cfgmux_status status = load_again(doc, texts, draft->count, flags, copy, &faults);
    if (status)
        status = status == CFGMUX_NO_MEMORY ? report_no_memory(report)
                                            : refuse_unreadable(doc, &faults, report);
    report_release(&faults);
    memory_free(&draft->memory, texts);
    return status;
}

/* Reads the text of `read` once more, as a later load will. What it includes is not at hand, so a
 * text that does is judged by the bids alone. */
static cfgmux_status check_next_guess(cfgmux_doc *read, const cfgmux_doc *doc,
                                      const cfgmux_options *given, cfgmux_report *report)
{
    if (!read)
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
    if (read->main.next || doc_is_empty(read) ||
        !options_format_named(&options, text_from(doc->main.format->name)) ||
        outbids_all(&work, doc->main.format))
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
    report_attach(report, NOWHERE, "if it is always read as %s, use --from %s",
                  doc->main.format->name, doc->main.format->name);
    return CFGMUX_REFUSED;
}

cfgmux_status verify_draft(const revision *draft, const cfgmux_doc *doc,
                           const cfgmux_options *options, cfgmux_doc **copy, cfgmux_report *report)
{
    cfgmux_doc *read = NULL;
    cfgmux_status status =
        read_draft(draft, doc, copy ? CFGMUX_KEEP_LAYOUT | LOAD_EVERY_ENTRY : 0, &read, report);
    const cfgmux_node *different = read ? root_difference(doc->root, read->root) : NULL;
    if (different) {
        place where = place_of(different);
        where.file = doc->main.name;
        status = report_fail(report, CFGMUX_REFUSED, where,
                             "this would not read back as it is meant, so nothing was written");
    }
    if (!status && options && doc->basis >= BASIS_CONTENT && !(options->flags & SAVE_AS_KNOWN))
        status = check_next_guess(read, doc, options, report);
    if (copy && !status)
        *copy = read;
    else
        cfgmux_doc_free(read);
    return status;
}
