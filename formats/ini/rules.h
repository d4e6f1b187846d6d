/* What tells one dialect of INI from another. The reader and the writer go by these rules alone.
 * A dialect's owner is the program that its files are for. */
#ifndef CFGMUX_INI_RULES_H
#define CFGMUX_INI_RULES_H

#include <cfgmux/spelling.h>

typedef struct ini_rules ini_rules;
typedef struct ini_parser ini_parser;
typedef struct ini_entry ini_entry;

/* Reads one production into `entry`, and returns where the line goes on, or NULL on failure. */
typedef const char *ini_read_fn(ini_parser *p, const char *at, ini_entry *entry);

/* As a cfgmux_spell_fn. */
typedef const char *ini_spell_fn(cfgmux_output *output, const cfgmux_item *item,
                                 const ini_rules *rules);

/* What counts as white space around names and values. */
typedef enum ini_spaces {
    INI_BLANKS,
    INI_C_SPACES,      /* form feeds and vertical tabs too */
    INI_UNICODE_SPACES /* and all that Python strips */
} ini_spaces;

/* What a name with no sign after it means. */
typedef enum ini_lone_key {
    INI_LONE_FAILS,
    INI_LONE_NULL,
    INI_LONE_TRUE,
    INI_LONE_IGNORED
} ini_lone_key;

/* What may follow a header on its line. */
typedef enum ini_header_rest {
    INI_REST_NOTHING,
    INI_REST_IGNORED,
    INI_REST_ENTRY
} ini_header_rest;

/* How a value goes on in the next line. */
typedef enum ini_continuation {
    INI_ONE_LINE,
    INI_DEEPER_LINE,       /* it is indented deeper than the key, and the line end stays */
    INI_BACKSLASH_JOINS,   /* the backslash and the line end go */
    INI_BACKSLASH_SPACES,  /* they become a blank, and comment lines are skipped */
    INI_BACKSLASH_SQUEEZES /* they go, and of each run of white space the first byte stays */
} ini_continuation;

/* What a backslash means before a byte that is no escape letter. */
typedef enum ini_other_escape {
    INI_OTHER_FAILS,
    INI_OTHER_STAYS,
    INI_OTHER_DROPPED /* or it starts an octal number */
} ini_other_escape;

/* A set of bytes is a string, in which NULL is empty. */
struct ini_rules {
    const char *signs;
    const char *comments;          /* the markers that start a comment line */
    const char *trailing_comments; /* those that start one after other text */
    const char *quotes;            /* the usual one first */
    const char *needs_quotes;      /* bytes that a bare value cannot hold */
    const char *escape_letters, *escaped_bytes;
    const char *not_in_keys, *not_in_headers;
    ini_other_escape other_escape;
    ini_spaces spaces;
    ini_lone_key lone_key;
    ini_header_rest header_rest;
    ini_continuation continuation;
    size_t longest_value; /* as written; 0 for no limit */
    char directive;       /* starts a line that is an order to the owner */
    bool needs_section;
    bool has_tags; /* in its headers */
    bool sign_is_optional;
    bool header_ends_last;  /* at the line's last ']' and not at its first */
    bool header_is_trimmed; /* at its end */
    bool last_wins;         /* the owner takes only the last value of a repeated key */
    bool is_plain;          /* it has no one owner; see plain.c */

    /* The productions. Without the first there are no sections. */
    ini_read_fn *read_header, *read_key, *read_value;

    /* Where a name that starts at `at` must end; NULL if `not_in_keys` tells all. */
    const char *(*key_end)(const char *at, const char *end);

    ini_spell_fn *spell_value;
};

extern const ini_rules ini_rules_plain, ini_rules_git, ini_rules_systemd, ini_rules_configparser,
    ini_rules_mysql, ini_rules_php, ini_rules_samba, ini_rules_postgresql;

static inline bool ini_is_in(char byte, const char *set)
{
    while (set && *set && *set != byte)
        set++;
    return set && *set;
}

#endif
