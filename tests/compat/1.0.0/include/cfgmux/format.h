/* Front ends: how a format tells cfgmux what it can read. The built-in formats use nothing else.
 *
 * A reader walks the text and reports what it finds, in order, with the cfgmux_read_ calls. The
 * library builds the tree, keeps the limits, and turns pointers into positions. For writing and
 * editing, see cfgmux/spelling.h.
 */
#ifndef CFGMUX_FORMAT_H
#define CFGMUX_FORMAT_H

#include <cfgmux.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Rises when cfgmux_format grows. A library takes tables of its own version and earlier ones. */
#define CFGMUX_FORMAT_VERSION 1

/* How many zero bytes follow the text, so that a scanner may look ahead without a bounds check. */
#define CFGMUX_PADDING 64

typedef struct cfgmux_reader cfgmux_reader;
typedef struct cfgmux_spelling cfgmux_spelling;

/* The text is UTF-8 without a byte-order mark or a NUL, so NUL is its end. Lines end with LF, CRLF
 * or CR. Bad bytes may be left in; the library refuses them unless they lie in comments. Only the
 * library makes this struct, and it may add fields at the end. */
typedef struct cfgmux_input {
    const char *text, *end;
    bool strict;  /* CFGMUX_STRICT is set */
    bool guessed; /* the format was picked by its bid, and another is tried if it fails */
    size_t depth; /* the groups around the text, if it is included, but for the root */
    void *user;   /* from the format's table */
} cfgmux_input;

typedef struct cfgmux_format_option {
    const char *name;   /* without the format's name: "listing" */
    const char *values; /* such as "yes|no", or NULL for any text */
    const char *help;
} cfgmux_format_option;

/* Traits. With none of the three about repeats, names that repeat in a group all stay. */
enum {
    CFGMUX_EXPLICIT_ROOT = 1 << 0, /* the reader gives the root; else a root group is open for it */
    CFGMUX_INHERITS = 1 << 1,      /* groups inherit the parameters of those around them */
    CFGMUX_UNIQUE_NAMES = 1 << 2,  /* the last of a name wins, with a warning */
    CFGMUX_UNIQUE_PARAMETERS = 1 << 3, /* the same, but groups repeat; an error when strict */
    CFGMUX_MERGE_REPEATS = 1 << 4      /* groups of one name merge, and the last value wins */
};

/* Bids. Formats are tried from the highest down, and equal ones must agree on the tree. */
enum {
    CFGMUX_BID_NONE = 0,
    CFGMUX_BID_UNLIKELY = 20,
    CFGMUX_BID_POSSIBLE = 50, /* nothing speaks for the format or against it */
    CFGMUX_BID_LIKELY = 70,
    CFGMUX_BID_STRONG = 90
};

/* Only `version`, `name` and `read` are required. */
typedef struct cfgmux_format {
    uint32_t version; /* CFGMUX_FORMAT_VERSION */
    uint32_t traits;
    const char *name;
    const char *description;
    const char *extensions;              /* without dots, between commas: "env,dotenv" */
    const cfgmux_format_option *options; /* ends with a NULL name */

    /* Text that starts with this is in the format, whatever its extension. */
    const char *signature;

    /* The encoding that a file with the signature names, if any. `bytes` are not yet decoded. */
    cfgmux_text (*declared_encoding)(cfgmux_text bytes);

    /* How likely the text is to be in this format. It should look no further than it must. */
    int (*bid)(const cfgmux_input *input);

    /* Returns false once a cfgmux_read_ call has, with no need to close what is open. */
    bool (*read)(cfgmux_reader *reader, const cfgmux_input *input);

    const cfgmux_spelling *spelling; /* NULL if the format cannot be written */
    void *user;
} cfgmux_format;

/* Registers a format, ahead of all that are known so far. The table is borrowed: it must outlive
 * the options and the documents read with it. CFGMUX_USAGE for a wrong version or a missing field.
 * A shared object for `cfgmux --plugin` exports its table as `cfgmux_plugin`. */
CFGMUX_API cfgmux_status cfgmux_options_add_format(cfgmux_options *options,
                                                   const cfgmux_format *format,
                                                   cfgmux_report *report);

/* The known formats, registered ones first; NULL past the last. Built-in tables are static. */
CFGMUX_API const cfgmux_format *cfgmux_format_at(const cfgmux_options *options, size_t index);

/* ---- Building the tree ----------------------------------------------------------------------
 * A call that returns false has reported why. */

typedef enum cfgmux_style {
    CFGMUX_BARE,
    CFGMUX_QUOTED,
    CFGMUX_RAW,      /* a format's second kind of quoting, without escapes */
    CFGMUX_TEMPLATE, /* a string with unset variables: its text has ${name}, and $$ for $ */
    CFGMUX_VARIABLE  /* a whole value that is an unset variable: its text is ${name} */
} cfgmux_style;

