/* What the commands of the cfgmux tool are built on.
 *
 * A command is one table in a file of its own. The frame parses the arguments, checks them against
 * that table, sets up the options, runs the command, and then prints what is left in the report. */
#ifndef CFGMUX_CLI_H
#define CFGMUX_CLI_H

#include "printout.h"

#include <cfgmux/format.h>

#include <stdlib.h>
#include <string.h>

/* The exit codes. */
typedef enum outcome {
    OUTCOME_SUCCESS,
    OUTCOME_FAILURE,
    OUTCOME_USAGE,
    OUTCOME_NO_MATCH
} outcome;

/* In the order of --help. */
typedef enum flag {
    FLAG_TO,
    FLAG_OUTPUT,
    FLAG_LOSSY,
    FLAG_INHERIT,
    FLAG_NEST,
    FLAG_IN_PLACE,
    FLAG_AS,
    FLAG_JSON,
    FLAG_DEFAULT,
    FLAG_NUL,
    FLAG_QUIET,
    FLAG_CREATE,
    FLAG_DRY_RUN,
    FLAG_APPEND,
    FLAG_ALL,
    FLAG_WHERE,
    FLAG_NO_INHERIT,
    FLAG_REPORT,
    FLAG_VERBOSE,
    FLAG_WRITE,
    FLAG_CHECK,
    FLAG_HELP,
    /* Layers */
    FLAG_LAYER,
    FLAG_OPTIONAL_LAYER,
    FLAG_SYSTEM,
    FLAG_USER,
    FLAG_SYSTEM_ROOT,
    FLAG_ENV_PREFIX,
    FLAG_SET,
    FLAG_MERGE_BY,

    /* Reading files */
    FLAG_FROM,
    FLAG_STRICT,
    FLAG_ENCODING,
    FLAG_VAR,
    FLAG_ENV,
    FLAG_NO_EXCERPTS,
    FLAG_INCLUDE_ROOT,
    FLAG_OPTION,
    FLAG_SCHEMA,
    FLAG_GRAMMAR,
    FLAG_BYTES,
    FLAG_PLUGIN,
    /* Limits, in the order of cfgmux_limit */
    FLAG_MAX_INPUT,
    FLAG_MAX_DEPTH,
    FLAG_MAX_INCLUDE_DEPTH,
    FLAG_MAX_INCLUDES,
    FLAG_MAX_EXPANSION,
    FLAG_MAX_ERRORS,
    FLAG_MAX_WORK,
    FLAG_COUNT
} flag;

/* Sets of flags. */
#define TAKES(flag) (UINT64_C(1) << (flag))
#define READING_FLAGS (TAKES(FLAG_COUNT) - TAKES(FLAG_FROM))
#define LAYER_FLAGS (TAKES(FLAG_FROM) - TAKES(FLAG_LAYER))
#define WRITING_FLAGS                                                                \
    (TAKES(FLAG_TO) | TAKES(FLAG_OUTPUT) | TAKES(FLAG_LOSSY) | TAKES(FLAG_INHERIT) | \
     TAKES(FLAG_NEST) | TAKES(FLAG_IN_PLACE))

typedef struct given_flag {
    flag which;
    const char *value;
} given_flag;

/* One run of the tool. */
typedef struct invocation {
    const struct command *command;
    const char **operands; /* ends with NULL */
    size_t operand_count;
    const char *values[FLAG_COUNT]; /* the last value of each flag: "" for a switch, or NULL */
    given_flag *given;              /* all flags, in order */
    size_t given_count;
    cfgmux_options *options; /* with all flags applied that the library knows */
    unsigned mode;           /* its flags from the command line, such as CFGMUX_STRICT */
    cfgmux_report *report;
    struct cfgmux_schema *schema; /* the options borrow these two */
    struct cfgmux_grammar *grammar;
} invocation;

typedef struct command {
    const char *name;
    const char *synopsis; /* what follows the name */
    const char *summary;  /* for the list of commands */
    const char *details;  /* whole lines, for the command's own help */
    size_t least, most;   /* operands */
    bool takes_files;     /* all its operands are files, and not just the first */
    uint64_t flags;       /* all take --help besides */
    outcome (*run)(invocation *call);
} command;

