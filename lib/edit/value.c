/* Choosing the kind and quoting of a new value. */
#include "edit/editor.h"

#include "base/slice.h"
#include "layout/layout.h"
#include "literal/literal.h"
#include "literal/number.h"
#include "report/report.h"
#include "tree/change.h"
#include "tree/secret.h"
#include "write/fragment.h"

#include <cfgmux/edit.h>

#include <inttypes.h>
#include <stdio.h>

enum {
    NEIGHBOURS_ASKED = 16
};

/* ---- Strings ---- */

/* The value has no place yet that could tell the report whether it is a secret. */
static bool refuse_text(editor *edit, const cfgmux_node *container, cfgmux_text name,
                        const request *value, const char *expected)
{
    const bool secret =
        node_is_secret(container ? container : edit->doc->root) || name_is_secret(edit->doc, name);
    return editor_mismatch(edit, NULL, secret ? HIDDEN : quote(value->text).text, expected);
}

static bool is_quoted(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    if (written && written->style == CFGMUX_VARIABLE && !written->changed)
        return false;
    if (node->kind == CFGMUX_STRING && node_properties_of(node) &&
        node_properties_of(node)->kind_tag.data)
        return true;
    return node_style(node) != CFGMUX_BARE && node_style(node) != CFGMUX_DATE &&
           node_style(node) != CFGMUX_VARIABLE;
}

/* Such as the file mode 0644, which must not lose its zero. */
static bool has_leading_zero(cfgmux_text text)
{
    number_parts parts;
    return number_split(text, &parts) && parts.whole.length > 1 && parts.whole.data[0] == '0';
}

