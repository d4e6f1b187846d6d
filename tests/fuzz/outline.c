/* Comparing trees through the calls that walk them, and so without the library's own comparisons.
 */
#include "fuzz.h"

#include <cfgmux/merge.h>

static void put_text(FILE *out, cfgmux_text text)
{
    fprintf(out, " %zu:", text.length);
    if (text.length > 0)
        fwrite(text.data, 1, text.length, out);
}

static void put_value(FILE *out, const cfgmux_node *node, detail level)
{
    const cfgmux_kind kind = cfgmux_kind_of(node);
    bool truth = false;
    double number = 0;
    if (level == VALUES && kind == CFGMUX_BOOL) {
        REQUIRE(!cfgmux_get_bool(node, NULL, &truth, NULL));
        fputs(truth ? " true" : " false", out);
    } else if (level == VALUES && (kind == CFGMUX_INT || kind == CFGMUX_REAL)) {
        const bool fits = !cfgmux_get_real(node, NULL, &number, NULL);
        fprintf(out, fits ? " %.17g" : " huge", number + 0.0);
    } else {
        fprintf(out, " kind %d", (int)kind);
        if (kind != CFGMUX_NULL)
            put_text(out, cfgmux_text_of(node));
    }
}

static void put_node(FILE *out, const cfgmux_node *node, detail level)
{
    put_text(out, cfgmux_name_of(node));
    put_value(out, node, level);
    if (level == POSITIONS) {
        const cfgmux_position position = cfgmux_position_of(node);
        REQUIRE(position.line > 0 && position.column > 0);
        fprintf(out, " at %zu:%zu", position.line, position.column);
    }
    fprintf(out, " of %zu\n", cfgmux_count(node));
    const cfgmux_node *tag = cfgmux_tag(node);
    size_t count = 0;
    for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child)) {
        REQUIRE(cfgmux_parent(child) == node);
        put_node(out, child, level);
        tag = child == tag ? NULL : tag;
        count++;
    }
    REQUIRE(count == cfgmux_count(node));
    if (tag) {
        fputs(" tag", out);
        put_node(out, tag, level);
    }
}

cfgmux_text outline(const cfgmux_doc *doc, detail level)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    REQUIRE(out);
    put_node(out, cfgmux_root(doc), level);
    fclose(out);
    return (cfgmux_text){text, length};
}

bool same_tree(const cfgmux_doc *a, const cfgmux_doc *b, detail level)
{
    const cfgmux_text first = outline(a, level), second = outline(b, level);
    const bool same = same_text(first, second);
    if (!same) {
        trace("one tree", first);
        trace("the other", second);
    }
    text_free(first);
    text_free(second);
    return same;
}

static cfgmux_status count_one(void *count, cfgmux_difference difference, const cfgmux_node *a,
                               const cfgmux_node *b)
{
    REQUIRE(!a == (difference == CFGMUX_ADDED) && !b == (difference == CFGMUX_REMOVED));
    ++*(size_t *)count;
    return CFGMUX_OK;
}

size_t count_differences(const cfgmux_doc *a, const cfgmux_doc *b)
{
    size_t count = 0;
    REQUIRE(!cfgmux_diff(cfgmux_root(a), cfgmux_root(b), count_one, &count, NULL));
    return count;
}

/* An sINI section that loses its first keys moves to its next header, and a TOML table follows the
 * values beside it, so order cannot count. */
bool is_saved_form(const cfgmux_doc *saved, const cfgmux_doc *doc)
{
    if (strcmp(cfgmux_doc_format(doc), "sini") == 0 || strcmp(cfgmux_doc_format(doc), "toml") == 0)
        return count_differences(saved, doc) == 0;

    /* Nor where YAML merges keys. And the last of several documents becomes the root. */
    if (strcmp(cfgmux_doc_format(doc), "yaml") == 0) {
        const cfgmux_node *root = cfgmux_root(doc), *read = cfgmux_root(saved);
        size_t count = 0;
        if (cfgmux_kind_of(root) == CFGMUX_LIST && cfgmux_count(root) <= 1 &&
            count_differences(saved, doc) > 0)
            root = cfgmux_first(root);
        return root ? !cfgmux_diff(read, root, count_one, &count, NULL) && count == 0
                    : cfgmux_count(read) == 0;
    }
    return same_tree(saved, doc, SPELLINGS);
}
