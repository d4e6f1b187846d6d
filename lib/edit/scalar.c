/* Choosing the kind and quoting of a new scalar, after the old value or else its neighbours.
 *
 *     name: "x"      set name 42     ->    name: "42"
 *     debug: true    set debug no    ->    debug: false
 */
#include "edit/editor.h"

#include "literal/literal.h"
#include "literal/number.h"
#include "tree/markers.h"
#include "tree/secret.h"
#include "write/trial.h"

#include <inttypes.h>

enum {
    NEIGHBOURS_ASKED = 16
};

/* ---- What fits a kind ---- */

static bool is_bool_digit(const request *value)
{
    return value->kind == CFGMUX_BOOL && cfgmux_is_listed(value->text, "0,1");
}

/* A number may still be one of the format's own, so only a real is sure to be no integer. */
const char *scalar_mismatch(const request *value)
{
    const cfgmux_kind spelled = literal_classify(value->text);
    cfgmux_vector vector;
    switch (value->kind) {
    case CFGMUX_BOOL:
        if (spelled == CFGMUX_BOOL || is_bool_digit(value))
            return NULL;
        return "yes, on, true, 1, no, off, false or 0";
    case CFGMUX_INT:
        return spelled == CFGMUX_REAL ? "an integer" : NULL;
    case CFGMUX_REAL:
    case CFGMUX_STRING:
        return NULL;
    case CFGMUX_LIST:
        if (value->text.length == 0 || !literal_vector(value->text, &vector))
            return NULL;
        return "no text, or a vector such as (1, 2)";
    default:
        return value->text.length > 0 ? "no text" : NULL;
    }
}

/* The value has no place yet that could tell the report whether it is a secret. */
bool scalar_refuse(editor *edit, const cfgmux_node *container, cfgmux_text name,
                   const request *value, const char *expected)
{
    const bool secret =
        node_is_secret(container ? container : edit->doc->root) || name_is_secret(edit->doc, name);
    return editor_mismatch(edit, NULL, secret ? HIDDEN : quote(value->text).text, expected);
}

/* ---- Strings ---- */

static bool is_quoted(const cfgmux_node *node)
{
    const entry *written = entry_of(node);
    if (written && written->style == CFGMUX_VARIABLE && !written->changed)
        return false;
    const node_properties *properties = node_properties_of(node);
    const bool has_type_tag =
        properties && properties->type_tag.data && properties->foreign_tag.length == 0;
    if (node->kind == CFGMUX_STRING && has_type_tag)
        return true;
    const cfgmux_style style = node_style(node);
    return style != CFGMUX_BARE && style != CFGMUX_DATE && style != CFGMUX_VARIABLE;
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
    const cfgmux_node *child = cfgmux_first(container);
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
    const cfgmux_spelling *spelling = edit->format ? edit->format->spelling : NULL;
    if (spelling && value->original && node_spelling_in(value->original, spelling).data)
        return node_style(value->original);
    cfgmux_datetime date;
    const bool is_date = !literal_datetime(value->text, &date);
    if (value->bare)
        return is_date && edit->traits & CFGMUX_HAS_DATES ? CFGMUX_DATE : CFGMUX_BARE;

    /* Where a bare word is a literal of its own, quoting is no matter of taste. */
    const bool has_literals = edit->traits & CFGMUX_BARE_LITERALS;
    if (has_literals && !value->any_kind)
        return CFGMUX_QUOTED;
    if (model && (model->kind == CFGMUX_STRING || is_quoted(model))) {
        const bool ends_date = node_style(model) == CFGMUX_DATE && !(value->any_kind && is_date);
        return ends_date || node_has_unset_variable(model) ? CFGMUX_QUOTED : node_style(model);
    }
    if (!spelling)
        return CFGMUX_QUOTED;
    if (!has_literals)
        return neighbours_style(container, spelling->style);
    const bool is_literal =
        has_leading_zero(value->text) || literal_is_address_or_amount(value->text);
    return is_literal ? CFGMUX_BARE : spelling->style;
}

/* ---- Bools and numbers ---- */

static bool is_one_word(cfgmux_text text)
{
    size_t length = 0;
    while (length < text.length && CFGMUX_IN(text.data[length], "azAZ09__++-."))
        length++;
    return length > 0 && length == text.length;
}

/* If the format reads the text as a number in a spelling of its own, such as 0xFF or inf, this
 * makes `node` that number. */
