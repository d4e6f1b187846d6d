#include "load/foreign.h"

#include "load/reader.h"
#include "options/file_names.h"
#include "tree/doc.h"

foreign foreign_by_name(const cfgmux_options *options, const char *path)
{
    const cfgmux_text extension = extension_of(path);
    for (const cfgmux_format *const *asked = options_recognizers(options); *asked; asked++) {
        for (const cfgmux_foreign_files *row = (*asked)->foreign_files; row && row->what; row++) {
            if (word_is_listed(extension, row->extensions, ',') ||
                path_is_listed(path, row->file_names))
                return (foreign){row->what, .is_unreadable = row->unreadable};
        }
    }
    return (foreign){0};
}

/* A format of objects or a grammar is too strict to read another syntax by chance, and its strings
 * may hold any lines. */
static bool is_above_suspicion(const cfgmux_format *format)
{
    return format && (!format->spelling || format_has_objects(format));
}

static cfgmux_style style_of(const cfgmux_node *scalar)
{
    return scalar ? node_style(scalar) : CFGMUX_BARE;
}

/* 0 for a sign that has no place in this text. */
static uint32_t offset_of(const cfgmux_sign *sign, const source *from)
{
    if (sign->node)
        return node_source(sign->node) == from ? node_offset(sign->node) : 0;
    const uintptr_t offset = (uintptr_t)sign->at - (uintptr_t)from->text;
    return offset <= from->length ? (uint32_t)offset : 0;
}

/* A format that has the name of a recognizer is the one for its syntax. */
static bool is_superseded(const cfgmux_format *recognizer, const cfgmux_format *format)
{
    return format && strcmp(format->name, recognizer->name) == 0;
}

foreign foreign_by_content(const cfgmux_options *options, const cfgmux_doc *doc, bool is_read)
{
    cfgmux_input input = reader_input(&doc->main, options);
    input.guessed = true;
    const cfgmux_sample sample = {.input = &input,
                                  .format = is_read ? doc->main.format : NULL,
                                  .root = is_read ? doc->root : NULL,
                                  .style_of = style_of};
    foreign found = {0};
    if (is_above_suspicion(sample.format))
        return found;
    int highest = CFGMUX_BID_NONE;
    for (const cfgmux_format *const *asked = options_recognizers(options); *asked; asked++) {
        if (!(*asked)->recognize)
            continue;
        input.user = (*asked)->user;
        cfgmux_sign sign = {0};
        const int bid = (*asked)->recognize(&sample, &sign);
        if (bid <= highest || !sign.what || is_superseded(*asked, sample.format))
            continue;
        highest = bid;
        found = (foreign){sign.what, offset_of(&sign, &doc->main), sign.unreadable};
    }
    return found;
}

cfgmux_status foreign_refuse(cfgmux_report *report, place where, const char *what)
{
    report_fail(report, CFGMUX_UNKNOWN_FORMAT, where,
                "this looks like %s, which no known format reads", what);
    report_attach(report, NOWHERE,
                  "name a format with --from, "
                  "or describe the syntax with --grammar" IN_C(C_FROM ", " C_GRAMMAR));
    return CFGMUX_UNKNOWN_FORMAT;
}
