/* --help, made from the tables of commands and flags. */
#include "frame.h"

void print_overview(FILE *stream)
{
    fputs("usage: cfgmux COMMAND [OPTION...] [OPERAND...]\n"
          "       cfgmux --help | --version\n"
          "\n"
          "Reads, queries, converts and edits configuration files of several dialects.\n"
          "\n"
          "Commands:\n",
          stream);
    for (const command *const *known = commands; *known; known++)
        fprintf(stream, "  %-9s %s\n", (*known)->name, (*known)->summary);
    fputs("\n"
          "'cfgmux COMMAND --help' lists a command's options. They go before or after the\n"
          "operands, and '--' ends them. The file '-' is standard input.\n"
          "\n"
          "Exit status: 0 success, 1 bad input or a refusal, 2 wrong usage, 3 the path\n"
          "matches nothing.\n",
          stream);
}

static void print_flag(const flag_spelling *spelling)
{
    enum {
        HELP_COLUMN = 28
    };
    int width = spelling->letter ? printf("  -%c, ", spelling->letter) : printf("      ");
    width += printf("%s %s", spelling->name, spelling->value ? spelling->value : "");
    printf("%*s %s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 0, "", spelling->help);
}

/* Those from `first` up to `end` that the command takes, under a title if there are any. */
static void print_flags(const command *subject, const char *title, flag first, flag end)
{
    for (flag which = first; which < end; which++) {
        if (!command_takes(subject, which))
            continue;
        if (title)
            printf("\n%s:\n", title);
        title = NULL;
        print_flag(&flag_spellings[which]);
    }
}

void print_command_help(const command *subject)
{
    printf("usage: cfgmux %s %s\n\n%s", subject->name, subject->synopsis, subject->details);
    print_flags(subject, "Options", 0, FLAG_LAYER);
    print_flags(subject, "Layers, the later over the earlier", FLAG_LAYER, FLAG_FROM);
    print_flags(subject, "Reading", FLAG_FROM, FLAG_MAX_INPUT);
    print_flags(subject, "Limits (N may end with K, M or G)", FLAG_MAX_INPUT, FLAG_COUNT);
}
