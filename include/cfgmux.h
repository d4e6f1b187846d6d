/* cfgmux: read configuration files of several dialects into one tree, and write it in any other.
 *
 *     cfgmux_report *report = cfgmux_report_new();
 *     cfgmux_doc *doc;
 *     if (cfgmux_load_file(path, NULL, &doc, report) == CFGMUX_OK) {
 *         int64_t port = 119;
 *         cfgmux_get_int(cfgmux_root(doc), "peer[alpha].port", &port, report);
 *         cfgmux_save_file(doc, "peers.sc", NULL, report);
 *         cfgmux_doc_free(doc);
 *     }
 *     cfgmux_report_print(report, stderr);
 *     cfgmux_report_free(report);
 *
 * Rules for every call:
 *  - One that can fail returns a cfgmux_status and explains the failure in `report`. It may always
 *    fail with CFGMUX_NO_MEMORY, or with CFGMUX_USAGE for an argument that makes no sense.
 *  - `report` may be NULL, and so may `options` where they are const.
 *  - A `user` pointer is only handed back, and must be good for as long as its function is called.
 *  - A document owns its nodes and all text that they hand out, until cfgmux_doc_free.
 *  - Threads may share whatever they pass as const. A report serves one thread at a time.
 */
#ifndef CFGMUX_H
#define CFGMUX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CFGMUX_VERSION "1.2.0"

/* On Windows this exports what a DLL or a plug-in defines. Callers need no dllimport, so one header
 * serves the DLL and the static library, whose own build sets CFGMUX_NO_EXPORTS_. */
#if defined(_WIN32) && !defined(CFGMUX_NO_EXPORTS_)
#define CFGMUX_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define CFGMUX_API __attribute__((visibility("default")))
#else
#define CFGMUX_API
#endif

#if defined(__MINGW32__) && !defined(__clang__)
#define CFGMUX_PRINTF(format, first) __attribute__((__format__(__gnu_printf__, format, first)))
#elif defined(__GNUC__)
#define CFGMUX_PRINTF(format, first) __attribute__((__format__(__printf__, format, first)))
#else
#define CFGMUX_PRINTF(format, first)
#endif

typedef struct cfgmux_doc cfgmux_doc;
typedef struct cfgmux_node cfgmux_node;
typedef struct cfgmux_options cfgmux_options;
typedef struct cfgmux_report cfgmux_report;

typedef enum cfgmux_status {
    CFGMUX_OK,
    CFGMUX_NOT_FOUND,      /* the path matches nothing; the report is left alone */
    CFGMUX_SEVERAL,        /* one value was asked for, and the path matches more */
    CFGMUX_BAD_VALUE,      /* the value is not of the type asked for, or is out of its range */
    CFGMUX_SYNTAX,         /* the text breaks its format's rules */
    CFGMUX_ENCODING,       /* the bytes are not text in the encoding that applies */
    CFGMUX_UNKNOWN_FORMAT, /* no format fits the text, or two do */
    CFGMUX_UNSET_VARIABLE, /* a variable has no value */
    CFGMUX_INCLUDE,        /* a file may not be included */
    CFGMUX_SCHEMA,         /* the document breaks its schema, or the schema is faulty */
    CFGMUX_REFUSED,        /* the target format cannot hold something */
    CFGMUX_CONFLICT,       /* the file changed on disk after it was loaded */
    CFGMUX_LIMIT,          /* see cfgmux_limit */
    CFGMUX_IO,
    CFGMUX_NO_MEMORY,
    CFGMUX_USAGE
} cfgmux_status;

/* Bytes with a length. They may hold NUL and need not end with one: print them with "%.*s". */
typedef struct cfgmux_text {
    const char *data;
    size_t length;
} cfgmux_text;

/* The version of the library that is running, in the form of CFGMUX_VERSION. Static text. */
CFGMUX_API const char *cfgmux_version(void);

/* A short static name, such as "not-found". It is also the code of that status's messages. */
CFGMUX_API const char *cfgmux_status_name(cfgmux_status status);

/* ---- Loading --------------------------------------------------------------------------------
 * On success *doc is the caller's to free. On failure it is NULL, and the status is one from
 * CFGMUX_SYNTAX to CFGMUX_SCHEMA, CFGMUX_LIMIT, or CFGMUX_IO with errno set. The document keeps no
 * pointer to the arguments. */

