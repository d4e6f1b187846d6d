/* How the flags are spelled. */
#include "frame.h"

const flag_spelling flag_spellings[FLAG_COUNT] = {
    [FLAG_TO] = {"--to", "FORMAT", "write this format, whatever the extension of OUT", 0},
    [FLAG_OUTPUT] = {"--output", "OUT", "replace this file, and print nothing", 'o'},
    [FLAG_LOSSY] = {"--lossy", NULL, "drop what the format cannot hold, with warnings", 0},
    [FLAG_INHERIT] = {"--inherit", NULL, "copy inherited INN parameters into each group", 0},
    [FLAG_AS] = {"--as", "TYPE", "take the value as this type", 0},
    [FLAG_WHERE] = {"--where", NULL, "print FILE:LINE:COLUMN before each value", 0},
    [FLAG_NO_INHERIT] = {"--no-inherit", NULL, "do not look in enclosing INN groups", 0},
    [FLAG_LAYER] = {"--layer", "FILE", "merge a file or folder over FILE; may be repeated", 0},
    [FLAG_REPORT] = {"--report", "STYLE", "text, or json for data on standard output", 0},
    [FLAG_VERBOSE] = {"--verbose", NULL, "say why", 'v'},
    [FLAG_WRITE] = {"--write", NULL, "replace each file, and print nothing", 'w'},
    [FLAG_CHECK] = {"--check", NULL, "only name the files that would change", 0},
    [FLAG_HELP] = {"--help", NULL, "print this help", 'h'},

    [FLAG_FROM] = {"--from", "FORMAT", "read this format, and do not detect one", 0},
    [FLAG_STRICT] = {"--strict", NULL, "take only what the format's specification allows", 0},
    [FLAG_ENCODING] = {"--encoding", "NAME", "the encoding of input with no byte-order mark", 0},
    [FLAG_VAR] = {"--var", "NAME=VALUE", "set a variable; may be repeated", 0},
    [FLAG_ENV] = {"--env", NULL, "take variables from the environment too", 0},
    [FLAG_INCLUDE_ROOT] = {"--include-root", "DIR", "allow includes from DIR; may be repeated", 0},
    [FLAG_OPTION] = {"--option", "NAME=VALUE", "set a format's own option; may be repeated", 0},
    [FLAG_SCHEMA] = {"--schema", "FILE", "check against a schema, and add its defaults", 0},
    [FLAG_GRAMMAR] = {"--grammar", "FILE", "read the format that an ABNF grammar describes", 0},
    [FLAG_BYTES] = {"--bytes", NULL, "the grammar's terminals are bytes, not code points", 0},
    [FLAG_PLUGIN] = {"--plugin", "FILE", "add the format of a shared object; may be repeated", 0},

    [FLAG_MAX_INPUT] = {"--max-input", "N", "bytes of input, includes counted (256M)", 0},
    [FLAG_MAX_DEPTH] = {"--max-depth", "N", "levels of nesting (512)", 0},
    [FLAG_MAX_INCLUDE_DEPTH] = {"--max-include-depth", "N", "levels of included files (20)", 0},
    [FLAG_MAX_INCLUDES] = {"--max-includes", "N", "included files in all (10000)", 0},
    [FLAG_MAX_EXPANSION] = {"--max-expansion", "N",
                            "bytes that variables or inheritance add (256M)", 0},
    [FLAG_MAX_ERRORS] = {"--max-errors", "N", "errors to report for a file (100)", 0},
    [FLAG_MAX_WORK] = {"--max-work", "N", "steps of ABNF matching for each byte (1000)", 0},
};
