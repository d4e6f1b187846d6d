/* Sections: groups that last from their header to the next.
 *
 *     [a]                         !include b.cnf
 *     k = 1      delete a   ->    [c]
 *     !include b.cnf
 *     [c]
 */
#include "edit/form.h"

/* The directives in a section are not its own, so they stay. */
static void drop(renderer *pass, body *around, const entry *section)
{
    span part = {section->start, section->first ? section->value.end : entry_end(section)};
    for (const entry *item = section->first; item; item = item->next) {
        if (item->kind != ENTRY_DIRECTIVE) {
            part = (span){span_is_empty(part) ? item->start : part.start, entry_end(item)};
            continue;
        }
        if (!span_is_empty(part))
            erase_part(pass, around, part);
        part = (span){0, 0};
    }
    if (!span_is_empty(part))
        erase_part(pass, around, part);
}

static void tidy(tidier *page, const entry *section)
{
    const bool has_header = !span_is_empty(section->value);
    const bool indents = has_header && page->can->has_sections;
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
                          .drop_child = drop_child,
                          .respell_child = respell_value,
                          .tidy_child = tidy_entry,
                          .tidy = tidy,
                          .drop = drop};
