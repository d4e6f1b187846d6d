/* The typos that all formats share: hints for an error, and warnings for text that still reads. */
#include "load/typo_hints.h"

#include "base/slice.h"
#include "text/utf8.h"

#include <cfgmux/spelling.h>

enum {
    FURTHEST_LOOK_BACK = 400
};

typedef struct typo {
    uint16_t first, last;
    bool unseen; /* an editor shows it as a blank, or not at all */
    const char *what, *remedy;
} typo;

static const char use_space[] = "write an ordinary space", use_hyphen[] = "write -";

static const typo typos[] = {
    {0x2018, 0x201f, false, "a curly quote", "write the straight one, \""},
    {0x00a0, 0x00a0, true, "a no-break space (U+00A0)", use_space},
    {0x202f, 0x202f, true, "a no-break space (U+202F)", use_space},
    {0x2000, 0x200a, true, "a typographic space", use_space},
    {0x3000, 0x3000, true, "an ideographic space (U+3000)", use_space},
    {0x200b, 0x200b, true, "a zero-width space (U+200B)", "delete it"},
    {0x200c, 0x200f, false, "an invisible character", "delete it"},
    {0xfeff, 0xfeff, true, "a byte-order mark (U+FEFF)", "delete it"},
    {0x2010, 0x2015, false, "a typographic dash", use_hyphen},
    {0x2212, 0x2212, false, "a typographic minus (U+2212)", use_hyphen},
    {0x001a, 0x001a, false, "a DOS end-of-file mark (Ctrl-Z)", "delete it"},
    {'\'', '\'', false, "single quotes", "they make no string here, so write double quotes"},
};

static const typo *const curly_quote = &typos[0], *const single_quote = &typos[COUNT_OF(typos) - 1];

/* Which typo the character at `at` is, if any. The text is padded. */
static const typo *typo_at(const char *at)
{
    uint32_t code_point = 0;
    utf8_decode((cfgmux_text){at, 4}, &code_point);
    for (size_t i = 0; i < COUNT_OF(typos); i++) {
        if (code_point >= typos[i].first && code_point <= typos[i].last)
            return &typos[i];
    }
    return NULL;
}

/* ---- Hints ----------------------------------------------------------------------------------- */

/* Gives a hint if `at` is where another dialect would start a comment. */
static bool hint_at_comment(cfgmux_reader *reader, const char *at)
{
    const cfgmux_spelling *spelling = source_spelling(reader->source);
    const char *marker = spelling ? spelling->comment_marker : NULL;
    if (!marker || *marker == *at || !(*at == '#' || CFGMUX_AT(at, "//") || CFGMUX_AT(at, "/*")))
        return false;
    cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "a comment starts with '%.*s'",
                    (int)strcspn(marker, " "), marker);
    return true;
}

bool typo_hint(cfgmux_reader *reader, const char *at, const char *end)
{
    const char *line = at;
    while (line > reader->text && at - line < FURTHEST_LOOK_BACK && !cfgmux_is_newline(line[-1]))
        line--;
    if (hint_at_comment(reader, at) || hint_at_comment(reader, cfgmux_skip_blanks(line)))
        return true;
    bool quoted = false;
    for (const char *next = line; next < end; next++) {
        const char *before = next > line ? next - 1 : "";
        quoted ^= *next == '"' && *before != '\\';
        const typo *found = quoted ? NULL : typo_at(next);
        if (found == single_quote && reader->traits & CFGMUX_SINGLE_QUOTES)
            return false; /* what follows may be inside a string */
        if (found && (found != single_quote || !cfgmux_is_letter(*before))) {
            cfgmux_read_say(reader, CFGMUX_NOTE, NULL, "the line has %s; %s", found->what,
                            found->remedy);
            return true;
        }
    }
    return false;
}

/* ---- Warnings -------------------------------------------------------------------------------- */

/* An unseen character at either end of `text`, or if `quotes_count` a pair of wrong quotes. */
static const typo *typo_at_ends(cfgmux_text text, bool quotes_count)
{
    const char *last = text.data + text.length - 1;
    if (text.length == 0 || (((*text.data | *last) & 0x80) == 0 && *last != '\''))
        return NULL;
    while (last > text.data && utf8_is_continuation(*last))
        last--;
    const typo *opening = typo_at(text.data), *closing = typo_at(last);
    if (opening && opening->unseen)
        return opening;
    const bool quotes = quotes_count && opening == closing && last > text.data &&
                        (closing == curly_quote || closing == single_quote);
    return closing && (closing->unseen || quotes) ? closing : NULL;
}

static bool warn(cfgmux_reader *reader, const cfgmux_node *node, uint32_t offset, const char *part,
                 const char *what, const char *remedy)
{
    const place where = {.source = node_source(node), .offset = offset};
    if (reader_admits(reader, CFGMUX_OK, where))
        report_say(reader->report, CFGMUX_WARNING, "suspect", where,
                   "found %s, read as part of the %s; %s", what, part, remedy);
    return true;
}

/* Whether the name lies in the file with no quote before it. */
static bool has_bare_name(const cfgmux_node *node)
{
    return node_name(node).data == node_source(node)->text + node_offset(node);
}

static bool check_name(cfgmux_reader *reader, const cfgmux_node *node)
{
    const cfgmux_text name = node_name(node);
    const typo *found = typo_at_ends(name, false);
    for (size_t i = 0; !found && i < name.length; i++)
        found = name.data[i] == '\xc2' ? typo_at(name.data + i) : NULL;
    return found && warn(reader, node, node_offset(node), "name", found->what, found->remedy);
}

static void check_value(cfgmux_reader *reader, const cfgmux_node *node, bool thorough)
{
    const cfgmux_spelling *spelling = source_spelling(node_source(node));
    const bool typed = spelling && spelling->traits & CFGMUX_HAS_TYPES;
    const cfgmux_text text = node_text(node);
    const uint32_t offset = node_value_offset(node);
    if (text.data != node_source(node)->text + offset || text.length == 0)
        return;
    const typo *found = typo_at_ends(text, thorough || (typed && *text.data != '\''));
    /* A reader that marks doubtful text has spoken of its single quotes and commas. */
    const bool is_unreported = typed && !node_source(node)->doubts;
    if (found && (found != single_quote || is_unreported))
        warn(reader, node, offset, "value", found->what, found->remedy);
    else if (thorough && is_unreported && node->parent->kind == CFGMUX_LIST &&
             text.data[text.length - 1] == ',')
        warn(reader, node, offset, "value", "a comma", "delete it, or quote the value");
    else if (thorough && typed && *text.data == '=')
        warn(reader, node, offset, "value", "'='", "delete it, or quote the value");
}

void typo_warn(cfgmux_reader *reader)
{
    const bool thorough = reader->options->flags & CFGMUX_KEEP_GOING;
    const cfgmux_node *root = reader->doc->root;
    const source *from = &reader->doc->main;
    while (from && !from->beyond_ascii && !thorough)
        from = from->next;
    for (const cfgmux_node *node = root; from && (node = node_walk(root, node));) {
        const cfgmux_node *value = node->kind == CFGMUX_GROUP ? node_own_tag(node) : node;
        if (has_bare_name(node) && check_name(reader, node))
            continue;
        if (value && value->kind == CFGMUX_STRING && node_source(value)->format)
            check_value(reader, value, thorough);
    }
}
