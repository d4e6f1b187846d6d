#include "load/decode.h"

#include "base/slice.h"
#include "options/options.h"
#include "report/report.h"
#include "text/encoding.h"
#include "text/utf8.h"
#include "tree/doc.h"

enum {
    COPY_ALIGNMENT = 32 /* so that no vector store straddles two cache lines */
};

typedef struct decoder {
    source *into;
    cfgmux_text bytes, body; /* with and without the byte-order mark */
    size_t fault;            /* in the text: the first NUL or bad byte, or its length */
    cfgmux_report *report;
} decoder;

static inline bool has_signature(const cfgmux_format *format, cfgmux_text text)
{
    return !LIKELY(!format->signature) && text.length > 0 && text.data[0] == format->signature[0] &&
           text_starts_with(text, text_from(format->signature));
}

const cfgmux_format *format_by_signature(const cfgmux_options *options, cfgmux_text text)
{
    if (options->from)
        return has_signature(options->from, text) ? options->from : NULL;
    const cfgmux_format *const *format = options_formats(options);
    while (*format && !has_signature(*format, text))
        format++;
    return *format;
}

source_file *source_need_file(source *from)
{
    if (!from->file && (from->file = arena_zeroed(&from->doc->pool, sizeof(source_file))))
        from->file->bytes = (cfgmux_text){from->text, from->length};
    return from->file;
}

static place place_at(const decoder *work, size_t offset)
{
    return (place){.source = work->into, .offset = (uint32_t)offset};
}

/* Copies UTF-8 into the document, and takes its first `skipped` bytes for a mark. */
static cfgmux_status store_text(decoder *work, cfgmux_text text, size_t skipped)
{
    source *into = work->into;
    char *copy = text.length < UINT32_MAX - CFGMUX_PADDING
                     ? arena_take(&into->doc->pool, text.length + CFGMUX_PADDING + COPY_ALIGNMENT)
                     : NULL;
    if (!copy)
        return report_no_memory(work->report);
    copy += (0 - (uintptr_t)copy) % COPY_ALIGNMENT;
    size_t fault = utf8_copy(copy, text);
    if ((into->beyond_ascii = fault < text.length))
        fault += utf8_first_fault((cfgmux_text){copy + fault, text.length - fault});
    work->fault = fault - skipped;
    memset(copy + text.length, 0, CFGMUX_PADDING);
    into->text = copy + skipped;
    into->length = (uint32_t)(text.length - skipped);
    return CFGMUX_OK;
}

static cfgmux_status remember_bytes(const decoder *work, const char *bytes, const char *encoding)
{
    source_file *file = bytes ? source_need_file(work->into) : NULL;
    if (!file)
        return report_no_memory(work->report);
    file->bytes = (cfgmux_text){bytes, work->bytes.length};
    file->mark_length = work->bytes.length - work->body.length;
    file->encoding = encoding;
    return CFGMUX_OK;
}

static cfgmux_status take_utf8(decoder *work)
{
    const size_t mark_length = work->bytes.length - work->body.length;
    const cfgmux_status status = store_text(work, work->bytes, mark_length);
    if (status || mark_length == 0)
        return status;
    return remember_bytes(work, work->into->text - mark_length, NULL);
}

static cfgmux_status convert(decoder *work, const char *encoding)
{
    arena *pool = &work->into->doc->pool;
    buffer text = {.memory = pool->memory};
    size_t fault = 0;
    const cfgmux_status converted = encoding_to_utf8(encoding, work->body, &text, &fault);
    const cfgmux_status status = converted == CFGMUX_NO_MEMORY
                                     ? report_no_memory(work->report)
                                     : store_text(work, buffer_text(&text), 0);
    buffer_free(&text);
    if (status)
        return status;
    if (converted == CFGMUX_USAGE)
        return report_fail(work->report, CFGMUX_ENCODING, place_at(work, 0),
                           "this system cannot read the encoding %s", encoding);
    if (converted) {
        report_fail(work->report, CFGMUX_ENCODING, place_at(work, work->into->length),
                    "found the byte 0x%02X, expected a whole character in %s",
                    fault < work->body.length ? (uint8_t)work->body.data[fault] : 0U, encoding);
        report_attach(
            work->report, NOWHERE,
            "the file is cut short, or in another encoding; see --encoding" IN_C(C_ENCODING));
        return CFGMUX_ENCODING;
    }
    const char *name = arena_copy(pool, text_from(encoding));
    return remember_bytes(work, name ? arena_copy(pool, work->bytes) : NULL, name);
}

static cfgmux_status take(decoder *work, const char *encoding)
{
    return !encoding || encoding_is_utf8(encoding) ? take_utf8(work) : convert(work, encoding);
}