/* A name, a scalar, a bracket or a comment. `start` and `end` enclose it as written. `text` is what
 * it means, and is copied unless it lies in the input. A bool's text is one that cfgmux_get_bool
 * reads; a number's is [+-]digits[.digits], then an exponent or % if any. */
typedef struct cfgmux_token {
    const char *start, *end;
    cfgmux_text text;
    cfgmux_kind kind;
    cfgmux_style style;
} cfgmux_token;

/* Adds a scalar to the open group or list. `name` is NULL in a list and for an explicit root. */
CFGMUX_API bool cfgmux_read_scalar(cfgmux_reader *reader, const cfgmux_token *name,
                                   const cfgmux_token *value);

/* Adds and opens a group or a list, by the kind of `bracket`. For a section, the bracket is the
 * whole header. `tag` may be NULL; one of the kind CFGMUX_LIST is a vector: "(1, 2)". */
CFGMUX_API bool cfgmux_read_open(cfgmux_reader *reader, const cfgmux_token *name,
                                 const cfgmux_token *tag, const cfgmux_token *bracket);

/* Closes it. `start` and `end` enclose the closing bracket, and are equal if there is none. */
CFGMUX_API bool cfgmux_read_close(cfgmux_reader *reader, const char *start, const char *end);

enum {
    CFGMUX_PLAIN_DASHES = 1 << 0, /* names may hold '-' and '.' */
    CFGMUX_PLAIN_PADDED = 1 << 1, /* a blank may stand on either side of the sign */
    CFGMUX_PLAIN_COMMAS = 1 << 2, /* commas part the entries, which may share a line */
    CFGMUX_PLAIN_QUOTED = 1 << 3, /* the same, and names are in double quotes */
    CFGMUX_PLAIN_TEXT = 1 << 4    /* a value is the rest of its line, as a bare string */
};

/* An optional shortcut: adds a run of plain entries from `at` on to the open group, several times
 * as fast as one call for each would. Returns the end of the last value, or `at`, and cannot fail.
 * It may stop at any entry, so the reader must still know them all.
 *
 * A plain entry has a line to itself: a name of ASCII letters, digits and '_' that starts with a
 * letter, `sign`, perhaps a blank, and a value. That is true, false, digits[.digits] with no zero
 * in front, or a double-quoted string without '\', '$' or bytes below 32. Text has none of
 * '"', '#', ';', '\' or those bytes, no blank at its ends, and does not start with '>'. */
CFGMUX_API const char *cfgmux_read_plain(cfgmux_reader *reader, const char *at, char sign,
                                         unsigned flags);

/* Gives the open group its free-form text. */
CFGMUX_API bool cfgmux_read_text(cfgmux_reader *reader, const cfgmux_token *text);

/* Reports a comment, whose text lacks the markers. A line comment ends before its line end. */
CFGMUX_API bool cfgmux_read_comment(cfgmux_reader *reader, const cfgmux_token *comment);

/* Reads the file that the text of `directive` names into the open group, by calling `read` again.
 * The token encloses the whole directive. */
CFGMUX_API bool cfgmux_read_include(cfgmux_reader *reader, const cfgmux_token *directive);

/* Adds the value of the variable that the text of `variable` names, in place of a scalar. */
CFGMUX_API bool cfgmux_read_variable(cfgmux_reader *reader, const cfgmux_token *name,
                                     const cfgmux_token *variable);

/* Looks a variable up for use inside a string. value->data is NULL if it is unset and kept. */
CFGMUX_API bool cfgmux_read_substitute(cfgmux_reader *reader, const cfgmux_token *variable,
                                       cfgmux_text *value);

/* Room to decode a token in, good until the next node is added. NULL if memory ran out. */
CFGMUX_API char *cfgmux_read_scratch(cfgmux_reader *reader, size_t size);

/* The value of one of the format's own options, or NULL. It lasts until `read` returns. */
CFGMUX_API const char *cfgmux_read_option(const cfgmux_reader *reader, const char *name);

/* Whether a schema says that the open group holds free-form text. */
CFGMUX_API bool cfgmux_read_wants_text(const cfgmux_reader *reader);

/* ---- Reporting faults -----------------------------------------------------------------------
 * `at` points into the input. An error fails the load, whatever `read` returns. */

/* A syntax error that says what is at `at` and that `expected` should be. Returns whether it has
 * added a hint, as it does for slips that all formats share, such as curly quotes. */
CFGMUX_API bool cfgmux_read_expected(cfgmux_reader *reader, const char *at, const char *expected);

/* A syntax error or a warning in the reader's own words. A note adds to the last of those: it is
 * a related position, or a hint if `at` is NULL. */
CFGMUX_API void cfgmux_read_say(cfgmux_reader *reader, cfgmux_severity severity, const char *at,
                                const char *format, ...) CFGMUX_PRINTF(4, 5);

/* After a failure: whether the reader should skip ahead and look for more errors. */
CFGMUX_API bool cfgmux_read_recover(cfgmux_reader *reader);

#ifdef __cplusplus
}
#endif

#endif
