#include "characters.h"
#include "reader.h"
#include "writer.h"

#include <cfgmux/token.h>

/* The colon that ends the key at `at`, or NULL. */
static const char *key_colon(const char *at)
{
    if (*at == '"' || *at == '\'')
        at = *at == '"' ? cfgmux_find_closing_quote(at + 1) : CFGMUX_FIND(at + 1, "\0\37''");
    else if (!yaml_starts_plain(at, false))
        return NULL;
    while (*(at = CFGMUX_FIND(at, CFGMUX_LINE_ENDS "::==")) == ':' && !yaml_is_white(at[1]))
        at++;
    return *at == ':' ? at : NULL;
}

/* Whether the rest of a key's line, from `at` on, says that its value is on the next line, whose
 * text is at `next`. */
static bool has_value_below(const char *at, const char *next, bool deeper)
{
    if (*at == '&')
        at = cfgmux_skip_blanks(CFGMUX_FIND(at, "\0 "));
    if (*at == '|' || *at == '>')
        return deeper && cfgmux_ends_line(*CFGMUX_SKIP(at + 1, "19++--  "));
    return (cfgmux_ends_line(*at) || *at == '#') &&
           (yaml_is_indicator(next, '-') || (deeper && key_colon(next)));
}

static ptrdiff_t indent_of(const cfgmux_input *input, const char *at)
{
    return at - cfgmux_trim_blanks(input->text, at);
}

/* Lines of "key: value" could be INN's, so it takes something that only YAML has. */
static int yaml_bid(const cfgmux_input *input)
{
    const char *at = cfgmux_skip_hash_space(input->text);
    if (yaml_is_marker(at, '-') || CFGMUX_AT(at, "%YAML") || CFGMUX_AT(at, "%TAG ") ||
        yaml_is_indicator(at, '-'))
        return CFGMUX_BID_STRONG;
    for (const char *colon; (colon = key_colon(at));) {
        const char *next = cfgmux_skip_hash_space(cfgmux_find_line_end(colon));
        const bool deeper = indent_of(input, next) > indent_of(input, at);
        if (yaml_is_marker(next, '-') ||
            has_value_below(cfgmux_skip_blanks(colon + 1), next, deeper))
            return CFGMUX_BID_STRONG - 3;
        at = next;
    }
    return CFGMUX_BID_NONE;
}

static const cfgmux_format_option options[] = {
    {"version", "1.1|1.2", "whose rules say what a plain value such as no or 0644 means"},
    {NULL, NULL, NULL},
};

const cfgmux_format yaml_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_EXPLICIT_ROOT | CFGMUX_UNIQUE_NAMES | CFGMUX_SINGLE_QUOTES,
    .name = "yaml",
    .description = "YAML 1.2",
    .extensions = "yaml,yml",
    .options = options,
    .bid = yaml_bid,
    .read = yaml_read,
    .spelling = &yaml_spelling,
    .file_names = ".clang-format,_clang-format,.clang-tidy,.clangd,.yamllint,.ansible-lint,"
                  ".condarc,.gemrc,CITATION.cff,pubspec.lock,.kube/config",
};
