/* "Did you mean" for commands and flags. */
#include "frame.h"

#include <string.h>

void suggestion_offer(suggestion *search, const char *name)
{
    const cfgmux_text word = search->word, offered = {name, strlen(name)};

    const size_t letters = word.length - strspn(word.data, "-");
    const bool abbreviates = letters >= 3 && strncmp(name, word.data, word.length) == 0;
    const size_t distance = abbreviates ? 0 : cfgmux_edit_distance(word, offered);
    if (distance <= (letters + 1) / 3 && (!search->best || distance < search->distance)) {
        search->best = name;
        search->distance = distance;
    }
}
