#include "report/excerpt.h"

#include "report/glyph.h"
#include "report/report.h"
#include "report/secret_text.h"
#include "text/utf8.h"

#include <cfgmux/scan.h>

enum {
    MOST_CELLS = 120,
    MOST_CELLS_BEFORE = 100, /* a line with more before the caret loses its start */
    KEPT_CELLS_BEFORE = 60,
    REACH = 512 /* bytes on each side; it also bounds runs of characters that have no width */
};

static const char ellipsis[] = "...";

typedef struct marked_text {
    const char *text;
    const uint8_t *secrets;
} marked_text;

static bool is_secret(marked_text whole, const char *at)
{
    return secret_at(whole.secrets, (size_t)(at - whole.text));
}

static bool is_inside_secret(marked_text whole, const char *at)
{
    return at > whole.text && is_secret(whole, at - 1) && is_secret(whole, at);
}

/* A tab becomes blanks, so that the caret does not depend on the terminal's tab stops. */
static glyph line_glyph(marked_text whole, const char *at, const char *end)
{
    if (is_secret(whole, at)) {
        glyph stars = {.shown = HIDDEN, .length = 3, .cells = 3, .taken = 1};
        while (at + stars.taken < end && stars.taken <= REACH && is_secret(whole, at + stars.taken))
            stars.taken++;
        return stars;
    }
    if (*at == '\t')
        return (glyph){.shown = "    ", .length = 4, .cells = 4, .taken = 1};
    return glyph_at(at, end);
}

/* Where the line starts, or else the farthest character within reach. */
static const char *look_back(const char *text, const char *caret)
{
    const char *at = caret;
    while (at > text && !cfgmux_is_newline(at[-1]) && caret - at < REACH)
        at--;
    if (caret - at == REACH) {
        while (at < caret && utf8_is_continuation(*at))
            at++;
    }
    return at;
}

static const char *first_shown(marked_text whole, const char *start, const char *caret)
{
    size_t cells = 0;
    for (const char *at = start; at < caret;) {
        const glyph next = line_glyph(whole, at, caret);
        cells += next.cells;
        at += next.taken;
    }
    if (cells <= MOST_CELLS_BEFORE)
        return start;
    while (start < caret) {
        const glyph next = line_glyph(whole, start, caret);
        if (cells <= KEPT_CELLS_BEFORE && next.cells > 0)
            break;
        cells -= next.cells;
        start += next.taken;
    }
    return start;
}

size_t excerpt_add(buffer *out, cfgmux_text text, size_t offset, const uint8_t *secrets)
{
    const marked_text whole = {text.data, secrets};
    const char *end = text.data + text.length;
    const char *caret = offset < text.length ? text.data + offset : end;
    if (caret > text.data && caret < end && caret[-1] == '\r' && *caret == '\n')
        caret--;
    for (size_t back = 0; back < REACH && is_inside_secret(whole, caret); back++)
        caret--;

    const char *at = is_inside_secret(whole, caret)
                         ? caret
                         : first_shown(whole, look_back(text.data, caret), caret);
    size_t cells = 0;
    if (at > text.data && !cfgmux_is_newline(at[-1])) {
        buffer_add_string(out, ellipsis);
        cells = sizeof ellipsis - 1;
    }
    size_t cells_before = cells;
    while (at < end && !cfgmux_is_newline(*at)) {
        const glyph next = line_glyph(whole, at, end);
        if (cells + next.cells > MOST_CELLS || at - caret > REACH) {
            buffer_add_string(out, ellipsis);
            break;
        }
        buffer_add(out, next.shown, next.length);
        cells += next.cells;
        at += next.taken;
        if (at <= caret)
            cells_before = cells;
    }
    return cells_before;
}
