/* Detection and decoding: a text reads the same however it is named, delivered and encoded. */
#include "fuzz.h"

#include <iconv.h>

static void check_same_document(const cfgmux_doc *doc, cfgmux_doc *other)
{
    REQUIRE(!doc == !other);
    if (doc) {
        REQUIRE(strcmp(cfgmux_doc_format(doc), cfgmux_doc_format(other)) == 0);
        REQUIRE(same_tree(doc, other, POSITIONS));
    }
    cfgmux_doc_free(other);
}

/* The text after a byte-order mark, in `encoding`. No data if it is not UTF-8. */
static cfgmux_text encode(cfgmux_text text, const char *encoding)
{
    char mark[] = "\xef\xbb\xbf";
    char *from_mark = mark, *from = (char *)text.data;
    size_t mark_left = strlen(mark), left = text.length, room = 4 * (text.length + 1);
    char *encoded = malloc(room), *to = encoded;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    REQUIRE(encoded && iconv(converter, &from_mark, &mark_left, &to, &room) == 0);
    const bool valid = iconv(converter, &from, &left, &to, &room) == 0;
    iconv_close(converter);
    if (valid)
        return (cfgmux_text){encoded, (size_t)(to - encoded)};
    free(encoded);
    return (cfgmux_text){NULL, 0};
}

static void check_encoded(const cfgmux_doc *doc, cfgmux_text input)
{
    static const char *const encodings[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    const cfgmux_text encoded = encode(input, encodings[input.length % 4]);
    if (!encoded.data)
        return;
    cfgmux_doc *other = load_as(NULL, encoded, CFGMUX_KEEP_VARIABLES | CFGMUX_KEEP_LAYOUT);
    if (other) {
        const cfgmux_text saved = save_with(other, NULL);
        REQUIRE(same_text(saved, encoded));
        text_free(saved);
    }
    check_same_document(doc, other);
    text_free(encoded);
}

/* Any bytes in a named encoding either fail cleanly or are saved as they came. */
static void check_named_encoding(cfgmux_text input)
{
    static const char *const encodings[] = {"latin1", "UTF-16", "UTF-32BE", "UTF-7", "SHIFT_JIS"};
    cfgmux_options *options = options_for(NULL, CFGMUX_KEEP_LAYOUT);
    REQUIRE(!cfgmux_options_set(options, "encoding", encodings[input.length % 5], NULL));
    cfgmux_doc *doc = load_with(input, options);
    if (doc) {
        const cfgmux_text saved = save_with(doc, options);
        REQUIRE(same_text(saved, input));
        text_free(saved);
    }
    cfgmux_doc_free(doc);
    cfgmux_options_free(options);
}

void fuzz_detect(cfgmux_text input)
{
    cfgmux_options *options = options_for(NULL, CFGMUX_KEEP_VARIABLES);
    cfgmux_doc *doc = load_with(input, options), *other;

    cfgmux_text rest = input;
    reported(cfgmux_load_from(trickle, &rest, options, &other, fresh_report()));
    check_same_document(doc, other);
    cfgmux_options_free(options);

    if (doc) {
        check_same_document(doc, load_as(cfgmux_doc_format(doc), input, CFGMUX_KEEP_VARIABLES));
        other = load_as(NULL, input, CFGMUX_DETECT_ONLY);
        REQUIRE(other && strcmp(cfgmux_doc_format(other), cfgmux_doc_format(doc)) == 0);
        cfgmux_doc_free(other);
    }
    if ((other = load_as("json", input, CFGMUX_STRICT)))
        check_same_document(doc, other);

    /* A mark overrides what the text itself declares. */
    if (!holds(input, ";sINI") && !holds(input, "\xef\xbb\xbf"))
        check_encoded(doc, input);
    check_named_encoding(input);
    cfgmux_doc_free(doc);
}
