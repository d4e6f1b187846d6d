/* The syntax of case files. */
#include "runner.h"

static void add_escape(step *to, const char **at, unsigned long round)
{
    static const char letters[] = "nrts0\\";
    static const char meanings[] = "\n\r\t \0\\";
    char letter = *(*at)++;
    const char *known = letter ? strchr(letters, letter) : NULL;
    if (known) {
        bytes_add(&to->text, &meanings[known - letters], 1);
    } else if (letter == '#') {
        char number[24];
        snprintf(number, sizeof number, "%lu", round);
        bytes_add_string(&to->text, number);
    } else if (letter == 'x' && strspn(*at, "0123456789abcdefABCDEF") >= 2) {
        const char digits[] = {(*at)[0], (*at)[1], '\0'};
        char byte = (char)strtoul(digits, NULL, 16);
        bytes_add(&to->text, &byte, 1);
        *at += 2;
    } else {
        FAIL_AT(to->where, "unknown escape \\%c", letter ? letter : ' ');
    }
}

static const char *after_blank(const char *text)
{
    return *text == ' ' ? text + 1 : text;
}

static void add_escaped(step *to, const char *text, unsigned long rounds)
{
    for (unsigned long round = 0; round < rounds; round++)
        for (const char *at = after_blank(text); *at;) {
            if (*at++ == '\\')
                add_escape(to, &at, round);
            else
                bytes_add(&to->text, at - 1, 1);
        }
}

static void add_line(step *to, const char *text)
{
    bytes_add_string(&to->text, after_blank(text));
    bytes_add_string(&to->text, "\n");
}

/* False if the line is no piece of text. */
static bool add_piece(step *to, const char *line)
{
    if (*line == '|') {
        add_line(to, line + 1);
    } else if (*line == '=') {
        add_escaped(to, line + 1, 1);
    } else if (*line == '*') {
        char *text;
        unsigned long rounds = strtoul(line + 1, &text, 10);
        add_escaped(to, text, rounds);
    } else {
        return false;
    }
    return true;
}

/* Splits "word argument: text". All that follows "$" is its argument. */
static void parse_head(step *head)
{
    char *colon = *head->word == '$' ? NULL : strchr(head->word, ':');
    if (colon) {
        *colon = '\0';
        if (colon[1] == '=')
            add_escaped(head, colon + 2, 1);
        else if (colon[1])
            add_line(head, colon + 1);
    }
    char *blank = strchr(head->word, ' ');
    if (blank) {
        *blank = '\0';
        head->argument = blank + 1;
    }
}

bool next_step(const char *file, lines source, size_t *next, step *result)
{
    while (*next < source.count && (!*source.at[*next] || *source.at[*next] == '#'))
        ++*next;
    if (*next == source.count || starts_with(source.at[*next], "case "))
        return false;

    *result = (step){{file, *next + 1}, strdup(source.at[*next]), "", {0}};
    bytes_add_string(&result->text, "");
    parse_head(result);
    do
        ++*next;
    while (*next < source.count && add_piece(result, source.at[*next]));
    return true;
}

void step_free(step *done)
{
    free(done->word);
    bytes_free(&done->text);
}
