/* Merging and comparing: a layer that is applied again changes nothing. */
#include "fuzz.h"

#include <cfgmux/merge.h>

static cfgmux_doc *load_layer(cfgmux_text text)
{
    return take_document(&text, CFGMUX_KEEP_LAYOUT | CFGMUX_KEEP_VARIABLES);
}

/* Uses up both documents. NULL if they cannot be merged. */
static cfgmux_doc *merged(cfgmux_doc *lower, cfgmux_doc *upper)
{
    cfgmux_doc *layers[] = {lower, upper}, *doc;
    const cfgmux_status status = reported(cfgmux_merge(layers, 2, &doc, fresh_report()));
    REQUIRE(!layers[0] && !layers[1] && (status == CFGMUX_OK) == (doc != NULL));
    return doc;
}

/* Groups that replace others together come to stand together. */
static cfgmux_status allow_moves(void *user, cfgmux_difference change, const cfgmux_node *a,
                                 const cfgmux_node *b)
{
    (void)user, (void)a, (void)b;
    return change == CFGMUX_MOVED ? CFGMUX_OK : CFGMUX_BAD_VALUE;
}

static void check_merge(cfgmux_text lower, cfgmux_text upper)
{
    cfgmux_doc *once = merged(load_layer(lower), load_layer(upper));
    if (!once)
        return;
    cfgmux_doc *twice = merged(merged(load_layer(lower), load_layer(upper)), load_layer(upper));
    text_free(outline(once, SPELLINGS));
    const cfgmux_text text = save_as("sc", once, CFGMUX_LOSSY);
    text_free(save_as("sc", twice, CFGMUX_LOSSY));
    REQUIRE(twice && !cfgmux_diff(cfgmux_root(once), cfgmux_root(twice), allow_moves, NULL, NULL));
    cfgmux_doc *saved = text.data ? load_as("sc", text, CFGMUX_KEEP_VARIABLES) : NULL;
    REQUIRE(!text.data || saved || message_coded("limit"));
    cfgmux_doc_free(saved);
    text_free(text);
    cfgmux_doc_free(twice);
    cfgmux_doc_free(once);
}

void fuzz_merge(cfgmux_text input)
{
    const cfgmux_text lower = take_part(&input), upper = take_part(&input);
    cfgmux_doc *a = load_layer(lower), *b = load_layer(upper);
    if (a && b) {
        REQUIRE(count_differences(a, a) == 0);
        REQUIRE((count_differences(a, b) == 0) == (count_differences(b, a) == 0));
        check_merge(lower, upper);
    }
    cfgmux_doc_free(a);
    cfgmux_doc_free(b);
}