/* The header was readable as ASCII, so it must still be there in the encoding that it names. */
static bool reads_signature(const decoder *work, const char *encoding, const char *signature)
{
    buffer text = {.memory = work->into->doc->pool.memory};
    size_t fault;
    encoding_to_utf8(encoding, text_from(signature), &text, &fault);
    const bool same = text.failed || text_equal(buffer_text(&text), text_from(signature));
    buffer_free(&text);
    return same;
}

static cfgmux_status take_as_declared(decoder *work, const cfgmux_format *format)
{
    const cfgmux_text declared = format->declared_encoding(work->bytes);
    if (declared.length == 0)
        return take_utf8(work);
    char name[64] = "";
    if (declared.length < sizeof name)
        memcpy(name, declared.data, declared.length);
    const bool known = *name && (encoding_is_utf8(name) || encoding_is_known(name));
    if (known && (encoding_is_utf8(name) || reads_signature(work, name, format->signature)))
        return take(work, name);

    const cfgmux_status status = take_utf8(work);
    if (status)
        return status;
    report_fail(work->report, CFGMUX_ENCODING,
                place_at(work, (size_t)(declared.data - work->bytes.data)),
                known ? "the header names the encoding %s, but is not written in it"
                      : "found %s, expected the name of a known encoding",
                quote(declared).text);
    report_attach(work->report, NOWHERE, "--encoding overrides the header" IN_C(C_ENCODING));
    return CFGMUX_ENCODING;
}

static cfgmux_status refuse_nul(const decoder *work, const char *nul)
{
    const place where = place_at(work, (size_t)(nul - work->into->text));
    const char *wide = encoding_guess_wide(work->body);
    if (wide) {
        report_fail(work->report, CFGMUX_ENCODING, where,
                    "found what looks like %s with no byte-order mark, expected UTF-8", wide);
        report_attach(work->report, NOWHERE, "read it with --encoding %s" IN_C(C_ENCODING), wide);
        return CFGMUX_ENCODING;
    }
    return report_fail(work->report, CFGMUX_ENCODING, where, "found %s, expected text",
                       encoding_looks_binary(work->body) ? "a binary file" : "a NUL byte");
}

cfgmux_status decode_source(source *into, cfgmux_text bytes, const cfgmux_options *options,
                            const char **bad_byte, cfgmux_report *report)
{
    const byte_order_mark mark = encoding_find_mark(bytes);
    decoder work = {.into = into,
                    .bytes = bytes,
                    .body = {bytes.data + mark.length, bytes.length - mark.length},
                    .report = report};
    const bool told = mark.length > 0 || options->encoding;
    const cfgmux_format *format = told ? NULL : format_by_signature(options, bytes);
    const cfgmux_status status = format && format->declared_encoding
                                     ? take_as_declared(&work, format)
                                     : take(&work, mark.length ? mark.encoding : options->encoding);
    *bad_byte = NULL;
    if (status || work.fault == into->length)
        return status;
    *bad_byte = into->text + work.fault;
    const char *nul = memchr(*bad_byte, '\0', into->length - work.fault);
    return nul ? refuse_nul(&work, nul) : CFGMUX_OK;
}

/* Whether a character beyond ASCII is spelled as in UTF-8, which another encoding seldom does. */
static bool holds_utf8(cfgmux_text bytes)
{
    uint32_t code_point;
    for (size_t i = 0; i < bytes.length; i++) {
        if ((uint8_t)bytes.data[i] >= 0x80 &&
            utf8_decode((cfgmux_text){bytes.data + i, bytes.length - i}, &code_point) > 0)
            return true;
    }
    return false;
}

cfgmux_status decode_by_fallback(source *into, const cfgmux_format *format,
                                 const cfgmux_options *options, const char **bad_byte,
                                 cfgmux_report *report)
{
    if (!format->fallback_encoding || options->encoding || (into->file && into->file->mark_length))
        return CFGMUX_OK;
    const cfgmux_text bytes = source_bytes(into);
    decoder work = {.into = into, .bytes = bytes, .body = bytes, .report = report};
    if (holds_utf8(bytes))
        report_say(report, CFGMUX_WARNING, "encoding",
                   place_at(&work, (size_t)(*bad_byte - into->text)),
                   "found the byte 0x%02X, so the whole file is read as %s, though other parts "
                   "look like UTF-8",
                   (uint8_t)(**bad_byte), format->fallback_encoding);
    /* A message has made these for the old text, whose offsets no longer hold. */
    into->checkpoints = NULL;
    into->secret_bits = NULL;
    source_file *file = source_need_file(into);
    if (!file)
        return report_no_memory(report);
    file->is_fallback = true;
    *bad_byte = NULL;
    return convert(&work, format->fallback_encoding);
}