CFGMUX_API cfgmux_status cfgmux_load_file(const char *path, const cfgmux_options *options,
                                          cfgmux_doc **doc, cfgmux_report *report);

/* `text` need not end with NUL, and may be NULL if `length` is 0. */
CFGMUX_API cfgmux_status cfgmux_load(const char *text, size_t length, const cfgmux_options *options,
                                     cfgmux_doc **doc, cfgmux_report *report);

/* Fills up to `size` bytes and returns how many: 0 at the end, or -1 with errno set. */
typedef ptrdiff_t cfgmux_read_fn(void *user, void *buffer, size_t size);

CFGMUX_API cfgmux_status cfgmux_load_from(cfgmux_read_fn *read, void *user,
                                          const cfgmux_options *options, cfgmux_doc **doc,
                                          cfgmux_report *report);

/* Frees the document and all that it handed out. NULL is allowed. */
CFGMUX_API void cfgmux_doc_free(cfgmux_doc *doc);

/* The `name` in the table of the format that it was read in; NULL if it was built or merged. */
CFGMUX_API const char *cfgmux_doc_format(const cfgmux_doc *doc);

/* The name of each file that it was read from, included ones too, in the order of reading; NULL
 * past the last. The document owns the names. */
CFGMUX_API const char *cfgmux_doc_file(const cfgmux_doc *doc, size_t index);

/* How sure the choice of a document's format was, from most to least. */
typedef enum cfgmux_certainty {
    CFGMUX_KNOWN,    /* from an option, a header, or the file's name or extension */
    CFGMUX_GUESSED,  /* from the content */
    CFGMUX_DOUBTFUL, /* some text has a second common reading, and edits leave it alone */
    CFGMUX_FOREIGN   /* it looks like a syntax that no format is for, so edits are refused */
} cfgmux_certainty;

/* For a merged document, that of the least sure layer. CFGMUX_KNOWN for NULL. */
CFGMUX_API cfgmux_certainty cfgmux_doc_certainty(const cfgmux_doc *doc);

/* NULL only for NULL. */
CFGMUX_API const cfgmux_node *cfgmux_root(const cfgmux_doc *doc);

/* ---- Getting values -------------------------------------------------------------------------
 * A getter follows `path` from the node `from`; NULL or "" stands for that node itself.
 *
 *     a.b    "a.b".c    a[0]    a[-1]    peer[news.example.org]    peer["1"]    **.peer
 *     a.*      user[name=ann]
 *
 * A list in a path stands for its elements. The getter reads the text of the one scalar that
 * matches, in whatever format and quoting, and stores the result only if it succeeds. It fails
 * with CFGMUX_NOT_FOUND (also when `from` is NULL), CFGMUX_SEVERAL, CFGMUX_BAD_VALUE,
 * CFGMUX_UNSET_VARIABLE, or CFGMUX_USAGE for a malformed path. */

/* Any scalar but null, as spelled. Refuses text that holds NUL. The document owns the string. */
CFGMUX_API cfgmux_status cfgmux_get_string(const cfgmux_node *from, const char *path,
                                           const char **value, cfgmux_report *report);

/* The same with a length, so NUL is allowed. */
CFGMUX_API cfgmux_status cfgmux_get_text(const cfgmux_node *from, const char *path,
                                         cfgmux_text *value, cfgmux_report *report);

/* yes, on, true, 1, no, off, false or 0, in any case. */
CFGMUX_API cfgmux_status cfgmux_get_bool(const cfgmux_node *from, const char *path, bool *value,
                                         cfgmux_report *report);

/* Decimal, or with 0x, 0o or 0b. */
CFGMUX_API cfgmux_status cfgmux_get_int(const cfgmux_node *from, const char *path, int64_t *value,
                                        cfgmux_report *report);

/* The same for a plain int. CFGMUX_BAD_VALUE unless it lies from `min` to `max`, both included. */
CFGMUX_API cfgmux_status cfgmux_get_int_within(const cfgmux_node *from, const char *path, int min,
                                               int max, int *value, cfgmux_report *report);

/* Any number, 50% too, correctly rounded. */
CFGMUX_API cfgmux_status cfgmux_get_real(const cfgmux_node *from, const char *path, double *value,
                                         cfgmux_report *report);

