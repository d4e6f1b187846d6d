/* Choosing the kind and quoting of a new value. */
#include "edit/editor.h"

#include "base/slice.h"
#include "edit/layout.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "report/report.h"
#include "tree/change.h"
#include "write/piece.h"

enum {
    NEIGHBOURS_ASKED = 16
};

/* NODE_REMOVED keeps the container's index from taking notice of it. */
static cfgmux_node *loose_node(const editor *edit, cfgmux_node *container, cfgmux_text name,
                               cfgmux_kind kind, cfgmux_text text)
{
    cfgmux_node *node = node_new(edit->doc, name, kind, text, NULL);
    if (node && container) {
        node->parent = container;
        node->flags |= NODE_REMOVED;
        node->depth = (uint16_t)(container->depth + 1);
    }
    return node;
}

static bool is_quoted(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    if (written && written->style == CFGMUX_VARIABLE && !written->changed)
        return false;
    return node_style(node) != CFGMUX_BARE && node_style(node) != CFGMUX_VARIABLE;
}

static bool spells_literal(cfgmux_text text)
{
    uint64_t amount;
    cfgmux_ipv4 ipv4;
    cfgmux_ipv6 ipv6;
    cfgmux_mac mac;
    return !literal_size(text, &amount) || !literal_bandwidth(text, &amount) ||
           !literal_ipv4(text, &ipv4) || !literal_ipv6(text, &ipv6) || !literal_mac(text, &mac);
}

/* One bare string shows that the others are quoted only because they must be. */
static cfgmux_style neighbours_style(const cfgmux_node *container, cfgmux_style style)
{
    const cfgmux_node *child = container ? node_first(container) : NULL;
    for (int asked = 0; child && asked < NEIGHBOURS_ASKED; asked++, child = node_next(child)) {
        if (child->kind != CFGMUX_STRING || !entry_of(child) || node_has_unset_variable(child))
            continue;
        if (node_style(child) == CFGMUX_BARE)
            return CFGMUX_BARE;
        if (node_style(child) == CFGMUX_QUOTED)
            style = CFGMUX_QUOTED;
    }
    return style;
}

static cfgmux_style string_style(const editor *edit, const cfgmux_node *container,
                                 const request *value, const cfgmux_node *model)
{
    /* Where a bare word is a literal of its own, quoting is no matter of taste. */
    const bool has_literals = editor_has(edit, CFGMUX_BARE_LITERALS);
    if (has_literals && !value->any_kind)
        return CFGMUX_QUOTED;
    if (model && model->kind == CFGMUX_STRING)
        return node_has_unset_variable(model) ? CFGMUX_QUOTED : node_style(model);
    if (!edit->spelling)
        return CFGMUX_QUOTED;
    if (has_literals)
        return spells_literal(value->text) ? CFGMUX_BARE : edit->spelling->style;
    return neighbours_style(container, edit->spelling->style);
}

static bool holds_only_text(const editor *edit, const cfgmux_node *container, cfgmux_text name)
{
    const bool in_list = container && container->kind == CFGMUX_LIST;
    if (editor_has(edit, CFGMUX_TEXT_LISTS) && (in_list || text_equal(name, TEXT("@tag"))))
        return true;
    return edit->spelling && !editor_has(edit, CFGMUX_HAS_TYPES);
}

static bool has_leading_zero(cfgmux_text text)
{
    number_parts parts;
    return number_split(text, &parts) && parts.whole.length > 1 && parts.whole.data[0] == '0';
}

static bool is_same_family(cfgmux_kind kind, unsigned other)
{
    return kind == other || (kind_is_number(kind) && kind_is_number(other));
}

/* A bool or number as the format spells it. If `exact`, *node stays NULL unless that spelling is
 * the text itself, so that what is read back is what was given. */