/* One bare string shows that the others are quoted only because they must be. */
static cfgmux_style neighbours_style(const cfgmux_node *container, cfgmux_style style)
{
    const cfgmux_node *child = container ? node_first(container) : NULL;
    for (int asked = 0; child && asked < NEIGHBOURS_ASKED; asked++, child = node_next(child)) {
        if (child->kind != CFGMUX_STRING || !entry_of(child))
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
    cfgmux_datetime date;
    const bool is_date = !literal_datetime(value->text, &date);
    if (value->bare)
        return is_date && edit->traits & CFGMUX_HAS_DATES ? CFGMUX_DATE : CFGMUX_BARE;

    /* Where a bare word is a literal of its own, quoting is no matter of taste. */
    const bool has_literals = edit->traits & CFGMUX_BARE_LITERALS;
    if (has_literals && !value->any_kind)
        return CFGMUX_QUOTED;
    if (model && (model->kind == CFGMUX_STRING || is_quoted(model)))
        return node_has_unset_variable(model) ||
                       (node_style(model) == CFGMUX_DATE && !(value->any_kind && is_date))
                   ? CFGMUX_QUOTED
                   : node_style(model);
    if (!edit->format)
        return CFGMUX_QUOTED;
    const cfgmux_style usual = edit->format->spelling->style;
    if (has_literals)
        return has_leading_zero(value->text) || literal_is_address_or_amount(value->text)
                   ? CFGMUX_BARE
                   : usual;
    return neighbours_style(container, usual);
}

/* ---- Bools and numbers ---- */

static bool holds_only_text(const editor *edit, const cfgmux_node *node)
{
    if (!(edit->traits & CFGMUX_TEXT_LISTS))
        return !(edit->traits & CFGMUX_HAS_TYPES);
    return node->parent && (node->parent->kind == CFGMUX_LIST || is_tag_name(node_name(node)));
}

static bool is_same_family(unsigned kind, unsigned other)
{
    return kind == other || (kind_is_number(kind) && kind_is_number(other));
}

/* Gives a bool or number the format's spelling. If `exact`, it becomes a string instead unless that
 * spelling is its text, so that what is read back is what was given. */
static void respell(editor *edit, cfgmux_node *node, cfgmux_text given, bool exact)
{
    buffer spelled = {.memory = edit->doc->pool.memory};
    const text_style style = {.format = edit->format};
    const cfgmux_status status = write_value(&spelled, node, &style, exact ? NULL : edit->report);
    const cfgmux_text text = buffer_text(&spelled);
    if (exact && status != CFGMUX_NO_MEMORY) {
        if (!text_equal(text, given))
            node->kind = CFGMUX_STRING;
    } else if (status && !exact) {
        edit->status = status;
    } else if (status || !node_assign(node, literal_classify(text), CFGMUX_BARE, text)) {
        editor_no_memory(edit);
    }
    buffer_free(&spelled);
}

/* Whether the file has a number such as 0644, though its format would write none. */
static bool is_number_with_zero(const editor *edit, const cfgmux_node *model)
{
    const entry *written = model && kind_is_number(model->kind) ? entry_of(model) : NULL;
    return written && !(edit->traits & CFGMUX_LEADING_ZEROS) &&
           has_leading_zero(span_text(written->source, written->value));
}

static bool is_bool_digit(const request *value)
{
    return value->kind == CFGMUX_BOOL &&
           (text_equal(value->text, TEXT("0")) || text_equal(value->text, TEXT("1")));
}

/* For an integer such as 0xFF, in a format that has no such spelling. */
static bool make_decimal(editor *edit, cfgmux_node *node, const request *value)
{
    int64_t number;
    if (literal_int(value->text, &number))
        return refuse_text(edit, node->parent, node_name(node), value,
                           value->kind == CFGMUX_INT ? "an integer" : "a number");
    char digits[sizeof "-9223372036854775808"];
    snprintf(digits, sizeof digits, "%" PRId64, number);
    return node_assign(node, CFGMUX_STRING, CFGMUX_BARE, text_from(digits)) ||
           editor_no_memory(edit);
}

/* For spellings such as 0644 and 0xFF. True if the node is settled, or the edit has failed. */
static bool settle_unusual_number(editor *edit, cfgmux_node *node, const request *value,
                                  const cfgmux_node *model, bool stays_text)
{
    if (value->any_kind && has_leading_zero(value->text) && is_number_with_zero(edit, model))
        return take_own_number(edit, node, value) || edit->status;
    if (stays_text || !kind_is_number(value->any_kind && model ? model->kind : value->kind) ||
        kind_is_number(literal_classify(value->text)))
        return false;
    return take_own_number(edit, node, value) || edit->status ||
           (!value->any_kind && !make_decimal(edit, node, value));
}

/* `node` is a string with the text of `value` so far. */
static void settle_scalar(editor *edit, cfgmux_node *node, const request *value,
                          const cfgmux_node *model)
{
    const bool stays_text = value->any_kind
                                ? (model && is_quoted(model)) || has_leading_zero(value->text)
                                : value->kind == CFGMUX_STRING || value->kind == CFGMUX_LIST;
    node->flags &= (uint8_t)~NODE_STYLE;
    if (settle_unusual_number(edit, node, value, model, stays_text))
        return;
    if (!stays_text && !holds_only_text(edit, node))
        node->kind =
            (uint8_t)(is_bool_digit(value) ? CFGMUX_BOOL : literal_classify(node_text(node)));
    if (node->kind != CFGMUX_STRING && edit->format)
        respell(edit, node, value->text,
                value->any_kind && !(model && is_same_family(node->kind, model->kind)));
    if (node->kind == CFGMUX_STRING)
        node->flags |= (uint8_t)string_style(edit, node->parent, value, model);
}

/* ---- Any value ---- */

/* What the text should have been, or NULL if it suits the kind or may be a number of the format's
 * own. */
static const char *mismatch(const request *value)
{
    const cfgmux_kind spelled = literal_classify(value->text);
    cfgmux_vector vector;
    switch (value->kind) {
    case CFGMUX_BOOL:
        return spelled == CFGMUX_BOOL || is_bool_digit(value)
                   ? NULL
                   : "yes, on, true, 1, no, off, false or 0";
    case CFGMUX_INT:
        return spelled != CFGMUX_REAL ? NULL : "an integer";
    case CFGMUX_REAL:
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

static bool admit_request(editor *edit, const cfgmux_node *container, cfgmux_text name,
                          const request *value)
{
    if ((unsigned)value->kind > CFGMUX_GROUP)
        return editor_misuse(edit, NULL, "an unknown kind of value");
    const char *expected = mismatch(value);
    if (expected)
        return refuse_text(edit, container, name, value, expected);
    if (value->kind < CFGMUX_LIST || !container)
        return true;
    if (value->kind == CFGMUX_GROUP && edit->has_sections && container->parent)
        return editor_refuse_nesting(edit, container, "a section inside a section");
    return editor_may_nest(edit, container->depth + 1);
}

static void add_vector_parts(editor *edit, cfgmux_node *list, cfgmux_text text)
{
    cfgmux_text parts[4];
    const size_t count = literal_vector_parts(text, parts);
    for (size_t i = 0; i < count && !edit->status; i++) {
        const request part = {.text = parts[i], .kind = CFGMUX_REAL};
        cfgmux_node *element = value_make(edit, list, NO_TEXT, &part, NULL);
        if (element && !node_insert(list, NULL, element))
            editor_no_memory(edit);
    }
}

request request_for(cfgmux_kind kind, cfgmux_text text)
{
    const bool word = kind == CFGMUX_WORD;
    return (request){.text = text.data ? text : TEXT(""),
                     .kind = word ? CFGMUX_STRING : kind,
                     .any_kind = word,
                     .bare = word};
}

cfgmux_node *value_make(editor *edit, cfgmux_node *container, cfgmux_text name,
                        const request *value, const cfgmux_node *model)
{
    if (!editor_may_enter(edit, container) || !admit_request(edit, container, name, value))
        return NULL;

    /* Where there are no lists, a vector is text. */
    const bool holds_vectors = edit->has_lists || edit->traits & CFGMUX_HAS_VECTORS;
    const bool scalar = value->kind == CFGMUX_LIST
                            ? value->text.length > 0 && !holds_vectors
                            : value->kind != CFGMUX_NULL && value->kind != CFGMUX_GROUP;
    cfgmux_node *node =
        scalar && value->replaces
            ? node_new_temporary(edit->doc, name, CFGMUX_STRING, value->text)
            : node_new(edit->doc, name, scalar ? CFGMUX_STRING : value->kind, value->text, NULL);
    if (!node)
        return editor_no_memory(edit);
    if (container) {
        node->parent = container;
        node->flags |= NODE_REMOVED; /* so that the container's index takes no notice of it */
        node->depth = (uint16_t)(container->depth + 1);
    }
    if (scalar)
        settle_scalar(edit, node, value,
                      model && !node_is_container(model) && !value->bare ? model : NULL);
    else if (value->tree)
        import_children(edit, node, value->tree);
    else
        add_vector_parts(edit, node, value->text);
    return edit->status ? NULL : node;
}

bool value_check(editor *edit, const cfgmux_node *node)
{
    if (!edit->format)
        return true;
    buffer spelled = {.memory = edit->doc->pool.memory};
    const char *doubt = NULL;
    const text_style style = {.format = edit->format,
                              .edited = {edit->doc->main.text, edit->doc->main.length},
                              .encoding = source_encoding(&edit->doc->main),
                              .doubt = &doubt};
    edit->status =
        (is_attribute(node) ? write_value : write_member)(&spelled, node, &style, edit->report);
    buffer_free(&spelled);
    if (doubt && !edit->status && edit->doc->basis != BASIS_OPTION)
        report_say(edit->report, CFGMUX_WARNING, "doubtful",
                   (place){.node = node->parent, .file = edit->doc->main.name},
                   "%s; say which format the file is in with --from", doubt);
    return !edit->status;
}

cfgmux_node *value_new(editor *edit, cfgmux_node *container, cfgmux_text name, const request *value,
                       const cfgmux_node *model)
{
    cfgmux_node *node = value_make(edit, container, name, value, model);
    return node && value_check(edit, node) ? node : NULL;
}