/* 512, 4k, 4MB, 4MiB or 1.5G; every scale is a power of two. */
CFGMUX_API cfgmux_status cfgmux_get_size(const cfgmux_node *from, const char *path, uint64_t *bytes,
                                         cfgmux_report *report);

/* 100kbit, 2Mibit or 10kB. */
CFGMUX_API cfgmux_status cfgmux_get_bandwidth(const cfgmux_node *from, const char *path,
                                              uint64_t *bits_per_second, cfgmux_report *report);

/* 90, 250ms, 4h30m or 2d. */
CFGMUX_API cfgmux_status cfgmux_get_duration(const cfgmux_node *from, const char *path,
                                             double *seconds, cfgmux_report *report);

/* A date, a time of day, or both. The fields of a part that the text lacks are 0. */
typedef struct cfgmux_datetime {
    bool has_date, has_time, has_offset;
    uint16_t year;
    uint8_t month, day;           /* from 1 */
    uint8_t hour, minute, second; /* a leap second is 60 */
    int16_t offset;               /* minutes ahead of UTC */
    uint32_t nanosecond;          /* further digits are cut off */
} cfgmux_datetime;

/* 1979-05-27, 07:32:00.5, or both with T or a blank between them and perhaps Z or -07:00 after. The
 * seconds may be left out. */
CFGMUX_API cfgmux_status cfgmux_get_datetime(const cfgmux_node *from, const char *path,
                                             cfgmux_datetime *value, cfgmux_report *report);

/* Addresses are in network byte order. Without a "/length", the prefix is 32 or 128. */
typedef struct cfgmux_ipv4 {
    uint8_t bytes[4];
    uint8_t prefix;
} cfgmux_ipv4;

typedef struct cfgmux_ipv6 {
    uint8_t bytes[16];
    uint8_t prefix;
} cfgmux_ipv6;

typedef struct cfgmux_mac {
    uint8_t bytes[6];
} cfgmux_mac;

CFGMUX_API cfgmux_status cfgmux_get_ipv4(const cfgmux_node *from, const char *path,
                                         cfgmux_ipv4 *value, cfgmux_report *report);

CFGMUX_API cfgmux_status cfgmux_get_ipv6(const cfgmux_node *from, const char *path,
                                         cfgmux_ipv6 *value, cfgmux_report *report);

CFGMUX_API cfgmux_status cfgmux_get_mac(const cfgmux_node *from, const char *path,
                                        cfgmux_mac *value, cfgmux_report *report);

typedef struct cfgmux_vector {
    size_t count;
    double values[4];
} cfgmux_vector;

/* A list of 2 to 4 numbers, or the text "(1, 2)". */
CFGMUX_API cfgmux_status cfgmux_get_vector(const cfgmux_node *from, const char *path,
                                           cfgmux_vector *value, cfgmux_report *report);

typedef struct cfgmux_enum {
    const char *word;
    int value;
} cfgmux_enum;

/* One of `words`, a table that ends with a NULL word. */
CFGMUX_API cfgmux_status cfgmux_get_enum(const cfgmux_node *from, const char *path,
                                         const cfgmux_enum *words, int *value,
                                         cfgmux_report *report);

/* The one scalar or group that matches. A list stands for its elements here too, so that a group
 * is found whether or not a conversion has put it in a list. */
CFGMUX_API cfgmux_status cfgmux_get_node(const cfgmux_node *from, const char *path,
                                         const cfgmux_node **node, cfgmux_report *report);

/* A list of strings, whether the format has it as a list, as a repeated name, or as numbered names
 * (a.0, a.1). A single value is a list of one. The document owns the array, which ends with NULL.
 * `count` may be NULL. */
CFGMUX_API cfgmux_status cfgmux_get_strings(const cfgmux_node *from, const char *path,
                                            const char *const **values, size_t *count,
                                            cfgmux_report *report);

/* The one list that matches: the list itself, not its elements. A repeated name is no such node, so
 * for every format use cfgmux_get_strings or cfgmux_each. */
CFGMUX_API cfgmux_status cfgmux_get_list(const cfgmux_node *from, const char *path,
                                         const cfgmux_node **list, cfgmux_report *report);

/* Returns CFGMUX_OK to go on. Any other status ends the walk, which then returns it. */
typedef cfgmux_status cfgmux_visit_fn(void *user, const cfgmux_node *node);

