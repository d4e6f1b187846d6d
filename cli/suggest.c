/* "Did you mean" for commands and flags. */
#include "frame.h"

#include <string.h>

enum {
    LONGEST_WORD = 31
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* How many letters must be added, dropped, changed or swapped to turn one word into the other. */
static size_t edit_distance(cfgmux_text a, cfgmux_text b)
{
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t j = 0; j <= b.length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + (a.data[i - 1] != b.data[j - 1]));
            if (i > 1 && j > 1 && a.data[i - 1] == b.data[j - 2] && a.data[i - 2] == b.data[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a.length][b.length];
}

void suggestion_offer(suggestion *search, const char *name)
{
    const cfgmux_text word = search->word, offered = {name, strlen(name)};
    if (word.length > LONGEST_WORD || offered.length > LONGEST_WORD)
        return;
    const size_t letters = word.length - strspn(word.data, "-");
    const bool abbreviates = letters >= 3 && strncmp(name, word.data, word.length) == 0;
    const size_t distance = abbreviates ? 0 : edit_distance(word, offered);
    if (distance <= (letters + 1) / 3 && (!search->best || distance < search->distance)) {
        search->best = name;
        search->distance = distance;
    }
}
