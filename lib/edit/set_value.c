/* The calls that set one value: from text, or from a C number or bool.
 *
 *     fast: yes    set_bool fast false    ->    fast: no
 */
#include "edit/editor.h"

#include "literal/literal.h"
#include "query/select.h"
#include "write/size.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>

enum {
    NUMBER_SIZE = 48
};

typedef cfgmux_node *path_fn(editor *edit, const cfgmux_node *from, const char *path,
                             request value);

static cfgmux_status edit_path(path_fn *change, cfgmux_doc *doc, const cfgmux_node *from,
                               const char *path, request value, const cfgmux_node **result,
                               cfgmux_report *report)
{
    editor edit;
    const cfgmux_node *node = editor_begin(&edit, doc, from, report);
    if (node)
        node = change(&edit, from, path, value);
    if (!editor_end(&edit) && result)
        *result = node;
    return edit.status;
}

/* ---- From text ---- */

/* Only null, a list and a group can do without text. */
static request request_of_kind(cfgmux_kind kind, const char *text)
{
    request value = request_for(kind, text ? text_from(text) : NO_TEXT);
    if (!text && value.kind != CFGMUX_NULL && value.kind < CFGMUX_LIST)
        value.text = NO_TEXT;
    return value;
}

cfgmux_status cfgmux_set(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                         const char *text, cfgmux_report *report)
{
    return edit_path(set_path, doc, from, path, request_from_text(text), NULL, report);
}

cfgmux_status cfgmux_append(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            const char *text, cfgmux_report *report)
{
    return edit_path(append_path, doc, from, path, request_from_text(text), NULL, report);
}

cfgmux_status cfgmux_set_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            cfgmux_kind kind, const char *text, const cfgmux_node **result,
                            cfgmux_report *report)
{
    return edit_path(set_path, doc, from, path, request_of_kind(kind, text), result, report);
}

cfgmux_status cfgmux_append_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                               cfgmux_kind kind, const char *text, const cfgmux_node **result,
                               cfgmux_report *report)
{
    return edit_path(append_path, doc, from, path, request_of_kind(kind, text), result, report);
}

/* ---- From C values ---- */

cfgmux_status cfgmux_set_int(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                             int64_t value, cfgmux_report *report)
{
    char text[NUMBER_SIZE];
    snprintf(text, sizeof text, "%" PRId64, value);
    return cfgmux_set_as(doc, from, path, CFGMUX_INT, text, NULL, report);
}

/* The C library writes and reads the locale's decimal point, which may have several bytes. */
static void spell_real(double value, char text[NUMBER_SIZE])
{
    char local[NUMBER_SIZE];
    int digits = DBL_DIG;
    do
        snprintf(local, sizeof local, "%.*g", digits, value);
    while (digits++ < DBL_DECIMAL_DIG && strtod(local, NULL) != value);
    const int whole = (int)strspn(local, "-0123456789");
    const char *rest = local + whole + strcspn(local + whole, "0123456789e");
    snprintf(text, NUMBER_SIZE, "%.*s.%s%s", whole, local, cfgmux_is_digit(*rest) ? "" : "0", rest);
}

cfgmux_status cfgmux_set_real(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              double value, cfgmux_report *report)
{
    /* MinGW's isfinite draws a warning about conversion. */
    if (!(value >= -DBL_MAX && value <= DBL_MAX))
        return report_fail(report, CFGMUX_BAD_VALUE, NOWHERE, "found a real that is not finite");
    char text[NUMBER_SIZE];
    spell_real(value, text);
    return cfgmux_set_as(doc, from, path, CFGMUX_REAL, text, NULL, report);
}

/* The text that is there now; empty if there is none. */
static cfgmux_text old_text(editor *edit, const cfgmux_node *from, const char *path)
{
    const cfgmux_node *old = NULL;
    editor_check(edit, select_one(from, path, CFGMUX_FOR_EDITING, &old, NULL) != CFGMUX_NO_MEMORY);
    return cfgmux_text_of(old);
}

/* The request's text is "false" or "true". */
static cfgmux_node *set_bool(editor *edit, const cfgmux_node *from, const char *path, request value)
{
    static const char *const words[][2] = {{"no", "yes"}, {"off", "on"}};
    const cfgmux_text old = old_text(edit, from, path);
    const bool truth = text_equal(value.text, TEXT("true"));
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (text_equal_in_any_case(old, text_from(words[i][false])) ||
            text_equal_in_any_case(old, text_from(words[i][true])))
            value.text = text_from(words[i][truth]);
    }
    return edit->status ? NULL : set_path(edit, from, path, value);
}

cfgmux_status cfgmux_set_bool(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              bool value, cfgmux_report *report)
{
    const request word = request_for(CFGMUX_BOOL, text_from(value ? "true" : "false"));
    return edit_path(set_bool, doc, from, path, word, NULL, report);
}

/* The request's text is a number of bytes. */
static cfgmux_node *set_size(editor *edit, const cfgmux_node *from, const char *path, request value)
{
    const cfgmux_text old = old_text(edit, from, path);
    uint64_t bytes = 0, old_bytes;
    literal_size(value.text, &bytes);
    const size_text scaled = size_with_scale(bytes);
    const bool is_same = !literal_size(old, &old_bytes) && old_bytes == bytes;
    if (edit->traits & CFGMUX_BARE_LITERALS)
        value =
            request_for(CFGMUX_WORD, is_same && size_is_plain(old) ? old : text_from(scaled.text));
    else if (is_same)
        value.text = old;
    return edit->status ? NULL : set_path(edit, from, path, value);
}

cfgmux_status cfgmux_set_size(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              uint64_t bytes, cfgmux_report *report)
{
    char digits[NUMBER_SIZE];
    snprintf(digits, sizeof digits, "%" PRIu64, bytes);
    return edit_path(set_size, doc, from, path, request_from_text(digits), NULL, report);
}
