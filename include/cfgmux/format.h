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
#define CFGMUX_FORMAT_VERSION 3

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

    /* CFGMUX_KEEP_LAYOUT is set. A reader must then report each name wherever it is written. */
    bool keeps_layout;
} cfgmux_input;

typedef struct cfgmux_format_option {
    const char *name;   /* without the format's name: "listing" */
    const char *values; /* such as "yes|no", or NULL for any text */
    const char *help;
} cfgmux_format_option;

/* Ends a message that says "--option FORMAT.NAME=VALUE", since a program has no such flag. */
#define CFGMUX_OPTION_IN_C " (in C: cfgmux_options_set)"

/* Traits. The three about repeats are short for common pairs of cfgmux_repeats. */
enum {
    CFGMUX_EXPLICIT_ROOT = 1 << 0, /* the reader gives the root; else a root group is open for it */
    CFGMUX_INHERITS = 1 << 1,      /* groups inherit the parameters of those around them */
    CFGMUX_UNIQUE_NAMES = 1 << 2,  /* the last of a name wins, with a warning */
    CFGMUX_UNIQUE_PARAMETERS = 1 << 3, /* the same, but groups repeat; an error when strict */
    CFGMUX_MERGE_REPEATS = 1 << 4,     /* groups of one name merge, and the last value wins */

    /* From version 2 on. */
    CFGMUX_SINGLE_QUOTES = 1 << 5, /* '...' is a string, so no hint calls such quotes a typo */
    CFGMUX_STRICT_UTF8 = 1 << 6    /* when strict, all of a file must be UTF-8, even comments */
};

/* What becomes of members that have one name. The one that wins takes the first one's place. */
typedef enum cfgmux_repeats {
    CFGMUX_REPEATS_STAY,    /* all are kept, unless a trait says otherwise */
    CFGMUX_REPEATS_REPLACE, /* the last wins */
    CFGMUX_REPEATS_WARN,    /* the same, with a warning */
    CFGMUX_REPEATS_STRICT,  /* the same, but an error when strict */
    CFGMUX_REPEATS_FAIL,    /* an error */
    CFGMUX_REPEATS_MERGE,   /* groups become one; of anything else, the last wins */
    CFGMUX_REPEATS_FIRST    /* from version 3 on: the first wins, with a warning */
} cfgmux_repeats;

/* Folding: the differences between two names that do not count. The tree keeps the spelling. */
enum {
    CFGMUX_FOLD_CASE = 1 << 0,   /* of ASCII letters */
    CFGMUX_FOLD_DASHES = 1 << 1, /* between '-' and '_' */
    CFGMUX_FOLD_BLANKS = 1 << 2  /* blanks, wherever they stand */
};

/* Bids. Formats are tried from the highest down, and equal ones must agree on the tree. */
enum {
    CFGMUX_BID_NONE = 0,
    CFGMUX_BID_UNLIKELY = 20,
    CFGMUX_BID_POSSIBLE = 50, /* nothing speaks for the format or against it */
    CFGMUX_BID_LIKELY = 70,
    CFGMUX_BID_STRONG = 90
};

typedef enum cfgmux_style {
    CFGMUX_BARE,
    CFGMUX_QUOTED,
    CFGMUX_RAW,      /* a format's second kind of quoting, without escapes */
    CFGMUX_TEMPLATE, /* a string with unset variables: its text has ${name}, and $$ for $ */
    CFGMUX_VARIABLE, /* a whole value that is an unset variable: its text is ${name} */
    CFGMUX_DATE,     /* a string that is a date, a time or both, written bare */
    CFGMUX_LINES,    /* the format's quoting for several lines */
    CFGMUX_RAW_LINES /* its second kind of that, which takes the lines as they are */
} cfgmux_style;

/* Files that are known by their names to be in a syntax that no format reads. */
typedef struct cfgmux_foreign_files {
    const char *what;       /* completes "this looks like ...": "a cron table" */
    const char *file_names; /* as in cfgmux_format; it or `extensions` may be NULL */
    const char *extensions;
    bool unreadable; /* as in cfgmux_sign */
} cfgmux_foreign_files;

/* A text whose format had to be guessed, and what came of the guess. Only the library makes this
 * struct, and it may add fields at the end. */
typedef struct cfgmux_sample {
    const cfgmux_input *input;
    const struct cfgmux_format *format; /* the one that has read the text; NULL if none could */
    const cfgmux_node *root;            /* what it read, or NULL */
    cfgmux_style (*style_of)(const cfgmux_node *scalar); /* how a value in that tree is quoted */
} cfgmux_sample;

