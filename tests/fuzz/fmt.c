/* Tidying: it keeps every value and comment, and a second run changes nothing. */
#include "fuzz.h"

#include <cfgmux/edit.h>

#include <ctype.h>

/* A measure that markers, blanks and the node that a comment belongs to do not affect. */
static size_t letters_in_comments(const cfgmux_node *node)
{
    size_t count = 0;
    for (int place = CFGMUX_BEFORE; place <= CFGMUX_AT_END; place++) {
        const cfgmux_text comment = cfgmux_comment_of(node, (cfgmux_comment_place)place);
        for (size_t i = 0; i < comment.length; i++)
            count += isalpha((uint8_t)comment.data[i]) != 0;
    }
    for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child))
        count += letters_in_comments(child);
    return count;
}

void fuzz_fmt(cfgmux_text input)
{
    const unsigned flags = CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES;
    cfgmux_doc *doc = take_document(&input, flags);
    if (!doc)
        return;
    const cfgmux_text once = save_as(NULL, doc, CFGMUX_TIDY);
    if (!once.data && cfgmux_doc_certainty(doc) != CFGMUX_KNOWN) {
        cfgmux_doc_free(doc);
        return;
    }
    REQUIRE(once.data);
    cfgmux_doc *tidy = load_as(cfgmux_doc_format(doc), once, flags);
    REQUIRE(tidy && same_tree(doc, tidy, SPELLINGS));
    REQUIRE(letters_in_comments(cfgmux_root(tidy)) == letters_in_comments(cfgmux_root(doc)));

    /* A guess keeps more of the layout, so the second run must be one too. */
    if (cfgmux_doc_certainty(doc) != CFGMUX_KNOWN) {
        cfgmux_doc_free(tidy);
        REQUIRE((tidy = load_as(NULL, once, flags)));
    }
    const cfgmux_text twice = save_as(NULL, tidy, CFGMUX_TIDY);
    /* The signs of a foreign file depend on its layout, so a guess may be refused only now. */
    REQUIRE(twice.data ? same_text(once, twice) : cfgmux_doc_certainty(tidy) != CFGMUX_KNOWN);
    text_free(once);
    text_free(twice);
    cfgmux_doc_free(tidy);
    cfgmux_doc_free(doc);
}
