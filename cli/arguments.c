/* Splitting the arguments into a command, its flags and its operands. */
#include "frame.h"

#include <cfgmux/scan.h>

#include <stdlib.h>

/* "-" is a file, and "-5" or "-.5" a value. So is "-0", but for a command that has that flag. */
static bool is_flag(const invocation *call, const char *word)
{
    if (strcmp(word, "-0") == 0)
        return call->command && command_takes(call->command, FLAG_NUL);
    return word[0] == '-' && word[1] != '\0' && word[1] != '.' && !cfgmux_is_digit(word[1]);
}

static cfgmux_status unknown(const invocation *call, const char *what, const suggestion *search)
{
    const int length = (int)search->word.length;
    if (!search->best)
        return FAIL(call, CFGMUX_USAGE, "unknown %s '%.*s'", what, length, search->word.data);
    return FAIL(call, CFGMUX_USAGE, "unknown %s '%.*s'; did you mean '%s'?", what, length,
                search->word.data, search->best);
}

static cfgmux_status take_command(invocation *call, const char *word)
{
    if (strcmp(word, "help") == 0) {
        call->values[FLAG_HELP] = "";
        return CFGMUX_OK;
    }
    suggestion search = {.word = {word, strlen(word)}};
    for (const command *const *known = commands; *known; known++) {
        if (strcmp(word, (*known)->name) == 0) {
            call->command = *known;
            return CFGMUX_OK;
        }
        suggestion_offer(&search, (*known)->name);
    }
    return unknown(call, "command", &search);
}

static bool spells(const flag_spelling *spelling, cfgmux_text name)
{
    if (name.data[1] != '-')
        return name.data[1] == spelling->letter;
    return strncmp(spelling->name, name.data, name.length) == 0 && !spelling->name[name.length];
}

static cfgmux_status find_flag(const invocation *call, cfgmux_text name, flag *found)
{
    suggestion search = {.word = name};
    for (flag which = 0; which < FLAG_COUNT; which++) {
        if (spells(&flag_spellings[which], name)) {
            *found = which;
            return CFGMUX_OK;
        }
        if (!call->command || command_takes(call->command, which))
            suggestion_offer(&search, flag_spellings[which].name);
    }
    const cfgmux_status status = unknown(call, "option", &search);
    if (!search.best && call->command && call->operand_count < call->command->least)
        cfgmux_report_add(call->report, CFGMUX_NOTE, NULL, "if it is an operand, put -- before it");
    return status;
}

/* Takes the flag at *next with its value, which is in the same word or in the one after. */
static cfgmux_status take_flag(invocation *call, char *const **next)
{
    const char *word = **next;
    const bool is_long = word[1] == '-';
    const cfgmux_text name = {word, is_long ? strcspn(word, "=") : 2};
    flag which = FLAG_HELP;
    const cfgmux_status status = find_flag(call, name, &which);
    if (status)
        return status;

    const flag_spelling *spelling = &flag_spellings[which];
    const char *value = word + name.length;
    if (*value && !spelling->value)
        return FAIL(call, CFGMUX_USAGE, "found '%s', but %s takes no value", word, spelling->name);
    if (*value)
        value += *value == '=';
    else if (spelling->value)
        value = *++*next;
    if (spelling->value && (!value || (!*value && which != FLAG_DEFAULT)))
        return FAIL(call, CFGMUX_USAGE, "expected %s after %s", spelling->value, word);
    /* To let the last win would drop a check, or a format, in silence. */
    if ((which == FLAG_SCHEMA || which == FLAG_GRAMMAR) && call->values[which])
        return FAIL(call, CFGMUX_USAGE, "%s can be given only once", spelling->name);
    call->values[which] = value;
    call->given[call->given_count++] = (given_flag){which, value};
    return CFGMUX_OK;
}

static size_t readers_of_standard_input(const invocation *call)
{
    const command *chosen = call->command;

    size_t count = call->operand_count == 0 && chosen == &convert_command;
    for (size_t i = 0; i < call->operand_count && (i == 0 || chosen->takes_files); i++)
        count += is_standard_stream(call->operands[i]);
    for (size_t i = 0; i < call->given_count; i++) {
        const flag which = call->given[i].which;
        if (which == FLAG_LAYER || which == FLAG_SCHEMA || which == FLAG_GRAMMAR)
            count += is_standard_stream(call->given[i].value);
    }
    return count;
}

static cfgmux_status check_against_command(const invocation *call)
{
    const command *chosen = call->command;
    if (!chosen)
        return FAIL(call, CFGMUX_USAGE, "expected a command");
    for (size_t i = 0; i < call->given_count; i++) {
        const flag which = call->given[i].which;
        if (!command_takes(chosen, which))
            return FAIL(call, CFGMUX_USAGE, "%s does not take the option %s%s", chosen->name,
                        flag_spellings[which].name,
                        call->operand_count < chosen->least
                            ? "; put -- before an operand that starts with -"
                            : "");
    }
    if (call->operand_count > chosen->most)
        return FAIL(call, CFGMUX_USAGE, "'%s' is one operand too many; usage: cfgmux %s %s",
                    call->operands[chosen->most], chosen->name, chosen->synopsis);
    if (call->operand_count < chosen->least)
        return FAIL(call, CFGMUX_USAGE, "an operand is missing; usage: cfgmux %s %s", chosen->name,
                    chosen->synopsis);
    if (call->values[FLAG_BYTES] && !call->values[FLAG_GRAMMAR] &&
        command_takes(chosen, FLAG_GRAMMAR))
        return FAIL(call, CFGMUX_USAGE, "--bytes needs --grammar");
    if (readers_of_standard_input(call) > 1)
        return FAIL(call, CFGMUX_USAGE, "only one of the files can be standard input");
    return CFGMUX_OK;
}

cfgmux_status parse_arguments(invocation *call, char *const *words, size_t count)
{
    call->operands = (const char **)calloc(count + 1, sizeof *call->operands);
    call->given = calloc(count, sizeof *call->given);
    if (!call->operands || !call->given)
        return out_of_memory(call);

    bool flags_ended = false;
    cfgmux_status status = CFGMUX_OK;
    for (char *const *next = words; !status && *next; next++) {
        if (!flags_ended && strcmp(*next, "--") == 0)
            flags_ended = true;
        else if (!flags_ended && is_flag(call, *next))
            status = take_flag(call, &next);
        else if (!call->command)
            status = take_command(call, *next);
        else
            call->operands[call->operand_count++] = *next;
    }
    return status || call->values[FLAG_HELP] ? status : check_against_command(call);
}