enum {
    CFGMUX_WHOLE_LISTS = 1 << 0,    /* visit a list that ends the path, not its elements */
    CFGMUX_NO_INHERITANCE = 1 << 1, /* do not look in enclosing groups for the last name */
    CFGMUX_FOR_EDITING = 1 << 2     /* match as an edit does: * is a name, and no wildcard */
};

/* Visits every match of `path`, in order. CFGMUX_NOT_FOUND if there is none; an empty list is a
 * match with nothing to visit. */
CFGMUX_API cfgmux_status cfgmux_each(const cfgmux_node *from, const char *path, unsigned flags,
                                     cfgmux_visit_fn *visit, void *user, cfgmux_report *report);

/* Visits the members of `group` that are not groups, then those that it inherits, nearest first.
 * There may be none. CFGMUX_NOT_FOUND for NULL, and CFGMUX_USAGE for a node that is no group. */
CFGMUX_API cfgmux_status cfgmux_each_parameter(const cfgmux_node *group, cfgmux_visit_fn *visit,
                                               void *user);

/* ---- Walking the tree -----------------------------------------------------------------------
 * These cannot fail. Given NULL, or with nothing to give, they return NULL, 0 or empty text. */

typedef enum cfgmux_kind {
    CFGMUX_NULL,
    CFGMUX_BOOL,
    CFGMUX_INT,
    CFGMUX_REAL,
    CFGMUX_STRING,
    CFGMUX_LIST,
    CFGMUX_GROUP
} cfgmux_kind;

CFGMUX_API cfgmux_kind cfgmux_kind_of(const cfgmux_node *node);

/* The name of a group's member. */
CFGMUX_API cfgmux_text cfgmux_name_of(const cfgmux_node *node);

/* A scalar's spelling, less quotes and escapes; a group's free-form text or "@text" member. */
CFGMUX_API cfgmux_text cfgmux_text_of(const cfgmux_node *node);

/* A group's tag or "@tag" member: a scalar, or the list that a gcfg vector makes. */
CFGMUX_API const cfgmux_node *cfgmux_tag(const cfgmux_node *group);

/* A tag that gives the node a type which its format does not define, such as YAML's !Ref. It is
 * empty if there is none. */
CFGMUX_API cfgmux_text cfgmux_foreign_tag(const cfgmux_node *node);

CFGMUX_API const cfgmux_node *cfgmux_parent(const cfgmux_node *node);

/* The members of a group or the elements of a list: how many, the first, and the one after. */
CFGMUX_API size_t cfgmux_count(const cfgmux_node *node);
CFGMUX_API const cfgmux_node *cfgmux_first(const cfgmux_node *node);
CFGMUX_API const cfgmux_node *cfgmux_next(const cfgmux_node *node);

/* The group's own first member of that name, which is taken as it is and not as a path. */
CFGMUX_API const cfgmux_node *cfgmux_member(const cfgmux_node *group, const char *name);

/* The next group named `name` below `top` in depth-first order; the first if `after` is NULL. */
CFGMUX_API const cfgmux_node *cfgmux_search(const cfgmux_node *top, const cfgmux_node *after,
                                            const char *name);

/* Lines and columns count from 1, and columns count characters. A node that a program added has
 * no file and line 0. */
typedef struct cfgmux_position {
    const char *file;
    size_t line, column;
} cfgmux_position;

CFGMUX_API cfgmux_position cfgmux_position_of(const cfgmux_node *node);

/* Writes the path from the root to `node` as snprintf would, and returns its full length. */
CFGMUX_API size_t cfgmux_path_of(const cfgmux_node *node, char *path, size_t size);

/* ---- Saving and converting ------------------------------------------------------------------
 * The format is the option "to", else the one that a new path's extension names, else the
 * document's own. In its own format a document keeps every byte that no edit changed. In another,
 * notes say what was adapted, and CFGMUX_REFUSED lists what it cannot hold. A refusal writes
 * nothing. */

/* Replaces the file atomically, and never changes who may read it. Also fails with CFGMUX_IO, and
 * with CFGMUX_CONFLICT if the document came from the file and that has changed since. Signals that
 * ask the process to end are blocked in the calling thread while a temporary file exists. */
CFGMUX_API cfgmux_status cfgmux_save_file(cfgmux_doc *doc, const char *path,
                                          const cfgmux_options *options, cfgmux_report *report);

