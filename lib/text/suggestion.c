#include "text/suggestion.h"

#include "base/slice.h"

enum {
    LONGEST_WORD = 63
};

static void lower_to(uint8_t *cost, unsigned other)
{
    if (other < *cost)
        *cost = (uint8_t)other;
}

static bool same_letter(char a, char b)
{
    return ascii_lower(a) == ascii_lower(b);
}

/* The Damerau-Levenshtein distance in any case, from the last three rows of its table. */
size_t cfgmux_edit_distance(cfgmux_text a, cfgmux_text b)
{
    if (a.length > LONGEST_WORD || b.length > LONGEST_WORD)
        return SIZE_MAX;
    uint8_t rows[3][LONGEST_WORD + 1] = {{0}};
    for (size_t j = 0; j <= b.length; j++)
        rows[0][j] = (uint8_t)j;
    for (size_t i = 0; i < a.length; i++) {
        const uint8_t *older = rows[(i + 2) % 3];
        const uint8_t *old = rows[i % 3];
        uint8_t *row = rows[(i + 1) % 3];
        row[0] = (uint8_t)(i + 1);
        for (size_t j = 0; j < b.length; j++) {
            row[j + 1] = (uint8_t)(old[j] + !same_letter(a.data[i], b.data[j]));
            lower_to(&row[j + 1], old[j + 1] + 1U);
            lower_to(&row[j + 1], row[j] + 1U);
            if (i > 0 && j > 0 && same_letter(a.data[i], b.data[j - 1]) &&
                same_letter(a.data[i - 1], b.data[j]))
                lower_to(&row[j + 1], older[j - 1] + 1U);
        }
    }
    return rows[a.length % 3][b.length];
}

void suggestion_offer(suggestion *search, cfgmux_text candidate)
{
    const size_t distance = cfgmux_edit_distance(search->word, candidate);
    const size_t longer =
        candidate.length > search->word.length ? candidate.length : search->word.length;
    if (distance <= longer / 2 && (!search->best.data || distance < search->distance)) {
        search->best = candidate;
        search->distance = distance;
    }
}
