#include "abnf/line_ends.h"

#include "base/buffer.h"
#include "base/slice.h"
#include "options/options.h"

#include <cfgmux/scan.h>

typedef struct line_start {
    uint32_t copy, original;
} line_start;

/* A copy of a text with other line ends. */
typedef struct variant {
    buffer text;
    ARRAY_OF(line_start) lines;
    size_t unended; /* the length without a last line end that was added */
} variant;

static bool make_variant(variant *copy, cfgmux_text text, const char *line_end)
{
    for (const char *at = text.data;;) {
        const line_start line = {(uint32_t)copy->text.length, (uint32_t)(at - text.data)};
        if (!ARRAY_ADD(&copy->text.memory, copy->lines, line))
            return false;
        if (!*at)
            return !copy->text.failed;
        const char *end = at + strcspn(at, "\r\n");
        buffer_add(&copy->text, at, (size_t)(end - at));
        copy->unended = copy->text.length + (*end ? strlen(line_end) : 0);
        buffer_add_string(&copy->text, line_end);
        at = cfgmux_skip_newline(end);
    }
}

static uint32_t original_offset(const variant *copy, uint32_t offset)
{
    const line_start *lines = copy->lines.at;
    size_t low = 0, high = copy->lines.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (lines[middle].copy <= offset)
            low = middle;
        else
            high = middle;
    }
    const uint32_t original = lines[low].original + (offset - lines[low].copy);
    return high < copy->lines.count && original > lines[high].original ? lines[high].original
                                                                       : original;
}

static cfgmux_status try_variant(const cfgmux_grammar *grammar, const variant *copy, size_t length,
                                 const cfgmux_options *options, capture_list *captures,
                                 mismatch *furthest)
{
    mismatch failure;
    const cfgmux_text text = {copy->text.data, length};
    const cfgmux_status status = find_captures(grammar, text, options, captures, &failure);
    for (size_t i = 0; i < captures->count; i++) {
        captures->at[i].start = original_offset(copy, captures->at[i].start);
        captures->at[i].end = original_offset(copy, captures->at[i].end);
    }
    failure.offset = original_offset(copy, failure.offset);
    failure.prose_offset = original_offset(copy, failure.prose_offset);
    if (status == CFGMUX_LIMIT || failure.offset > furthest->offset)
        *furthest = failure;
    return status;
}

static cfgmux_status try_line_end(const cfgmux_grammar *grammar, cfgmux_text text,
                                  const char *line_end, const cfgmux_options *options,
                                  capture_list *captures, mismatch *furthest)
{
    variant copy = {.text.memory = options->pool.memory};
    cfgmux_status status = make_variant(&copy, text, line_end) ? CFGMUX_SYNTAX : CFGMUX_NO_MEMORY;
    if (status == CFGMUX_SYNTAX && !text_equal(text, (cfgmux_text){copy.text.data, copy.unended}))
        status = try_variant(grammar, &copy, copy.unended, options, captures, furthest);
    if (status == CFGMUX_SYNTAX && furthest->offset == text.length &&
        copy.unended < copy.text.length)
        status = try_variant(grammar, &copy, copy.text.length, options, captures, furthest);
    memory_free(&copy.text.memory, copy.lines.at);
    buffer_free(&copy.text);
    return status;
}

cfgmux_status find_captures_with_any_line_ends(const cfgmux_grammar *grammar, cfgmux_text text,
                                               const cfgmux_options *options,
                                               capture_list *captures, mismatch *failure)
{
    cfgmux_status status = find_captures(grammar, text, options, captures, failure);
    if (status == CFGMUX_SYNTAX)
        status = try_line_end(grammar, text, "\n", options, captures, failure);
    if (status == CFGMUX_SYNTAX)
        status = try_line_end(grammar, text, "\r\n", options, captures, failure);
    return status;
}