static cfgmux_status new_literal(const editor *edit, cfgmux_node *container, cfgmux_text name,
                                 const request *value, bool exact, cfgmux_node **node)
{
    cfgmux_node *given = loose_node(edit, container, name, value->kind, value->text);
    if (!given)
        return report_no_memory(edit->report);
    if (!edit->format) {
        *node = given;
        return CFGMUX_OK;
    }
    buffer spelled = {.memory = edit->doc->pool.memory};
    const piece_style style = {.format = edit->format};
    cfgmux_status status = write_value(&spelled, given, &style, exact ? NULL : edit->report);
    const cfgmux_text text = buffer_text(&spelled);
    if (!status && text_equal(text, value->text)) {
        *node = given;
    } else if (!status && !exact) {
        *node = loose_node(edit, container, name, literal_classify(text), text);
        status = *node ? CFGMUX_OK : report_no_memory(edit->report);
    } else if (exact) {
        status = status == CFGMUX_NO_MEMORY ? report_no_memory(edit->report) : CFGMUX_OK;
    }
    buffer_free(&spelled);
    return status;
}

static cfgmux_status new_scalar(const editor *edit, cfgmux_node *container, cfgmux_text name,
                                const request *value, const cfgmux_node *model, cfgmux_node **node)
{
    request literal = {.text = value->text, .kind = literal_classify(value->text)};
    if (value->any_kind ? (model && is_quoted(model)) || has_leading_zero(value->text)
                        : value->kind == CFGMUX_STRING)
        literal.kind = CFGMUX_STRING;
    if (literal.kind != CFGMUX_STRING && !holds_only_text(edit, container, name)) {
        const bool exact = value->any_kind && !(model && is_same_family(literal.kind, model->kind));
        const cfgmux_status status = new_literal(edit, container, name, &literal, exact, node);
        if (status || *node)
            return status;
    }
    *node = loose_node(edit, container, name, CFGMUX_STRING, value->text);
    if (!*node)
        return report_no_memory(edit->report);
    const cfgmux_style style = string_style(edit, container, value, model);
    (*node)->flags = (uint8_t)(((*node)->flags & ~NODE_STYLE) | (int)style);
    return CFGMUX_OK;
}

static cfgmux_status add_vector_parts(const editor *edit, cfgmux_node *list, cfgmux_text text)
{
    cfgmux_text parts[4];
    const size_t count = literal_vector_parts(text, parts);
    for (size_t i = 0; i < count; i++) {
        const request part = {.text = parts[i], .kind = CFGMUX_REAL};
        cfgmux_node *element = NULL;
        const cfgmux_status status = new_scalar(edit, list, NO_TEXT, &part, NULL, &element);
        if (status)
            return status;
        if (!node_insert(list, NULL, element))
            return report_no_memory(edit->report);
    }
    return CFGMUX_OK;
}

/* What the text should have been, or NULL if it suits the kind. */
static const char *mismatch(const request *value)
{
    const cfgmux_kind spelled = literal_classify(value->text);
    cfgmux_vector vector;
    switch (value->kind) {
    case CFGMUX_BOOL:
        return spelled == CFGMUX_BOOL ? NULL : "yes, on, true, no, off or false";
    case CFGMUX_INT:
        return spelled == CFGMUX_INT ? NULL : "an integer";
    case CFGMUX_REAL:
        return kind_is_number(spelled) ? NULL : "a number";
    case CFGMUX_STRING:
        return NULL;
    case CFGMUX_LIST:
        return !value->text.length || !literal_vector(value->text, &vector)
                   ? NULL
                   : "no text, or a vector such as (1, 2)";
    default:
        return value->text.length ? "no text" : NULL;
    }
}

static cfgmux_status check_request(const editor *edit, const cfgmux_node *container,
                                   const request *value)
{
    const place where = {.file = edit->doc->main.name};
    if ((unsigned)value->kind > CFGMUX_GROUP)
        return report_fail(edit->report, CFGMUX_USAGE, where, "an unknown kind of value");
    const char *expected = mismatch(value);
    if (expected)
        return report_fail(edit->report, CFGMUX_BAD_VALUE, where, "found %s, expected %s",
                           quote(value->text).text, expected);
    if (value->kind >= CFGMUX_LIST && container && container->depth + 1 >= edit->doc->max_depth)
        return report_limit(edit->report, where, CFGMUX_MAX_DEPTH, edit->doc->max_depth);
    if (value->kind != CFGMUX_GROUP || !editor_is(edit, CFGMUX_SECTIONS) || !container ||
        !container->parent)
        return CFGMUX_OK;
    editor_refuse(edit, container, "a section inside a section");
    report_attach(edit->report, NOWHERE, "to name the section [a.b], quote it: \"a.b\".key");
    return CFGMUX_REFUSED;
}

