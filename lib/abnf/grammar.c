/* Loading and freeing a grammar. */
#include "abnf/grammar.h"

#include "base/slice.h"
#include "load/decode.h"
#include "load/input.h"
#include "options/options.h"

/* The option "encoding" and the formats' signatures are about documents, not about their grammar.
 * Bad bytes can pass only in comments and prose, where they do no harm. */
static cfgmux_status decode(source *into, cfgmux_text bytes, const cfgmux_options *options,
                            cfgmux_report *report)
{
    static const cfgmux_format *const no_formats[] = {NULL};
    cfgmux_options plain = *options;
    plain.encoding = NULL;
    plain.from = NULL;
    plain.formats = no_formats;
    const char *bad_byte;
    return decode_source(into, bytes, &plain, &bad_byte, report);
}

static cfgmux_grammar *new_grammar(const char *name, cfgmux_terminals terminals,
                                   const cfgmux_options *options)
{
    cfgmux_doc *doc = options_new_doc(options, sizeof(cfgmux_grammar));
    cfgmux_grammar *made = doc ? arena_take(&doc->pool, sizeof *made) : NULL;
    if (!made || !(doc->main.name = arena_copy(&doc->pool, text_from(name)))) {
        cfgmux_doc_free(doc);
        return NULL;
    }
    doc->main.secrecy = SECRETS_NONE;
    doc->hides_values = false;
    *made = (cfgmux_grammar){.doc = doc,
                             .bytes = terminals == CFGMUX_BYTES,
                             .format = {.version = CFGMUX_FORMAT_VERSION,
                                        .traits = CFGMUX_EXPLICIT_ROOT,
                                        .name = "grammar",
                                        .description = "what an ABNF grammar describes",
                                        .read = grammar_read,
                                        .user = made}};
    return made;
}

static cfgmux_status load(const char *name, cfgmux_text bytes, cfgmux_terminals terminals,
                          const cfgmux_options *options, cfgmux_grammar **grammar,
                          cfgmux_report *report)
{
    cfgmux_grammar *made = new_grammar(name, terminals, options);
    if (!made)
        return report_no_memory(report);
    cfgmux_status status = decode(&made->doc->main, bytes, options, report);
    if (!status)
        status = grammar_parse(made, options, report);
    if (!status && !grammar_analyse(made))
        status = report_no_memory(report);
    if (status)
        cfgmux_grammar_free(made);
    else
        *grammar = made;
    return status;
}

/* The text is that of the file, if `path` is not NULL. */
static cfgmux_status load_input(const char *path, cfgmux_text text, cfgmux_terminals terminals,
                                const cfgmux_options *options, cfgmux_grammar **grammar,
                                cfgmux_report *report)
{
    if (grammar)
        *grammar = NULL;
    if (!grammar || !(path || text.data) ||
        (terminals != CFGMUX_CODE_POINTS && terminals != CFGMUX_BYTES))
        return report_fail(report, CFGMUX_USAGE, NOWHERE,
                           "no text, no kind of terminals, or no place for the grammar");
    options = options_or_defaults(options);
    input in = input_start(options, (place){.file = path ? path : memory_input_name(options)});
    if (text.length > in.limit)
        return report_limit(report, in.where, CFGMUX_MAX_INPUT, in.limit);
    cfgmux_status status = path ? input_read_file(&in, path, report) : CFGMUX_OK;
    if (!status)
        status = load(in.where.file, path ? buffer_text(&in.bytes) : text, terminals, options,
                      grammar, report);
    buffer_free(&in.bytes);
    return status;
}

cfgmux_status cfgmux_grammar_load(const char *text, size_t length, cfgmux_terminals terminals,
                                  const cfgmux_options *options, cfgmux_grammar **grammar,
                                  cfgmux_report *report)
{
    return load_input(NULL, (cfgmux_text){length > 0 ? text : "", length}, terminals, options,
                      grammar, report);
}

cfgmux_status cfgmux_grammar_load_file(const char *path, cfgmux_terminals terminals,
                                       const cfgmux_options *options, cfgmux_grammar **grammar,
                                       cfgmux_report *report)
{
    return load_input(path, NO_TEXT, terminals, options, grammar, report);
}

cfgmux_status grammar_fail(const cfgmux_grammar *grammar, const char *at, cfgmux_report *report,
                           const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_say_v(report, CFGMUX_ERROR, cfgmux_status_name(CFGMUX_SYNTAX),
                 grammar_place(grammar, at), format, arguments);
    va_end(arguments);
    return CFGMUX_SYNTAX;
}

void cfgmux_grammar_free(cfgmux_grammar *grammar)
{
    if (!grammar)
        return;
    memory_free(&grammar->doc->pool.memory, grammar->symbols.at);
    memory_free(&grammar->doc->pool.memory, grammar->parts.at);
    cfgmux_doc_free(grammar->doc);
}