static void take_own_number(editor *edit, cfgmux_node *node, const request *value)
{
    if (!edit->can->has_objects || !is_one_word(value->text))
        return;
    const bool may_be_real = value->kind != CFGMUX_INT;
    if (may_be_real && edit->traits & CFGMUX_HAS_NOT_FINITE &&
        cfgmux_is_listed(value->text, "inf,-inf,nan")) {
        node->kind = CFGMUX_REAL;
        return;
    }
    cfgmux_doc *doc;
    const cfgmux_node *read;
    const cfgmux_status status = trial_read_value(&edit->doc->main, value->text, 0, &doc, &read);
    const cfgmux_kind kind = status ? CFGMUX_NULL : (cfgmux_kind)read->kind;
    if (kind == CFGMUX_INT || (kind == CFGMUX_REAL && may_be_real))
        editor_check(edit, node_assign(node, kind, CFGMUX_BARE, node_text(read)) &&
                               node_set_spelling(node, value->text, NULL));
    else
        editor_check(edit, status != CFGMUX_NO_MEMORY);
    cfgmux_doc_free(doc);
}

/* Whether the text is meant as a number, though it is none that all formats have: 0xFF, or 0644 in
 * the place of another like it. */
static bool is_unusual_number(const editor *edit, const request *value, const cfgmux_node *model)
{
    if (!value->any_kind)
        return kind_is_number(value->kind) && !kind_is_number(literal_classify(value->text));
    if (!model || !kind_is_number(model->kind))
        return false;
    if (!has_leading_zero(value->text))
        return !is_quoted(model) && !kind_is_number(literal_classify(value->text));
    const entry *written = entry_of(model);
    return written && !(edit->traits & CFGMUX_LEADING_ZEROS) &&
           has_leading_zero(span_text(written->source, written->value));
}

/* For an integer such as 0xFF, in a format that has no such spelling. */
static bool make_decimal(editor *edit, cfgmux_node *node, const request *value)
{
    int64_t number;
    if (literal_int(value->text, &number))
        return scalar_refuse(edit, node->parent, node_name(node), value,
                             value->kind == CFGMUX_INT ? "an integer" : "a number");
    char digits[sizeof "-9223372036854775808"];
    snprintf(digits, sizeof digits, "%" PRId64, number);
    return editor_check(edit, node_assign(node, CFGMUX_STRING, CFGMUX_BARE, text_from(digits)));
}

/* Gives a bool or number the format's spelling. If `exact`, it becomes a string instead unless that
 * spelling is its text, so that what is read back is what was given. */
static bool respell(editor *edit, cfgmux_node *node, cfgmux_text given, bool exact)
{
    buffer spelled = {.memory = edit->doc->pool.memory};
    const text_style style = {.format = edit->format};
    const cfgmux_status status = write_value(&spelled, node, &style, exact ? NULL : edit->report);
    const cfgmux_text text = buffer_text(&spelled);
    if (!exact && status)
        edit->status = status;
    else if (!exact)
        editor_check(edit, node_assign(node, literal_classify(text), CFGMUX_BARE, text));
    else if (editor_check(edit, status != CFGMUX_NO_MEMORY) && !text_equal(text, given))
        node->kind = CFGMUX_STRING;
    buffer_free(&spelled);
    return !edit->status;
}

static bool stays_text(const editor *edit, const cfgmux_node *node, const request *value,
                       const cfgmux_node *model)
{
    if (!(edit->traits & CFGMUX_HAS_TYPES))
        return true;
    const bool is_listed = node->parent && (node->parent->kind == CFGMUX_LIST ||
                                            text_equal(node_name(node), TAG_MARKER));
    if (is_listed && edit->traits & CFGMUX_TEXT_LISTS)
        return true;
    if (!value->any_kind)
        return value->kind == CFGMUX_STRING || value->kind == CFGMUX_LIST;
    return (model && is_quoted(model)) || has_leading_zero(value->text);
}

static bool is_same_family(const cfgmux_node *node, const cfgmux_node *model)
{
    if (!model)
        return false;
    return node->kind == model->kind || (kind_is_number(node->kind) && kind_is_number(model->kind));
}

bool scalar_settle(editor *edit, cfgmux_node *node, const request *value, const cfgmux_node *model)
{
    node->flags &= (uint8_t)~NODE_STYLE;
    if (is_unusual_number(edit, value, model)) {
        take_own_number(edit, node, value);
        if (edit->status || node->kind != CFGMUX_STRING)
            return !edit->status;
        if (!value->any_kind && !make_decimal(edit, node, value))
            return false;
    }
    if (!stays_text(edit, node, value, model))
        node->kind =
            (uint8_t)(is_bool_digit(value) ? CFGMUX_BOOL : literal_classify(node_text(node)));
    const bool exact = value->any_kind && !is_same_family(node, model);
    if (node->kind != CFGMUX_STRING && edit->format && !respell(edit, node, value->text, exact))
        return false;
    if (node->kind == CFGMUX_STRING)
        node->flags |= (uint8_t)string_style(edit, node->parent, value, model);
    return true;
}
