#include "base/fold.h"

#include <cfgmux/format.h>
#include <cfgmux/scan.h>

enum {
    NO_BYTE = -1
};

/* Takes the next byte that counts off `rest`, in its folded form. */
static int take_folded(cfgmux_text *rest, unsigned folding)
{
    while (rest->length > 0) {
        const char byte = *rest->data++;
        rest->length--;
        if (folding & CFGMUX_FOLD_DASHES && byte == '-')
            return '_';
        if (!(folding & CFGMUX_FOLD_BLANKS && cfgmux_is_blank(byte)))
            return (uint8_t)(folding & CFGMUX_FOLD_CASE ? ascii_lower(byte) : byte);
    }
    return NO_BYTE;
}

bool folded_equal(cfgmux_text a, cfgmux_text b, unsigned folding)
{
    for (int byte; (byte = take_folded(&a, folding)) == take_folded(&b, folding);) {
        if (byte == NO_BYTE)
            return true;
    }
    return false;
}

uint64_t folded_hash(const hash_key *key, uint64_t seed, cfgmux_text name, unsigned folding)
{
    char part[32];
    size_t length = 0;
    for (int byte; (byte = take_folded(&name, folding)) != NO_BYTE; part[length++] = (char)byte) {
        if (length == sizeof part) {
            seed = hash_text(key, seed, (cfgmux_text){part, length});
            length = 0;
        }
    }
    return hash_text(key, seed, (cfgmux_text){part, length});
}
