/* From a request to a node, which the format must be able to spell.
 *
 *     the list "(1, 2)"    ->    two reals; where there are no lists, one string
 */
#include "edit/editor.h"

#include "literal/literal.h"
#include "write/fragment.h"

request request_for(cfgmux_kind kind, cfgmux_text text)
{
    const bool word = kind == CFGMUX_WORD;
    return (request){.text = text.data ? text : TEXT(""),
                     .kind = word ? CFGMUX_STRING : kind,
                     .any_kind = word,
                     .bare = word};
}

request request_from_text(const char *text)
{
    return (request){text ? text_from(text) : NO_TEXT, CFGMUX_STRING, .any_kind = true};
}

static bool admit_request(editor *edit, const cfgmux_node *container, cfgmux_text name,
                          const request *value)
{
    if ((unsigned)value->kind > CFGMUX_GROUP)
        return editor_misuse(edit, NULL, "an unknown kind of value");
    const char *expected = scalar_mismatch(value);
    if (expected)
        return scalar_refuse(edit, container, name, value, expected);
    if (value->kind < CFGMUX_LIST || !container)
        return true;
    if (value->kind == CFGMUX_GROUP && edit->can->has_sections && container->parent)
        return editor_refuse_nesting(edit, container, "a section inside a section");
    return editor_may_nest(edit, container->depth + 1);
}

static bool add_vector_parts(editor *edit, cfgmux_node *list, cfgmux_text text)
{
    cfgmux_text parts[4];
    const size_t count = literal_vector_parts(text, parts);
    for (size_t i = 0; i < count; i++) {
        const request part = {.text = parts[i], .kind = CFGMUX_REAL};
        cfgmux_node *element = value_make(edit, list, NO_TEXT, &part, NULL);
        if (!element || !editor_check(edit, node_insert(list, NULL, element)))
            return false;
    }
    return true;
}

static bool is_scalar(const editor *edit, const request *value)
{
    if (value->kind != CFGMUX_LIST)
        return value->kind != CFGMUX_NULL && value->kind != CFGMUX_GROUP;

    /* Where there are no lists, a vector is text. */
    return value->text.length > 0 && !edit->has_lists && !(edit->traits & CFGMUX_HAS_VECTORS);
}

static cfgmux_node *new_node(editor *edit, cfgmux_text name, const request *value)
{
    if (!is_scalar(edit, value))
        return node_new(edit->doc, name, value->kind, value->text, NULL);
    if (value->replaces)
        return node_new_temporary(edit->doc, name, CFGMUX_STRING, value->text);
    return node_new(edit->doc, name, CFGMUX_STRING, value->text, NULL);
}

cfgmux_node *value_make(editor *edit, cfgmux_node *container, cfgmux_text name,
                        const request *value, const cfgmux_node *model)
{
    if (!editor_may_enter(edit, container) || !admit_request(edit, container, name, value))
        return NULL;
    cfgmux_node *node = NULL;
    if (value->original && !value->replaces)
        node = copy_with_text(edit, container, name, value->original);
    if (node || edit->status)
        return node;

    node = new_node(edit, name, value);
    if (!node)
        return editor_no_memory(edit);
    if (container && !editor_aim(edit, node, container))
        return NULL;
    if (model && (node_is_container(model) || value->bare))
        model = NULL;
    if (node->kind == CFGMUX_STRING && !scalar_settle(edit, node, value, model))
        return NULL;
    if (value->original)
        return copy_contents(edit, node, value->original) ? node : NULL;
    return node->kind != CFGMUX_LIST || add_vector_parts(edit, node, value->text) ? node : NULL;
}

typedef cfgmux_status write_fn(buffer *out, const cfgmux_node *node, const text_style *style,
                               cfgmux_report *report);

/* Has the format spell a part of the node, as the save will. */
static bool try_to_write(editor *edit, write_fn *write, const cfgmux_node *node, bool moves)
{
    if (!edit->format)
        return true;
    const source *from = &edit->doc->main;
    const bool is_document = node->parent && node_form(node->parent) == CFGMUX_DOCUMENTS;
    const char *doubt = NULL;
    const text_style style = {.format = edit->format,
                              .edited = {from->text, from->length},
                              .encoding = source_encoding(from),
                              .form = is_document ? CFGMUX_DOCUMENTS : CFGMUX_BRACKETED,
                              .doubt = &doubt,
                              .one_line =
                                  edit->can->indent_matters && node_is_in_brackets(node->parent),
                              .must_keep_text = moves};
    buffer spelled = {.memory = edit->doc->pool.memory};
    edit->status = write(&spelled, node, &style, edit->report);
    if (!edit->status)
        caution_for_encoding(edit, node, buffer_text(&spelled));
    buffer_free(&spelled);
    if (doubt && !edit->status && edit->doc->basis != BASIS_OPTION)
        report_say(edit->report, CFGMUX_WARNING, "doubtful",
                   (place){.node = node->parent, .file = from->name},
                   "%s; say which format the file is in with --from" IN_C(C_FROM), doubt);
    return !edit->status;
}

bool value_check(editor *edit, const cfgmux_node *node, bool moves)
{
    return try_to_write(edit, is_attribute(node) ? write_value : write_member, node, moves);
}

bool value_check_name(editor *edit, const cfgmux_node *node)
{
    return try_to_write(edit, write_name, node, false);
}

cfgmux_node *value_new(editor *edit, cfgmux_node *container, cfgmux_text name, const request *value,
                       const cfgmux_node *model)
{
    cfgmux_node *node = value_make(edit, container, name, value, model);
    return node && value_check(edit, node, false) ? node : NULL;
}