/* Flushes the stream and leaves it open. Also fails with CFGMUX_IO. */
CFGMUX_API cfgmux_status cfgmux_save_stream(const cfgmux_doc *doc, FILE *stream,
                                            const cfgmux_options *options, cfgmux_report *report);

/* *text ends with a NUL that *length does not count. The caller releases it with free(), or with
 * the allocator of `options`. On failure it is NULL. `length` may be NULL. */
CFGMUX_API cfgmux_status cfgmux_save(const cfgmux_doc *doc, char **text, size_t *length,
                                     const cfgmux_options *options, cfgmux_report *report);

/* As cfgmux_save_stream, for `node` as the root of a document. */
CFGMUX_API cfgmux_status cfgmux_save_node(const cfgmux_node *node, FILE *stream,
                                          const cfgmux_options *options, cfgmux_report *report);

/* As cfgmux_save, for `node` as the root of a document. */
CFGMUX_API cfgmux_status cfgmux_save_node_to_memory(const cfgmux_node *node, char **text,
                                                    size_t *length, const cfgmux_options *options,
                                                    cfgmux_report *report);

/* ---- Options --------------------------------------------------------------------------------- */

/* realloc and free in one: `block` is NULL to allocate, and `size` is 0 to free. */
typedef void *cfgmux_allocate_fn(void *user, void *block, size_t size);

/* NULL if memory ran out. With an allocator, the options and all that is made with them use it. */
CFGMUX_API cfgmux_options *cfgmux_options_new(void);
CFGMUX_API cfgmux_options *cfgmux_options_new_with(cfgmux_allocate_fn *allocate, void *user);

/* NULL is allowed. Documents outlive the options that loaded them. */
CFGMUX_API void cfgmux_options_free(cfgmux_options *options);

/* Sets an option to a copy of `value`; NULL unsets it. CFGMUX_USAGE for an unknown name or value.
 *
 *     from, to        a format's name
 *     encoding        any name that iconv knows, for input without a byte-order mark
 *     include-root    a folder that included files may lie under; each call adds one
 *     name            what messages call text that comes from no file
 *     merge-by        the member by which layers pair the groups of two lists
 *     system-root     the folder that CFGMUX_SYSTEM_FILES takes for "/"
 *     FORMAT.NAME     a format's own option, such as gcfg.listing
 */
CFGMUX_API cfgmux_status cfgmux_options_set(cfgmux_options *options, const char *name,
                                            const char *value, cfgmux_report *report);

enum {
    /* Loading */
    CFGMUX_STRICT = 1 << 0,         /* take only what the format's specification allows */
    CFGMUX_KEEP_GOING = 1 << 1,     /* after a syntax error, look for more */
    CFGMUX_KEEP_LAYOUT = 1 << 2,    /* keep comments, and allow edits; see cfgmux/edit.h */
    CFGMUX_KEEP_VARIABLES = 1 << 3, /* an unset variable is kept, and is no error */
    CFGMUX_ENVIRONMENT = 1 << 4,    /* variables may come from the environment */
    CFGMUX_DETECT_ONLY = 1 << 5,    /* give an empty document of the format, and a note on why */
    CFGMUX_NO_EXCERPTS = 1 << 6,    /* no message on the document shows a line or a value of it */
    CFGMUX_NEST = 1 << 7,           /* turn names such as a.b into nesting, where none collides */
    /* Saving */
    CFGMUX_LOSSY = 1 << 8,     /* drop what the target cannot hold, with warnings */
    CFGMUX_INHERIT = 1 << 9,   /* copy inherited parameters into each group */
    CFGMUX_REWRITE = 1 << 10,  /* convert, even into the document's own format */
    CFGMUX_TIDY = 1 << 11,     /* lay the text out afresh, and change nothing else */
    CFGMUX_ONE_LINE = 1 << 12, /* convert onto a single line, where the format can */
    CFGMUX_IN_PLACE = 1 << 13  /* write to the file itself, and do not replace it */
};

/* Replaces all the flags. CFGMUX_USAGE for one that this version does not know. */
CFGMUX_API cfgmux_status cfgmux_options_set_flags(cfgmux_options *options, unsigned flags,
                                                  cfgmux_report *report);

