/* The table of rules. Each row is an object of its own, so a program links only those it uses. */
#include "reader.h"
#include "words.h"
#include "writer.h"

const ini_rules ini_rules_plain = {
    .signs = "=:",
    .comments = ";#",
    .trailing_comments = ";#",
    .lone_key = INI_LONE_NULL,
    .continuation = INI_DEEPER_LINE,
    .is_plain = true,
    .read_header = ini_plain_header,
    .read_key = ini_plain_key,
    .read_value = ini_plain_value,
};

const ini_rules ini_rules_git = {
    .signs = "=",
    .comments = "#;",
    .trailing_comments = "#;",
    .quotes = "\"",
    .needs_quotes = "#;",
    .escape_letters = "ntb\"\\",
    .escaped_bytes = "\n\t\b\"\\",
    .lone_key = INI_LONE_TRUE,
    .header_rest = INI_REST_ENTRY,
    .continuation = INI_BACKSLASH_JOINS,
    .has_tags = true,
    .read_header = ini_tagged_header,
    .read_key = ini_word_key,
    .read_value = ini_partly_quoted_value,
    .key_end = ini_word_end,
    .spell_value = ini_spell_escaped,
};

const ini_rules ini_rules_systemd = {
    .signs = "=",
    .comments = "#;",
    .not_in_keys = "=",
    .not_in_headers = "\"'\\\t",
    .lone_key = INI_LONE_IGNORED,
    .continuation = INI_BACKSLASH_SPACES,
    .needs_section = true,
    .header_ends_last = true,
    .read_header = ini_verbatim_header,
    .read_key = ini_text_key,
    .read_value = ini_continued_value,
    .spell_value = ini_spell_verbatim,
};

const ini_rules ini_rules_configparser = {
    .signs = "=:",
    .comments = "#;",
    .not_in_keys = "=:",
    .spaces = INI_UNICODE_SPACES,
    .header_rest = INI_REST_IGNORED,
    .continuation = INI_DEEPER_LINE,
    .needs_section = true,
    .header_ends_last = true,
    .read_header = ini_verbatim_header,
    .read_key = ini_text_key,
    .read_value = ini_indented_value,
    .spell_value = ini_spell_indented,
};

const ini_rules ini_rules_mysql = {
    .signs = "=",
    .comments = "#;",
    .trailing_comments = "#",
    .quotes = "\"'",
    .needs_quotes = "#\"'\\\n\t\r\b\xa0", /* the owner takes a last byte A0 for a Latin-1 blank */
    .escape_letters = "ntrb\\\"'s",
    .escaped_bytes = "\n\t\r\b\\\"' ",
    .not_in_keys = "=#\"'",
    .not_in_headers = "]",
    .other_escape = INI_OTHER_STAYS,
    .spaces = INI_C_SPACES,
    .lone_key = INI_LONE_NULL,
    .header_rest = INI_REST_IGNORED,
    .longest_value = 3800, /* the owner cuts lines at 4095 bytes */
    .directive = '!',
    .needs_section = true,
    .header_is_trimmed = true,
    .read_header = ini_verbatim_header,
    .read_key = ini_text_key,
    .read_value = ini_wholly_quoted_value,
    .spell_value = ini_spell_escaped,
};

const ini_rules ini_rules_php = {
    .signs = "=",
    .comments = ";",
    .trailing_comments = ";",
    .escape_letters = "\"\\$",
    .escaped_bytes = "\"\\$",
    .not_in_headers = "];\"'\\$",
    .other_escape = INI_OTHER_STAYS,
    .lone_key = INI_LONE_IGNORED,
    .header_rest = INI_REST_ENTRY,
    .last_wins = true,
    .read_header = ini_quotable_header,
    .read_key = ini_word_key,
    .read_value = ini_expression_value,
    .key_end = ini_label_end,
    .spell_value = ini_spell_expression,
};

const ini_rules ini_rules_samba = {
    .signs = "=",
    .comments = "#;",
    .not_in_keys = "=",
    .not_in_headers = "]",
    .spaces = INI_C_SPACES,
    .lone_key = INI_LONE_IGNORED,
    .header_rest = INI_REST_IGNORED,
    .continuation = INI_BACKSLASH_SQUEEZES,
    .last_wins = true,
    .read_header = ini_verbatim_header,
    .read_key = ini_text_key,
    .read_value = ini_continued_value,
    .spell_value = ini_spell_verbatim,
};

const ini_rules ini_rules_postgresql = {
    .signs = "=",
    .comments = "#",
    .trailing_comments = "#",
    .quotes = "'",
    .escape_letters = "ntrbf\\",
    .escaped_bytes = "\n\t\r\b\f\\",
    .other_escape = INI_OTHER_DROPPED,
    .sign_is_optional = true,
    .last_wins = true,
    .read_key = ini_word_key,
    .read_value = ini_token_value,
    .key_end = ini_identifier_end,
    .spell_value = ini_spell_token,
};
