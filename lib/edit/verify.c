#include "edit/verify.h"

#include "base/slice.h"
#include "edit/editor.h"
#include "layout/layout.h"
#include "literal/literal.h"
#include "load/load.h"
#include "report/report.h"
#include "tree/index.h"

static const cfgmux_node *first_difference(const cfgmux_node *meant, const cfgmux_node *read);

/* A schema may have typed and trimmed a value, and variables have no values the second time. */
static bool is_as_loaded(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    return written ? !written->changed : node_source(node)->format != NULL;
}

static bool same_scalar(const cfgmux_node *meant, const cfgmux_node *read)
{
    if ((meant->kind == CFGMUX_NULL) != (read->kind == CFGMUX_NULL))
        return false;
    if (meant->kind == CFGMUX_NULL)
        return true;
    if (is_as_loaded(meant) && meant->kind != read->kind)
        return text_equal(literal_trim(node_text(meant)), literal_trim(node_text(read)));
    return (meant->kind == read->kind ||
            (kind_is_number(meant->kind) && kind_is_number(read->kind))) &&
           node_has_unset_variable(meant) == node_has_unset_variable(read) &&
           text_equal(node_text(meant), node_text(read));
}

static bool same_attribute(const cfgmux_node *meant, const cfgmux_node *read)
{
    return meant && read ? !first_difference(meant, read) : meant == read;
}

static const cfgmux_node *child_difference(const cfgmux_node *meant, const cfgmux_node *read)
{
    /* Deleting the keys that imply a section moves it to its next header. */
    const cfgmux_format *format = node_doc(read)->main.format;
    const bool by_name = !read->parent && format->traits & CFGMUX_MERGE_REPEATS;
    const cfgmux_node *other = node_first(read);
    FOR_EACH_CHILD (child, meant) {
        if (node_is_default(child))
            continue;
        const cfgmux_node *match = by_name && other ? index_member(read, node_name(child)) : other;
        if (!match || !text_equal(node_name(child), node_name(match)))
            return child;
        const cfgmux_node *different = first_difference(child, match);
        if (different)
            return different;
        other = node_next(other);
    }
    return other ? meant : NULL;
}

/* The first node of `meant` that `read` does not have as it is, or NULL. */
static const cfgmux_node *first_difference(const cfgmux_node *meant, const cfgmux_node *read)
{
    if (node_has_unset_variable(read) && is_as_loaded(meant))
        return NULL;
    if (!node_is_container(meant) && !node_is_container(read))
        return same_scalar(meant, read) ? NULL : meant;
    if (meant->kind != read->kind || !same_attribute(node_own_tag(meant), node_own_tag(read)))
        return meant;

    /* The format's options may make an empty block free-form. */
    const cfgmux_node *text = node_own_text(read);
    if (!same_attribute(node_own_text(meant), text) && (node_own_text(meant) || text->length > 0))
        return meant;
    return child_difference(meant, read);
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

cfgmux_status verify_draft(const revision *draft, const cfgmux_doc *doc, cfgmux_doc **copy,
                           cfgmux_report *report)
{
    cfgmux_doc *read = NULL;
    cfgmux_status status = read_draft(draft, doc, copy ? CFGMUX_KEEP_LAYOUT : 0, &read, report);
    const cfgmux_node *different = read ? first_difference(doc->root, read->root) : NULL;
    if (different) {
        place where = place_of(different);
        where.file = doc->main.name;
        status = report_fail(report, CFGMUX_REFUSED, where,
                             "this would not read back as it is meant, so nothing was written");
    }
    if (copy && !status)
        *copy = read;
    else
        cfgmux_doc_free(read);
    return status;
}