typedef enum cfgmux_limit {
    CFGMUX_MAX_INPUT,         /* bytes, included files counted: 256 MiB, and at most 1 GiB */
    CFGMUX_MAX_DEPTH,         /* nesting: 512, and at most 10,000 */
    CFGMUX_MAX_INCLUDE_DEPTH, /* 20, and at most 200 */
    CFGMUX_MAX_INCLUDES,      /* 10,000 */
    CFGMUX_MAX_EXPANSION,     /* bytes from variables or CFGMUX_INHERIT: 256 MiB, at most 1 GiB */
    CFGMUX_MAX_ERRORS,        /* errors, and warnings, that one call reports: 100 */
    CFGMUX_MAX_WORK           /* steps of ABNF matching for each byte of text: 1,000 */
} cfgmux_limit;

/* CFGMUX_USAGE for an unknown limit or a value above its most. */
CFGMUX_API cfgmux_status cfgmux_options_set_limit(cfgmux_options *options, cfgmux_limit limit,
                                                  size_t value, cfgmux_report *report);

/* Gives the variable `name` a copy of the string `value`; NULL unsets it. */
CFGMUX_API cfgmux_status cfgmux_options_set_variable(cfgmux_options *options, const char *name,
                                                     const char *value, cfgmux_report *report);

/* Returns the variable's value, a node of any kind that lives until the load ends, or NULL. */
typedef const cfgmux_node *cfgmux_variable_fn(void *user, const char *name);

/* Asks `lookup` for variables that were not set by name. The environment comes last. */
CFGMUX_API void cfgmux_options_set_variable_lookup(cfgmux_options *options,
                                                   cfgmux_variable_fn *lookup, void *user);

/* ---- Reports --------------------------------------------------------------------------------- */

typedef enum cfgmux_severity {
    CFGMUX_NOTE,
    CFGMUX_WARNING,
    CFGMUX_ERROR
} cfgmux_severity;

/* Only the library makes these, and it may add fields at the end. No string is NULL, and none but
 * `file` holds a control character. *** stands for a secret, such as a password. */
typedef struct cfgmux_message {
    cfgmux_severity severity;
    bool attached;    /* a note on the message before it: a hint, or a related position */
    const char *code; /* stable, such as "syntax", "repeated-name" or "hint" */
    const char *file;
    size_t line, column; /* 0 where there is none */
    const char *path;
    const char *text;
    const char *excerpt; /* the source line, fit to print; it may be empty */
    size_t caret;        /* the terminal cells of `excerpt` that come before the position */
} cfgmux_message;

/* NULL if memory ran out. A report outlives the documents that it speaks of. */
CFGMUX_API cfgmux_report *cfgmux_report_new(void);
CFGMUX_API cfgmux_report *cfgmux_report_new_with(cfgmux_allocate_fn *allocate, void *user);

/* NULL is allowed. */
CFGMUX_API void cfgmux_report_free(cfgmux_report *report);

/* Prints every message as a compiler would. A terminal gets colour, unless NO_COLOR is set. */
CFGMUX_API void cfgmux_report_print(const cfgmux_report *report, FILE *stream);

/* The message at `index`, or NULL past the last. It lives until the report is cleared or freed. */
CFGMUX_API const cfgmux_message *cfgmux_report_at(const cfgmux_report *report, size_t index);

/* Drops all messages. NULL is allowed. */
CFGMUX_API void cfgmux_report_clear(cfgmux_report *report);

/* The message lives only during the call. */
typedef void cfgmux_message_fn(void *user, const cfgmux_message *message);

/* Hands later messages to `handler`, and does not keep them. NULL goes back to keeping them. */
CFGMUX_API void cfgmux_report_set_handler(cfgmux_report *report, cfgmux_message_fn *handler,
                                          void *user);

/* Adds the program's own message, with the code "user", at the position of `node` (or NULL). If
 * memory runs out, the report says that instead. */
CFGMUX_API void cfgmux_report_add(cfgmux_report *report, cfgmux_severity severity,
                                  const cfgmux_node *node, const char *format, ...)
    CFGMUX_PRINTF(4, 5);

/* For a "did you mean": how many letters must be added, dropped, changed or swapped to turn one
 * word into the other, in any case. SIZE_MAX if either has more than 63 bytes. */
CFGMUX_API size_t cfgmux_edit_distance(cfgmux_text a, cfgmux_text b);

#ifdef __cplusplus
}
#endif

#endif
