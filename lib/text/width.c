#include "text/width.h"

#include "base/compiler.h"
#include "text/width_table.h"

character_width width_of(uint32_t code_point)
{
    if (code_point >= ' ' && code_point <= '~')
        return WIDTH_NARROW;
    const uint32_t *run = width_runs;
    for (unsigned count = COUNT_OF(width_runs); count > 1; count -= count / 2) {
        if (run[count / 2] >> 4 <= code_point)
            run += count / 2;
    }
    return (character_width)(*run & 0xF);
}