/* What a recognizer has found. The library zeroes it first, and may add fields at the end. */
typedef struct cfgmux_sign {
    const char *what;        /* static text that completes "this looks like ...": "XML" */
    const char *at;          /* where the input shows it, */
    const cfgmux_node *node; /* or else the node that does */
    bool unreadable;         /* the load fails even if a format has read the text */
} cfgmux_sign;

/* Only `version`, `name` and `read` are required. A recognizer has no `read`: see the end. */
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

    /* From version 2 on. */

    /* Patterns for the last names of a file's absolute path, between commas. '*' stands for any
     * part of one name, and a name that is "**" for any number of folders. */
    const char *file_names;

    /* The rule for members of one name that are no groups, and that for groups. */
    cfgmux_repeats repeated_values, repeated_groups;

    /* CFGMUX_FOLD_ flags for the names of the root's members, and for all other names. */
    uint32_t top_folding, inner_folding;

    /* What a merge notes when it replaces a value that was read in this format; NULL for nothing.
     * It is for a format whose own program may add to the earlier value instead. */
    const char *replacement_note;

    /* The encoding of a file that is known to be in the format, names none, and is not UTF-8. */
    const char *fallback_encoding;

    /* A variant is a table with the same name that holds for its own `file_names` only. A format
     * lists its variants, and then NULL. Each names the format as its `base`. */
    const struct cfgmux_format *const *variants;
    const struct cfgmux_format *base;

    /* From version 3 on. */

    /* A table with one of these two in place of `read` is a recognizer. It is no format: it knows a
     * syntax that none reads, so that a guess does not misread such a file or let an edit break it.
     * It is asked only if the format has to be guessed, so a format's own names come first.
     *
     * The list ends with a NULL `what`, and its first row that fits counts. If none does,
     * `recognize` bids for the text, and fills in `sign` unless it bids CFGMUX_BID_NONE. The
     * highest bid counts, unless a format with the recognizer's name has read the text. It is not
     * asked about a text that a format of objects has read, or one without a spelling. */
    const cfgmux_foreign_files *foreign_files;
    int (*recognize)(const cfgmux_sample *sample, cfgmux_sign *sign);

    /* The rule for repeats of one name, where that depends on the name. It gets `user`. The other
     * fields about repeats must then be left out. */
    cfgmux_repeats (*repeats_of)(void *user, cfgmux_text name, bool is_group);
} cfgmux_format;

/* Registers a format or a recognizer, ahead of all that are known so far and in place of one of its
 * kind and name. The table is borrowed: it must outlive the options and the documents read with it.
 * CFGMUX_USAGE for a wrong version or a missing field.
 * A shared object for `cfgmux --plugin` exports its table as `cfgmux_plugin`. */
CFGMUX_API cfgmux_status cfgmux_options_add_format(cfgmux_options *options,
                                                   const cfgmux_format *format,
                                                   cfgmux_report *report);

/* The macro below turns each such call into this one, and tells it the version that the program was
 * built for. So a program may register its own copy of a built-in table, though the copy lacks the
 * fields of a later library's `version`. Use it only through the macro. */
CFGMUX_API cfgmux_status cfgmux_options_add_format_(cfgmux_options *options,
                                                    const cfgmux_format *format,
                                                    cfgmux_report *report, uint32_t version);
#define cfgmux_options_add_format(...) \
    cfgmux_options_add_format_(__VA_ARGS__, CFGMUX_FORMAT_VERSION)

/* The known formats, registered ones first; NULL past the last. Built-in tables are static. A
 * registered one is given as it was registered, so it has only the fields of its own version. */
CFGMUX_API const cfgmux_format *cfgmux_format_at(const cfgmux_options *options, size_t index);

/* The format that a file's name or extension speaks for; NULL if neither does. */
CFGMUX_API const cfgmux_format *cfgmux_format_for(const cfgmux_options *options, const char *path);

/* ---- Building the tree ----------------------------------------------------------------------
 * A call that returns false has reported why. */

/* A name, a scalar, a bracket or a comment. `start` and `end` enclose it as written. `text` is what
 * it means, and is copied unless it lies in the input: 255 for 0xFF. A bool's text is one that
 * cfgmux_get_bool reads. A number's is [+-]digits[.digits], then an exponent or % if any; a real's
 * may also be inf, -inf or nan. */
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
 * whole header. `tag` may be NULL. One of the kind CFGMUX_LIST is a vector if it starts with '('.
 * Otherwise it is several words, which like those of a value make one bare string. */
