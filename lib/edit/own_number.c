/* Numbers that only a format's reader knows. It is asked by having it read one member. */
#include "edit/editor.h"

#include "base/buffer.h"
#include "base/slice.h"
#include "options/options.h"
#include "tree/change.h"

static bool is_one_word(cfgmux_text text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (!CFGMUX_IN(text.data[i], "azAZ09__++-."))
            return false;
    }
    return text.length > 0;
}

static cfgmux_status read_member(const editor *edit, cfgmux_text value, cfgmux_doc **doc)
{
    buffer text = {.memory = edit->doc->pool.memory};
    buffer_add_string(&text, "k");
    buffer_add_string(&text, edit->format->spelling->assign);
    buffer_add_text(&text, value);
    cfgmux_options options = *options_or_defaults(NULL);
    options.pool.memory = text.memory;
    options.from = edit->format;
    options.format_options = edit->doc->format_options;
    const cfgmux_status status =
        text.failed ? CFGMUX_NO_MEMORY : cfgmux_load(text.data, text.length, &options, doc, NULL);
    buffer_free(&text);
    return status;
}

bool take_own_number(editor *edit, cfgmux_node *node, const request *value)
{
    if (!edit->format || !format_has_objects(edit->format) || !is_one_word(value->text))
        return false;
    if (edit->traits & CFGMUX_HAS_NOT_FINITE && value->kind != CFGMUX_INT &&
        cfgmux_is_listed(value->text, "inf,-inf,nan")) {
        node->kind = CFGMUX_REAL;
        return true;
    }
    cfgmux_doc *doc = NULL;
    const cfgmux_status status = read_member(edit, value->text, &doc);
    const cfgmux_node *read = cfgmux_first(cfgmux_root(doc));
    const cfgmux_kind kind = cfgmux_kind_of(read);
    const bool fits = kind == CFGMUX_INT || (kind == CFGMUX_REAL && value->kind != CFGMUX_INT);
    if (status == CFGMUX_NO_MEMORY ||
        (fits && !(node_assign(node, kind, CFGMUX_BARE, node_text(read)) &&
                   node_set_spelling(node, value->text))))
        editor_no_memory(edit);
    cfgmux_doc_free(doc);
    return fits && !edit->status;
}
