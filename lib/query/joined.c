#include "query/joined.h"

#include "base/slice.h"
#include "tree/doc.h"

cfgmux_text joiner_of(const cfgmux_node *group)
{
    const cfgmux_format *format = node_format(group);
    if (!format_joins_names(format))
        return node_doc(group)->has_joined_layer ? TEXT(".") : NO_TEXT;
    return text_from(format->spelling->joiner ? format->spelling->joiner : ".");
}

bool has_section_tags(const cfgmux_node *group)
{
    const cfgmux_format *format = group->parent ? NULL : node_format(group);
    return format && format_has_sections(format) && format->spelling->traits & CFGMUX_SECTION_TAGS;
}

bool join_step(buffer *name, const path_step *step, cfgmux_text joiner, bool first)
{
    if (step->kind == STEP_ANY_DEPTH || (step->kind == STEP_PLACE && step->place < 0))
        return false;
    if (!first)
        buffer_add_text(name, joiner);
    buffer_add_text(name, step->text);
    return true;
}

bool split_header(cfgmux_text header, cfgmux_text *name, cfgmux_text *tag)
{
    const char *end = header.data + header.length, *blank = memchr(header.data, ' ', header.length);
    if (!blank || end - blank < 3 || blank[1] != '"' || end[-1] != '"')
        return false;
    *name = text_between(header.data, blank);
    *tag = text_between(blank + 2, end - 1);
    return true;
}
