/* Checks the transcripts and the C excerpts in a page of the manual. */
#include "runner.h"

#include <sys/stat.h>

/* ---- Blocks and patterns ---- */

static size_t indent_of(const char *line)
{
    return strspn(line, " \t");
}

/* Finds the next block fenced as `language`, from line *next on, and removes its indentation. */
static bool next_block(lines page, const char *language, size_t *next, lines *block)
{
    while (*next < page.count) {
        const char *fence = page.at[(*next)++];
        size_t indent = indent_of(fence);
        if (!starts_with(fence + indent, "```"))
            continue;
        *block = (lines){page.at + *next, 0};
        for (char *line; (line = page.at[(*next)++]) && !starts_with(line + indent_of(line), "```");
             block->count++)
            if (indent_of(line) >= indent)
                memmove(line, line + indent, strlen(line + indent) + 1);
        if (strcmp(fence + indent + 3, language) == 0)
            return true;
    }
    return false;
}

static lines lines_from(lines list, size_t first)
{
    return (lines){list.at + first, list.count - first};
}

static bool is_ellipsis(const char *line)
{
    line += indent_of(line);
    return strcmp(line, "...") == 0 || strcmp(line, "/* ... */") == 0;
}

static bool matches(lines pattern, lines text)
{
    if (pattern.count == 0)
        return text.count == 0;
    if (is_ellipsis(pattern.at[0]) && matches(lines_from(pattern, 1), text))
        return true;
    if (text.count == 0)
        return false;
    if (is_ellipsis(pattern.at[0]))
        return matches(pattern, lines_from(text, 1));
    return strcmp(pattern.at[0], text.at[0]) == 0 &&
           matches(lines_from(pattern, 1), lines_from(text, 1));
}

/* ---- Transcripts ---- */

static bool is_prompt(const char *line)
{
    return starts_with(line, "$ ");
}

/* A page cannot show a CR, so the one that ends a line is dropped. */
static lines shown_lines(bytes output)
{
    lines shown = lines_of(output);
    for (size_t i = 0; i < shown.count; i++) {
        size_t length = strlen(shown.at[i]);
        if (length > 0 && shown.at[i][length - 1] == '\r')
            shown.at[i][length - 1] = '\0';
    }
    return shown;
}

/* Runs the command that opens `entry`, whose other lines are its output. Returns its status. */
static int replay(place where, lines entry, int last_status)
{
    char preamble[64];
    snprintf(preamble, sizeof preamble, "exec 2>&1; (exit %d); ", last_status);
    bytes script = {0};
    bytes_add_string(&script, preamble);
    bytes_add_string(&script, entry.at[0] + strlen("$ "));
    size_t used = 1;
    while (script.data[script.length - 1] == '\\' && used < entry.count) {
        bytes_add_string(&script, "\n");
        bytes_add_string(&script, entry.at[used++]);
    }

    outcome result = run_command(where, script.data, (bytes){0});
    lines shown = shown_lines(result.out);
    bool silent_failure = result.status > 3 && shown.count == 0;
    if (silent_failure || !matches(lines_from(entry, used), shown))
        FAIL_AT(where, "%s\nended with status %d, and printed\n%.3000s", entry.at[0], result.status,
                result.out.data);
    lines_free(&shown);
    outcome_free(&result);
    bytes_free(&script);
    return result.status;
}

/* The copy also stands in for the project's top folder. */
static void enter_examples(place where)
{
    enter_scratch_folder();
    copy_examples(where);
    write_file("cli/run", "#!/bin/sh\nexec cfgmux \"$@\"\n");
    ck_assert_int_eq(chmod("cli/run", 0755), 0);
    outcome link = run_command(where, "mkdir docs && ln -s .. docs/examples", (bytes){0});
    ck_assert_int_eq(link.status, 0);
    outcome_free(&link);
}

void check_transcripts(const char *page)
{
    lines source = lines_of_file(page);
    enter_examples((place){page, 1});
    lines block;
    int status = 0;
    for (size_t next = 0; next_block(source, "console", &next, &block);)
        while (block.count > 0) {
            place where = {page, (size_t)(block.at - source.at) + 1};
            if (!is_prompt(block.at[0]))
                FAIL_AT(where, "a transcript starts with \"$ \", not with \"%s\"", block.at[0]);
            lines entry = {block.at, 1};
            while (entry.count < block.count && !is_prompt(block.at[entry.count]))
                entry.count++;
            status = replay(where, entry, status);
            block = lines_from(block, entry.count);
        }
    lines_free(&source);
}

/* ---- Excerpts ---- */

/* Appends the words of the code with a blank after each, so that its layout does not count. */
static void add_words(bytes *to, const char *code)
{
    while (*(code += strspn(code, " \t\n"))) {
        size_t length = strcspn(code, " \t\n");
        if (!starts_with(code, "CFGMUX_API")) {
            bytes_add(to, code, length);
            bytes_add_string(to, " ");
        }
        code += length;
    }
}

/* Each run of lines between ellipses must come after the one before it. */
static bool is_excerpt(lines block, const char *path)
{
    bytes code = bytes_of_file(path);
    bytes words = {0};
    bytes_add_string(&words, "");
    add_words(&words, code.data);
    const char *rest = words.data;
    for (size_t i = 0; rest && i < block.count; i++) {
        bytes run = {0};
        for (; i < block.count && !is_ellipsis(block.at[i]); i++)
            add_words(&run, block.at[i]);
        if (run.data && (rest = strstr(rest, run.data)))
            rest += run.length;
        bytes_free(&run);
    }
    bool found = rest != NULL;
    bytes_free(&words);
    bytes_free(&code);
    return found;
}

void check_excerpts(const char *page)
{
    lines source = lines_of_file(page);
    enter_scratch_folder();
    outcome listing = run_command((place){page, 1},
                                  "find \"$CFGMUX_TEST_SOURCE/docs/examples\" "
                                  "\"$CFGMUX_TEST_SOURCE/include\" -name '*.[ch]'",
                                  (bytes){0});
    lines files = lines_of(listing.out);
    lines block;
    for (size_t next = 0; next_block(source, "c", &next, &block);) {
        size_t i = 0;
        while (i < files.count && !is_excerpt(block, files.at[i]))
            i++;
        place where = {page, (size_t)(block.at - source.at)};
        if (i == files.count)
            FAIL_AT(where, "this block is in no file under %s", "docs/examples or include");
    }
    lines_free(&files);
    outcome_free(&listing);
    lines_free(&source);
}
