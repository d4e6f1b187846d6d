/* Saving to memory and to streams, and the choice between keeping a text and converting it. */
#include "options/options.h"
#include "os/write.h"
#include "report/report.h"
#include "save/output.h"
#include "tree/doc.h"
#include "tree/node.h"
#include "write/convert.h"

static NOINLINE cfgmux_status misuse(cfgmux_report *report, const char *message)
{
    return report_fail(report, CFGMUX_USAGE, NOWHERE, "%s", message);
}

static cfgmux_status convert_to_output(save_output *result, const cfgmux_node *top,
                                       const cfgmux_format *format, const cfgmux_options *options,
                                       cfgmux_report *report)
{
    if (!format)
        format = node_doc(top)->main.format;
    if (!format)
        return misuse(report,
                      "the document has no format of its own; name one with --to" IN_C(C_TO));
    if (!format->spelling)
        return report_fail(
            report, CFGMUX_USAGE, NOWHERE,
            "the format %s can be read but not written; name another with --to" IN_C(C_TO),
            format->name);
    result->converted.memory = options->pool.memory;
    const cfgmux_status status = convert_tree(&result->converted, top, format, options, report);
    result->bytes = buffer_text(&result->converted);
    return status;
}

cfgmux_status save_output_make(save_output *result, const cfgmux_doc *doc,
                               const cfgmux_format *format, const cfgmux_options *options,
                               cfgmux_report *report)
{
    const cfgmux_format *own = doc->main.format;
    const bool as_stored = !doc->edited && !doc->was_saved;
    if (!own || (format && format_base(format) != format_base(own)) || doc->merged ||
        (!as_stored && !doc->keep_layout) ||
        options->flags & (CFGMUX_REWRITE | CFGMUX_INHERIT | CFGMUX_ONE_LINE))
        return convert_to_output(result, doc->root, format, options, report);
    if (as_stored && !(options->flags & CFGMUX_TIDY)) {
        result->bytes = source_bytes(&doc->main);
        return CFGMUX_OK;
    }
    const cfgmux_status status = revision_make(&result->revised, doc, options, report);
    if (!status)
        result->bytes = buffer_text(&result->revised.files[0].bytes);
    return status;
}

void save_output_free(save_output *result)
{
    buffer_free(&result->converted);
    revision_free(&result->revised);
}

/* For a save that has only one place to write to. */
static cfgmux_status make_single_output(save_output *result, const cfgmux_doc *doc,
                                        const cfgmux_options *options, cfgmux_report *report)
{
    const cfgmux_status status = save_output_make(result, doc, options->to, options, report);
    if (status || result->revised.count <= 1)
        return status;
    return report_fail(report, CFGMUX_REFUSED,
                       (place){.file = result->revised.files[1].source->name},
                       "this included file has edits, which only a save to a file or a conversion "
                       "can keep");
}

static cfgmux_status finish_stream(save_output *result, cfgmux_status status, FILE *stream,
                                   cfgmux_report *report)
{
    const int error =
        status ? 0 : os_write_stream(stream, result->bytes.data, result->bytes.length);
    save_output_free(result);
    return error ? report_errno(report, NOWHERE, "write the output", error) : status;
}

cfgmux_status cfgmux_save_stream(const cfgmux_doc *doc, FILE *stream, const cfgmux_options *options,
                                 cfgmux_report *report)
{
    if (!doc || !stream)
        return misuse(report, "no document, or no stream");
    save_output result = {0};
    return finish_stream(&result,
                         make_single_output(&result, doc, options_or_defaults(options), report),
                         stream, report);
}

cfgmux_status cfgmux_save_node(const cfgmux_node *node, FILE *stream, const cfgmux_options *options,
                               cfgmux_report *report)
{
    if (!node || !stream)
        return misuse(report, "no node, or no stream");
    options = options_or_defaults(options);
    save_output result = {0};
    return finish_stream(&result, convert_to_output(&result, node, options->to, options, report),
                         stream, report);
}

static cfgmux_status finish_text(save_output *result, cfgmux_status status, char **text,
                                 size_t *length, cfgmux_report *report)
{
    if (!status && result->converted.capacity == 0)
        buffer_add_text(&result->converted, result->bytes);
    if (!status && !(*text = buffer_string(&result->converted)))
        status = report_no_memory(report);
    if (length)
        *length = status ? 0 : result->converted.length;
    if (!status)
        result->converted.data = NULL;
    save_output_free(result);
    return status;
}

cfgmux_status cfgmux_save(const cfgmux_doc *doc, char **text, size_t *length,
                          const cfgmux_options *options, cfgmux_report *report)
{
    if (text)
        *text = NULL;
    if (!doc || !text)
        return misuse(report, "no document, or no place for the text");
    options = options_or_defaults(options);
    save_output result = {.converted.memory = options->pool.memory};
    return finish_text(&result, make_single_output(&result, doc, options, report), text, length,
                       report);
}

cfgmux_status cfgmux_save_node_to_memory(const cfgmux_node *node, char **text, size_t *length,
                                         const cfgmux_options *options, cfgmux_report *report)
{
    if (text)
        *text = NULL;
    if (!node || !text)
        return misuse(report, "no node, or no place for the text");
    options = options_or_defaults(options);
    save_output result = {0};
    return finish_text(&result, convert_to_output(&result, node, options->to, options, report),
                       text, length, report);
}