extern const command convert_command, get_command, keys_command, list_command, check_command,
    detect_command, set_command, delete_command, fmt_command, merge_command, diff_command,
    formats_command, abnf_command;

static inline cfgmux_text text_of_string(const char *string)
{
    return (cfgmux_text){string, strlen(string)};
}

/* A copy that ends with NUL, which the caller frees; NULL if memory ran out. */
static inline char *string_of_text(cfgmux_text text)
{
    char *string = calloc(text.length + 1, 1);
    return string ? memcpy(string, text.data, text.length) : NULL;
}

/* ---- Messages -------------------------------------------------------------------------------- */

outcome outcome_of(cfgmux_status status);

/* Adds an error to the report, and returns `status`. For CFGMUX_USAGE, the frame points to the
 * command's help. */
#define FAIL(call, status, ...) \
    (cfgmux_report_add((call)->report, CFGMUX_ERROR, NULL, __VA_ARGS__), (status))

cfgmux_status out_of_memory(const invocation *call);

/* After an error that `path` matches nothing: notes how it would, if quotes are all that it lacks.
 */
void hint_at_quoted_name(const invocation *call, const cfgmux_doc *doc, const char *path);

/* The same as a warning, before `path` is set. */
void warn_of_missing_quotes(const invocation *call, const cfgmux_doc *doc, const char *path);

/* Prints the messages so far on standard error, and forgets them. */
void print_messages(const invocation *call);

/* ---- Files ----------------------------------------------------------------------------------- */

/* Whether an operand is "-". */
bool is_standard_stream(const char *file);

/* What messages call an operand. */
const char *input_name(const char *file);

/* The path by which a call of the library can open an operand. */
const char *input_path(const char *file);

/* Gives the options the flags of the command line, and `mode` besides. */
void set_mode(const invocation *call, unsigned mode);

/* Sets the mode and loads a file or standard input. */
cfgmux_status load_input(const invocation *call, const char *file, unsigned mode, cfgmux_doc **doc);

/* The same for the first `files` operands and then the layers that flags give, merged. */
cfgmux_status load_layers(const invocation *call, size_t files, unsigned mode, cfgmux_doc **doc);

/* Whether any flag gives such a layer. */
bool has_layers(const invocation *call);

/* NULL if there is none, and for NULL. */
const cfgmux_format *format_named(const invocation *call, const char *name);

/* The format that --to names, or else the name of --output; NULL if neither tells. */
const cfgmux_format *output_format(const invocation *call);

/* The mode to load in for output in `target`: it keeps all that the target can hold, and lets a
 * schema reshape the tree. NULL stands for a format that is not known yet. */
unsigned mode_for_output(const cfgmux_format *target);

/* Converts to the file of --output, or to standard output. */
cfgmux_status save_output(const invocation *call, cfgmux_doc *doc);

/* ---- Output ---------------------------------------------------------------------------------- */

/* Sends `out` to standard output unless `status` is a failure, and frees it. */
cfgmux_status send_output(const invocation *call, printout *out, cfgmux_status status);

/* Prints a node as JSON, on one line and with no line end. Success clears the report: nobody asked
 * for a conversion, so its notes are noise. */
cfgmux_status print_as_json(const invocation *call, const cfgmux_node *node, bool escaped,
                            printout *out);

cfgmux_status print_path(const invocation *call, const cfgmux_node *node, bool escaped,
                         printout *out);

/* Prints FILE:LINE:COLUMN: and a blank under --where. */
void print_position(const invocation *call, const cfgmux_node *node, printout *out);

/* A line end, or NUL under -0. */
void end_record(const invocation *call, printout *out);

/* Prints the answer to a question about the path that is the second operand, if there is one. */
typedef cfgmux_status answer_fn(const invocation *call, const cfgmux_doc *doc, printout *out);

/* Loads the document and runs `answer`. Nothing is printed unless it succeeds, so that a script
 * never gets half an answer. */
outcome run_query(const invocation *call, answer_fn *answer);

#endif
