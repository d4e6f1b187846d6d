/* How NAME=value lines are spelled. A shell that runs them takes every value for data. */
#include "writer.h"

#include "word.h"

/* The bytes that mean nothing to a shell in an assignment: letters, digits and %+,-./:=@_ */
#define INERT "az@Z+:__==%%"

static bool is_name(const cfgmux_item *item)
{
    return item->text.length > 0 && !cfgmux_is_digit(*item->text.data) &&
           CFGMUX_ALL_IN(item, SHELL_NAME);
}

static const char *sh_name(cfgmux_output *output, const cfgmux_item *item)
{
    return is_name(item) ? cfgmux_put_item(output, item)
                         : "a name that is not letters, digits and '_', or starts with a digit";
}

/* Real files have names with dots and dashes, so an edit may have them too. */
static const char *env_name(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->native && item->text.length > 0 && CFGMUX_ALL_IN(item, SHELL_NAME "-."))
        return cfgmux_put_item(output, item);
    return sh_name(output, item);
}

static const char *put_newline(cfgmux_output *output, const char *at)
{
    cfgmux_put(output, output->newline.data, output->newline.length);
    return at + 1;
}

static const char *escape(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    (void)item;
    cfgmux_put_escape(output, *at, "\n\r\"$\\`", "nr\"$\\`", "", 0);
    return at + 1;
}

static const char *escape_or_newline(cfgmux_output *output, const cfgmux_item *item, const char *at)
{
    return *at == '\n' ? put_newline(output, at) : escape(output, item, at);
}

/* With `doubles`, a backslash is doubled where python-dotenv would see an escape. */
static const char *single_quoted(cfgmux_output *output, const cfgmux_item *item, bool doubles)
{
    const char *end = cfgmux_item_end(item);
    CFGMUX_PUT(output, "'");
    for (const char *at = item->text.data, *stop; at < end; at = stop + 1) {
        stop = CFGMUX_FIND_IN(at, end, "\n\n\\\\");
        cfgmux_put_part(output, at, stop);
        if (stop < end && *stop == '\n')
            put_newline(output, stop);
        else if (stop < end)
            cfgmux_put(output, "\\\\", doubles && stop[1] == '\\' ? 2 : 1);
    }
    CFGMUX_PUT(output, "'");
    return NULL;
}

static bool holds(cfgmux_text text, const char pair[2])
{
    for (size_t i = 1; i < text.length; i++) {
        if (text.data[i - 1] == pair[0] && text.data[i] == pair[1])
            return true;
    }
    return false;
}

/* Whether what follows the name in ${NAME...} is its end, a default or a pattern. In bash, other
 * forms evaluate text that may hold a command. */
static bool is_plain_expansion(const char *at, const char *end)
{
    while (at < end && CFGMUX_IN(*at, SHELL_NAME))
        at++;
    if (end - at >= 2 && *at == ':')
        return CFGMUX_IN(at[1], "--==++??");
    return at < end && CFGMUX_IN(*at, "}}--==++??##%%");
}

/* It errs on the side of yes, since it does not look at quotes. */
static bool may_run_command(cfgmux_text text)
{
    const char *end = text.data + text.length;
    for (const char *at = text.data; at < end; at++) {
        const int next = at + 1 < end ? (uint8_t)at[1] : 0;
        if (*at == '`' || (next == '(' && CFGMUX_IN(*at, "$$<<>>")))
            return true;
        if (*at == '$' && (next == '[' || (next == '{' && !is_plain_expansion(at + 2, end))))
            return true;
        if (*at == '[' && *text.data == '(')
            return true;
    }
    return holds(text, "\\\n"); /* which could join any of those */
}

static const char *sh_scalar(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->style == CFGMUX_BARE && CFGMUX_ALL_IN(item, INERT))
        return cfgmux_put_item(output, item);
    if (CFGMUX_SOME_IN(item, "\0\0\r\r"))
        return "a value with NUL or CR in it";
    if (item->native && may_run_command(item->text))
        output->note = "a value that could run a command is written as data, so it will not run";
    if (item->style != CFGMUX_QUOTED && !CFGMUX_SOME_IN(item, "''"))
        return single_quoted(output, item, false);
    CFGMUX_PUT_QUOTED(output, item, "\n\n\"\"$$\\\\``", escape_or_newline);
    return NULL;
}

/* ---- env ------------------------------------------------------------------------------------- */

/* Whether a shell could take the value for more than data and variables. It has other rules than
 * python-dotenv for blanks and for backslashes. */