CFGMUX_API bool cfgmux_read_open(cfgmux_reader *reader, const cfgmux_token *name,
                                 const cfgmux_token *tag, const cfgmux_token *bracket);

/* Closes it. `start` and `end` enclose the closing bracket, and are equal if there is none. */
CFGMUX_API bool cfgmux_read_close(cfgmux_reader *reader, const char *start, const char *end);

/* How a group or list is written at one place in the text. The editor goes by it. */
typedef enum cfgmux_form {
    CFGMUX_BRACKETED, /* between an opening and a closing bracket */
    CFGMUX_HEADER,    /* on the lines from its header to the next header */
    CFGMUX_DOTTED,    /* as the first part of one member's name: the a in a.b = 1 */
    CFGMUX_IMPLIED,   /* as the first part of one header's name: the a in [a.b] */
    CFGMUX_INDENTED,  /* on lines that start in one column */
    CFGMUX_DOCUMENTS, /* as the whole file: a root list whose elements are its documents */

    /* From version 3 on: as a line of values, in a root list of the form CFGMUX_HEADER. Its bracket
     * and its members' names are empty tokens at the value that follows. */
    CFGMUX_ROW
} cfgmux_form;

/* As cfgmux_read_open, which takes a container for CFGMUX_BRACKETED if it gets a closing bracket
 * and else for CFGMUX_HEADER. In the other forms, `bracket` is empty and only gives the kind. For
 * CFGMUX_INDENTED, it lies just after the last token that comes before the first child. */
CFGMUX_API bool cfgmux_read_open_as(cfgmux_reader *reader, cfgmux_form form,
                                    const cfgmux_token *name, const cfgmux_token *tag,
                                    const cfgmux_token *bracket);

/* The open group's last member of that name, or for NULL its last child; NULL if there is none. The
 * node can be read as any other. Unless they are NULL, *form receives the form that a container was
 * opened in, and *at where the node starts. For a container that was opened as CFGMUX_IMPLIED, both
 * come from its first reopening in another form, if it has had one. */
CFGMUX_API const cfgmux_node *cfgmux_read_find(cfgmux_reader *reader, const cfgmux_token *name,
                                               cfgmux_form *form, const char **at);

/* Opens a container that cfgmux_read_find has just given, so that more can be added to it. */
CFGMUX_API bool cfgmux_read_reopen(cfgmux_reader *reader, const cfgmux_node *container,
                                   cfgmux_form form, const cfgmux_token *name,
                                   const cfgmux_token *bracket);

/* Says that the next member or element starts at `at`, with a mark or a keyword that comes before
 * its name or value. The editor deletes that along with the entry, and copies it to new ones. A
 * keyword that holds for several, as in "export a=1 b=2", is a directive: call this with its start
 * before each entry or directive that shares it. */
CFGMUX_API void cfgmux_read_entry_start(cfgmux_reader *reader, const char *at);

/* Reports the mark from `start` to `end` that ends the latest entry, or parts it from the next.
 * That is needed only for a mark that the format's spelling does not have. */
CFGMUX_API void cfgmux_read_separator(cfgmux_reader *reader, const char *start, const char *end);

enum {
    CFGMUX_PLAIN_DASHES = 1 << 0, /* names may hold '-' and '.' */
    CFGMUX_PLAIN_PADDED = 1 << 1, /* a blank may stand on either side of the sign */
    CFGMUX_PLAIN_COMMAS = 1 << 2, /* commas part the entries, which may share a line */
    CFGMUX_PLAIN_QUOTED = 1 << 3, /* the same, and names are in double quotes */
    CFGMUX_PLAIN_TEXT = 1 << 4    /* a value is the rest of its line, as a bare string */
};

/* An optional shortcut: adds a run of plain entries from `at` on to the open group, faster than
 * one call for each would. Returns the end of the last value, or `at`, and cannot fail.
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

/* Reports text that is neither an entry nor a comment, and that edits must leave as it is. */
CFGMUX_API bool cfgmux_read_directive(cfgmux_reader *reader, const cfgmux_token *directive);

/* Reads the file that the text of `directive` names into the open group, by calling `read` again.
 * The token encloses the whole directive. */
CFGMUX_API bool cfgmux_read_include(cfgmux_reader *reader, const cfgmux_token *directive);

