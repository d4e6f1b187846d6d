/* The calls that set one value: from text, or from a C number or bool. */
#include "base/compiler.h"
#include "base/slice.h"
#include "edit/set.h"
#include "literal/literal.h"
#include "query/select.h"
#include "report/report.h"
#include "write/size.h"

#include <cfgmux/edit.h>
#include <cfgmux/scan.h>

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>

enum {
    NUMBER_SIZE = 48
};

/* ---- From text ---- */

request request_from_text(const char *text)
{
    return (request){text ? text_from(text) : NO_TEXT, CFGMUX_STRING, .any_kind = true};
}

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
    return set_request(doc, from, path, request_from_text(text), NULL, report);
}

cfgmux_status cfgmux_append(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            const char *text, cfgmux_report *report)
{
    return append_request(doc, from, path, request_from_text(text), NULL, report);
}

cfgmux_status cfgmux_set_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                            cfgmux_kind kind, const char *text, const cfgmux_node **result,
                            cfgmux_report *report)
{
    return set_request(doc, from, path, request_of_kind(kind, text), result, report);
}

cfgmux_status cfgmux_append_as(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                               cfgmux_kind kind, const char *text, const cfgmux_node **result,
                               cfgmux_report *report)
{
    return append_request(doc, from, path, request_of_kind(kind, text), result, report);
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

cfgmux_status cfgmux_set_bool(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              bool value, cfgmux_report *report)
{
    static const char *const words[][2] = {{"no", "yes"}, {"off", "on"}, {"false", "true"}};
    const cfgmux_node *old = NULL;
    if (select_one(from, path, CFGMUX_FOR_EDITING, &old, NULL) == CFGMUX_NO_MEMORY)
        return report_no_memory(report);
    const cfgmux_text text = cfgmux_text_of(old);
    size_t pair = 0;
    while (pair + 1 < COUNT_OF(words) &&
           !text_equal_in_any_case(text, text_from(words[pair][false])) &&
           !text_equal_in_any_case(text, text_from(words[pair][true])))
        pair++;
    return cfgmux_set_as(doc, from, path, CFGMUX_BOOL, words[pair][value], NULL, report);
}

cfgmux_status cfgmux_set_size(cfgmux_doc *doc, const cfgmux_node *from, const char *path,
                              uint64_t bytes, cfgmux_report *report)
{
    editor edit;
    if (!editor_begin(&edit, doc, from, report))
        return edit.status;
    const cfgmux_node *old = NULL;
    if (select_one(from, path, CFGMUX_FOR_EDITING, &old, NULL) == CFGMUX_NO_MEMORY)
        return report_no_memory(report);
    const cfgmux_text text = cfgmux_text_of(old);
    uint64_t old_bytes;
    const bool is_same = old && !literal_size(text, &old_bytes) && old_bytes == bytes;
    if (edit.traits & CFGMUX_BARE_LITERALS) {
        const size_text size = size_with_scale(bytes);
        const cfgmux_text word = is_same && size_is_plain(text) ? text : text_from(size.text);
        return set_request(doc, from, path, request_for(CFGMUX_WORD, word), NULL, report);
    }
    char digits[NUMBER_SIZE];
    snprintf(digits, sizeof digits, "%" PRIu64, bytes);
    const request value = {is_same ? text : text_from(digits), CFGMUX_STRING, .any_kind = true};
    return set_request(doc, from, path, value, NULL, report);
}
