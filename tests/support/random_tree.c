#include "random_tree.h"

const char *const random_formats[RANDOM_FORMAT_COUNT] = {"json", "sc",  "inn",  "gcfg",
                                                         "sini", "ini", "toml", "yaml"};

enum {
    MOST_MEMBERS = 5,
    MOST_DEPTH = 3
};

typedef struct generator {
    random_source *random;
    FILE *out;
    bool wild; /* half of all trees are tame, so that most formats can hold them whole */
} generator;

#define PICK(g, table) (table)[random_below((g)->random, sizeof(table) / sizeof((table)[0]))]

static bool one_in(const generator *g, size_t odds)
{
    return random_below(g->random, odds) == 0;
}

static void put_string(const generator *g)
{
    static const char *const tame[] = {"a", "word", "yes", "42", "1.5", "10k", "::1", "é", "x y"};
    static const char *const wild[] = {
        " ",  "\\t", "\\n", "\\r", "\\\"",     "\\\\",    "\\u0000", "\\u0001", "\\ufeff", "#",
        ";",  "=",   ":",   "{",   "}",        "[",       "]",       "<",       ">>",      "(",
        ".",  "$",   "${",  "`",   "//",       "/*",      "://",     "%",       "-",       "0",
        "e5", "a",   "b",   "😀",   "10.0.0.1", "\\u007f", "null",    "on",      "1",       ","};
    fputc('"', g->out);
    if (!g->wild || one_in(g, 2))
        fputs(PICK(g, tame), g->out);
    for (size_t count = g->wild ? random_below(g->random, 4) : 0; count > 0; count--)
        fputs(PICK(g, wild), g->out);
    fputc('"', g->out);
}

static void put_number(const generator *g)
{
    static const char *const numbers[] = {"0",    "-0",    "7",       "-12",   "1.10",
                                          "1e30", "2E+05", "-2.5e-3", "0.001", "4294967296"};
    fputs(PICK(g, numbers), g->out);
}

static void put_scalar(const generator *g)
{
    static const char *const words[] = {"true", "false", "null"};
    if (one_in(g, 5))
        fputs(words[random_below(g->random, g->wild ? 3 : 2)], g->out);
    else if (one_in(g, 3))
        put_number(g);
    else
        put_string(g);
}

static void put_comment(const generator *g)
{
    static const char *const comments[] = {"a remark", "ends in \\", "*/ }",
                                           "[x]",      "sINI1",      "\"k: v"};
    if (one_in(g, 8))
        fprintf(g->out, " // %s\n", PICK(g, comments));
    else
        fputc('\n', g->out);
}

static void put_group(const generator *g, size_t depth, bool tagged);
static void put_value(const generator *g, size_t depth);

static void put_list(const generator *g, size_t depth, size_t count)
{
    const size_t kind = random_below(g->random, g->wild ? 5 : 4);
    fputc('[', g->out);
    for (size_t i = 0; i < count; i++) {
        if (kind == 0)
            put_number(g);
        else if (kind == 1 || depth >= MOST_DEPTH)
            put_string(g);
        else if (kind < 4)
            put_group(g, depth + 1, kind == 2);
        else
            put_value(g, depth + 1);
        fputs(i + 1 < count ? "," : "", g->out);
        put_comment(g);
    }
    fputc(']', g->out);
}

static void put_value(const generator *g, size_t depth)
{
    if (depth < MOST_DEPTH && one_in(g, depth + 2))
        put_group(g, depth + 1, g->wild && one_in(g, 8));
    else if (depth <= MOST_DEPTH && one_in(g, 4))
        put_list(g, depth, random_below(g->random, 3) + (g->wild ? 0 : 2));
    else
        put_scalar(g);
}

static void put_script(const generator *g)
{
    static const char *const texts[] = {
        "\\tls -l # all\\n", "", "f() {\\n\\t}\\n\\n", "no end", "a\\n}\\n", "a\\rb\\n"};
    fprintf(g->out, "\"" RANDOM_LISTING "\": {\"@text\": \"%s\"},\n",
            texts[random_below(g->random, g->wild ? 6 : 3)]);
}

/* Two groups of one name with another between them, and the @order that says so. */
static void put_interleaved(const generator *g, size_t depth)
{
    fputs("\"peer\": [", g->out);
    put_group(g, depth + 1, one_in(g, 2));
    fputc(',', g->out);
    put_group(g, depth + 1, one_in(g, 2));
    fputs("], \"other\": ", g->out);
    put_value(g, depth + 1);
    fputs(", \"@order\": [\"peer\", \"other\", \"peer\"],\n", g->out);
}

static void put_members(const generator *g, size_t depth)
{
    static const char *const tame[MOST_MEMBERS] = {"a", "b", "port", "max-size", "Main"};
    static const char *const wild[MOST_MEMBERS][5] = {{"a.b", "a.0", "", "a b", "\\ufeffa"},
                                                      {"#a", ";a", "[a", "a=b", "a:"},
                                                      {"@order", "@text", "é", "12", "true"},
                                                      {"$INCLUDE", "include", "a\\nb", "${a}", "}"},
                                                      {"a]", "a] ;", "a\\\\", "a #", "b.a"}};
    for (size_t i = 0; i < MOST_MEMBERS; i++) {
        if (!one_in(g, 2))
            continue;
        fprintf(g->out, "\"%s\": ", g->wild && one_in(g, 5) ? PICK(g, wild[i]) : tame[i]);
        put_value(g, depth);
        fputc(',', g->out);
        put_comment(g);
    }
    if (one_in(g, 12))
        put_script(g);
}

static void put_group(const generator *g, size_t depth, bool tagged)
{
    fputc('{', g->out);
    put_comment(g);
    if (tagged) {
        fputs("\"@tag\": ", g->out);
        if (g->wild && one_in(g, 3))
            put_value(g, MOST_DEPTH);
        else
            fprintf(g->out, "\"t%zu\"", random_below(g->random, 50));
        fputs(",\n", g->out);
    }
    if (depth < MOST_DEPTH && one_in(g, 10))
        put_interleaved(g, depth);
    else
        put_members(g, depth);
    put_comment(g);
    fputc('}', g->out);
}

char *random_tree(random_source *random)
{
    kept_stream text;
    const generator g = {random, open_kept_stream(&text), random_below(random, 2) == 0};
    put_comment(&g);
    put_group(&g, 0, false);
    return close_kept_stream(&text);
}

char *random_text(random_source *random, const char *format)
{
    char *tree = random_tree(random);

    /* In gcfg, a stray marker would make free-form text that RANDOM_LISTING does not name. */
    while (strcmp(format, "gcfg") == 0 && strstr(tree, "\n\"@text\": ")) {
        free(tree);
        tree = random_tree(random);
    }
    cfgmux_doc *doc = load_or_fail("json", tree, CFGMUX_KEEP_LAYOUT);
    char *text = save_or_fail(doc, format, CFGMUX_REWRITE | CFGMUX_LOSSY);
    cfgmux_doc_free(doc);
    free(tree);
    return text;
}