/* Adds the value of the variable that the text of `variable` names, in place of a scalar. */
CFGMUX_API bool cfgmux_read_variable(cfgmux_reader *reader, const cfgmux_token *name,
                                     const cfgmux_token *variable);

/* Looks a variable up for use inside a string. value->data is NULL if it is unset and kept. */
CFGMUX_API bool cfgmux_read_substitute(cfgmux_reader *reader, const cfgmux_token *variable,
                                       cfgmux_text *value);

/* The same, but an earlier member of the open group comes before any variable. If `is_set` is not
 * NULL, it is no error that there is neither, and *is_set says whether there is. */
CFGMUX_API bool cfgmux_read_reference(cfgmux_reader *reader, const cfgmux_token *variable,
                                      cfgmux_text *value, bool *is_set);

/* Room to decode a token in, good until the next node is added. NULL if memory ran out. */
CFGMUX_API char *cfgmux_read_scratch(cfgmux_reader *reader, size_t size);

/* The value of one of the format's own options, or NULL. It lasts until `read` returns. */
CFGMUX_API const char *cfgmux_read_option(const cfgmux_reader *reader, const char *name);

/* Whether a schema says that the open group holds free-form text. */
CFGMUX_API bool cfgmux_read_wants_text(const cfgmux_reader *reader);

/* ---- Anchors, aliases and type tags ---------------------------------------------------------
 * The latest value is the one that was last added, opened or closed. */

/* Lets the aliases in its document refer to the latest value by the text of `anchor`. If `name` is
 * not NULL, they refer to a scalar with its kind and text instead. */
CFGMUX_API bool cfgmux_read_anchor(cfgmux_reader *reader, const cfgmux_token *anchor,
                                   const cfgmux_token *name);

/* The value that the text of `alias` refers to; NULL, with an error, if there is none. */
CFGMUX_API const cfgmux_node *cfgmux_read_find_anchor(cfgmux_reader *reader,
                                                      const cfgmux_token *alias);

/* Adds a copy of that value, within CFGMUX_MAX_EXPANSION, in place of a scalar. */
CFGMUX_API bool cfgmux_read_alias(cfgmux_reader *reader, const cfgmux_token *name,
                                  const cfgmux_token *alias);

/* Makes the latest value, a member that is a group or a list of groups, a merge key. When the open
 * group closes, the key gives way to the first member of each name that the group lacks. */
CFGMUX_API bool cfgmux_read_merge_key(cfgmux_reader *reader);

/* Reports a tag that says what type the latest value has. Its text is empty if the reader has given
 * it effect. Otherwise it is a foreign tag, whose text stays on the node. */
CFGMUX_API bool cfgmux_read_type_tag(cfgmux_reader *reader, const cfgmux_token *tag);

/* ---- Reporting faults -----------------------------------------------------------------------
 * `at` points into the input. An error fails the load, whatever `read` returns. */

/* A syntax error that says what is at `at` and that `expected` should be. Returns whether it has
 * added a hint, as it does for typos that all formats share, such as curly quotes. */
CFGMUX_API bool cfgmux_read_expected(cfgmux_reader *reader, const char *at, const char *expected);

/* A syntax error or a warning in the reader's own words. A note adds to the last of those: it is
 * a related position, or a hint if `at` is NULL. Print text from the input with "%.*s": where `at`
 * is in a secret, *** then stands for it. */
CFGMUX_API void cfgmux_read_say(cfgmux_reader *reader, cfgmux_severity severity, const char *at,
                                const char *format, ...) CFGMUX_PRINTF(4, 5);

/* Marks text that the programs which own such files read in more than one way. The load warns once
 * for each `what`, and edits refuse to touch the text. `formats` are those to choose from, as in
 * "git, samba or ini". Both are static. It does nothing if the option "from" named the format. */
CFGMUX_API bool cfgmux_read_doubt(cfgmux_reader *reader, const char *start, const char *end,
                                  const char *what, const char *formats);

/* An error that says the text is no configuration in this format, but `what`: "a shell script". */
CFGMUX_API void cfgmux_read_foreign(cfgmux_reader *reader, const char *at, const char *what);

/* Says something about the input that matters only if the document is converted. A conversion notes
 * each `text` once, at the first position that it was given for. The text is static. */
CFGMUX_API bool cfgmux_read_conversion_note(cfgmux_reader *reader, const char *at,
                                            const char *text);

/* After a failure: whether the reader should skip ahead and look for more errors. */
CFGMUX_API bool cfgmux_read_recover(cfgmux_reader *reader);

#ifdef __cplusplus
}
#endif

#endif
