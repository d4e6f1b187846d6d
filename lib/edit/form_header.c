/* Sections: groups that last from their header to the next. */
#include "base/slice.h"
#include "edit/form.h"
#include "edit/infer_style.h"
#include "layout/lines.h"

/* The directives in a section are not its own, so they stay. */
static void drop(renderer *pass, body *around, const entry *section)
{
    span part = {entry_start(section),
                 section->deferred_end ? section->deferred_end : section->value.end};
    for (const entry *item = section->first; item; item = item->next) {
        if (item->kind == ENTRY_DIRECTIVE) {
            if (!span_is_empty(part))
                erase_part(pass, around, part);
            part = (span){0, 0};
        } else {
            part = (span){span_is_empty(part) ? entry_start(item) : part.start, entry_end(item)};
        }
    }
    if (!span_is_empty(part))
        erase_part(pass, around, part);
}

static void tidy(tidier *page, const entry *section)
{
    const bool has_header = !span_is_empty(section->value);
    const bool indents = has_header && format_has_sections(page->from->format);
    if (has_header) {
        tidy_start_line(page, section->value.start);
        tidy_span(page, section->value);
        page->opening = true;
    }
    page->depth += indents;
    tidy_children(page, section);
    page->depth -= indents;
    page->opening = false;
}

const form header_form = {.add_child = add_on_own_line,
                          .drop_child = drop_with_separator,
                          .respell_child = respell_value,
                          .tidy_child = tidy_entry,
                          .drop = drop,
                          .tidy = tidy};