static bool is_unsafe_in_shell(cfgmux_text written)
{
    const char quote = *written.data;
    const bool is_quoted = written.length >= 2 && (quote == '"' || quote == '\'');
    for (size_t i = is_quoted; i + is_quoted < written.length; i++) {
        const char byte = written.data[i];
        if (is_quoted ? byte == quote : !CFGMUX_IN(byte, INERT) && !CFGMUX_IN(byte, "$${{}}"))
            return true;
    }
    return may_run_command(written) || (is_quoted && written.data[written.length - 2] == '\\');
}

/* Whether python-dotenv would fill in a part of it, whatever the quotes. */
static bool has_reference(const cfgmux_item *item)
{
    const char *end = cfgmux_item_end(item);
    while (end > item->text.data && end[-1] != '}')
        end--;
    return holds((cfgmux_text){item->text.data, (size_t)(end - item->text.data)}, "${");
}

/* After nothing at all, python-dotenv would take the comment for the value. */
static bool is_empty_before_comment(const cfgmux_item *item)
{
    const cfgmux_text old = item->replaced;
    return item->text.length == 0 && old.length > 0 &&
           !cfgmux_ends_line(*cfgmux_skip_blanks(old.data + old.length));
}

/* python-dotenv knows no \$, so only single quotes keep a shell from expanding a value. */
static const char *env_scalar(cfgmux_output *output, const cfgmux_item *item)
{
    if (item->style == CFGMUX_BARE && CFGMUX_ALL_IN(item, INERT) && !is_empty_before_comment(item))
        return cfgmux_put_item(output, item);
    if (CFGMUX_SOME_IN(item, "\0\0"))
        return "a value with NUL in it";
    if (item->text.length > 0 && cfgmux_item_end(item)[-1] == '\\')
        return "a value that ends with a backslash, which would hide its closing quote";
    const char *expand = output->option(output, "expand");
    if (!(expand && *expand == 'n') && has_reference(item))
        return "${...} as data, unless --option env.expand=no "
               "says that nothing fills it in" CFGMUX_OPTION_IN_C;

    const bool needs_double = CFGMUX_SOME_IN(item, "''\r\r");
    if (CFGMUX_SOME_IN(item, "$$``"))
        return needs_double ? "a value with '$' or '`' and also a single quote or CR, which has "
                              "no spelling that is safe in a shell"
                            : single_quoted(output, item, true);
    if (!needs_double && item->style != CFGMUX_QUOTED && !holds(item->text, "\\\\"))
        return single_quoted(output, item, true);
    /* A shell knows no \n, so that is only for a value that had it. */
    if (holds(item->replaced, "\\n"))
        CFGMUX_PUT_QUOTED(output, item, "\n\n\r\r\"\"\\\\", escape);
    else
        CFGMUX_PUT_QUOTED(output, item, "\n\n\r\r\"\"\\\\", escape_or_newline);
    return NULL;
}

/* ---- Both ------------------------------------------------------------------------------------ */

/* It errs on the side of yes: a '$' in single quotes counts too, as it does for python-dotenv. In
 * arithmetic, a name needs no '$' of its own. */
static bool refers_to(cfgmux_text written, cfgmux_text name)
{
    const char *end = written.data + written.length;
    bool expands = false;
    for (const char *at = written.data; at < end;) {
        const char *start = at;
        while (at < end && CFGMUX_IN(*at, SHELL_NAME))
            at++;
        const size_t length = (size_t)(at - start);
        if (length == name.length && memcmp(start, name.data, length) == 0 &&
            (expands || holds((cfgmux_text){written.data, (size_t)(start - written.data)}, "((")))
            return true;
        if (length == 0) {
            expands = *at == '$' || (expands && CFGMUX_IN(*at, "{{##!!"));
            at++;
        }
    }
    return false;
}

const cfgmux_spelling sh_spelling = {
    .shape = CFGMUX_FLAT,
    .traits = CFGMUX_TRAILING_COMMENTS,
    .comment_marker = "#",
    .assign = "=",
    .separator = "; ",
    .joiner = "_",
    .name = sh_name,
    .scalar = sh_scalar,
    .must_be_respelled = may_run_command,
    .refers_to = refers_to,
};

/* A conversion puts comments above their line, since after an empty value one would be data. */
const cfgmux_spelling env_spelling = {
    .shape = CFGMUX_FLAT,
    .traits = CFGMUX_TOLERATES_TRAILING,
    .comment_marker = "#",
    .assign = "=",
    .joiner = "_",
    .name = env_name,
    .scalar = env_scalar,
    .must_be_respelled = is_unsafe_in_shell,
    .refers_to = refers_to,
};