static cfgmux_status check_spelling(const editor *edit, const cfgmux_node *node)
{
    buffer spelled = {.memory = edit->doc->pool.memory};
    const piece_style style = {.format = edit->format,
                               .edited = {edit->doc->main.text, edit->doc->main.length}};
    const cfgmux_status status = write_member(&spelled, node, &style, edit->report);
    buffer_free(&spelled);
    return status;
}

cfgmux_status value_new(const editor *edit, cfgmux_node *container, cfgmux_text name,
                        const request *value, const cfgmux_node *model, cfgmux_node **node)
{
    cfgmux_status status = editor_may_enter(edit, container);
    if (!status)
        status = check_request(edit, container, value);
    if (status)
        return status;

    *node = NULL;
    const bool vector = value->kind == CFGMUX_LIST && value->text.length > 0;
    if (vector && !editor_has_lists(edit) && !editor_has(edit, CFGMUX_HAS_VECTORS)) {
        const request text = {.text = value->text, .kind = CFGMUX_STRING};
        status = new_scalar(edit, container, name, &text, model, node);
    } else if (value->kind != CFGMUX_NULL && value->kind < CFGMUX_LIST) {
        status = new_scalar(edit, container, name, value, model, node);
    } else {
        *node = loose_node(edit, container, name, value->kind, TEXT(""));
        status =
            *node ? add_vector_parts(edit, *node, value->text) : report_no_memory(edit->report);
    }
    const bool attribute = editor_has_tags(edit) &&
                           (text_equal(name, TEXT("@tag")) || text_equal(name, TEXT("@text")));
    return status || !edit->format || attribute ? status : check_spelling(edit, *node);
}

static bool is_unchanged(const cfgmux_node *node, const cfgmux_node *fresh)
{
    const entry *written = entry_of(node);
    /* The text that a variable gave is not what the file says. */
    const bool substituted = written && memchr(written->source->text + written->value.start, '$',
                                               written->value.end - written->value.start);
    return !node_is_container(node) && node->kind == fresh->kind && !substituted &&
           node_style(node) == node_style(fresh) &&
           (node->kind == CFGMUX_NULL || text_equal(node_text(node), node_text(fresh)));
}

static cfgmux_status assign_whole(const editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    if (is_unchanged(node, fresh))
        return CFGMUX_OK;
    cfgmux_node *lost = node_first(node);
    const cfgmux_text text = node_is_container(fresh) ? NO_TEXT : node_text(fresh);
    if (!node_assign(node, (cfgmux_kind)fresh->kind, node_style(fresh), text))
        return report_no_memory(edit->report);
    editor_mark(edit, node);
    for (; lost; lost = node_next(lost))
        lost->flags |= NODE_REMOVED;
    for (cfgmux_node *child; (child = node_first(fresh));) {
        if (!node_remove(child) || !node_insert(node, NULL, child))
            return report_no_memory(edit->report);
    }
    return CFGMUX_OK;
}

cfgmux_status value_assign(const editor *edit, cfgmux_node *node, cfgmux_node *fresh)
{
    const entry *written = entry_of(node);
    if (node->kind != CFGMUX_LIST || fresh->kind != CFGMUX_LIST || node->length != fresh->length ||
        (written && written->kind == ENTRY_SCALAR))
        return assign_whole(edit, node, fresh);

    /* One by one, the elements keep the layout around them. */
    cfgmux_status status = CFGMUX_OK;
    cfgmux_node *element = node_first(node);
    for (cfgmux_node *part = node_first(fresh); part && !status; part = node_next(part)) {
        status = assign_whole(edit, element, part);
        element = node_next(element);
    }
    return status;
}
