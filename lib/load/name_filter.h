/* A Bloom filter of one word, for the names in a group that is being read. Most groups are small,
 * and it shows that none of their names repeats without a second look at them. */
#ifndef CFGMUX_LOAD_NAME_FILTER_H
#define CFGMUX_LOAD_NAME_FILTER_H

#include "base/compiler.h"

#include <cfgmux.h>

#include <string.h>

typedef uint64_t name_filter;

/* Any name may be in the group, and may repeat. */
#define NAME_FILTER_FULL UINT64_MAX

/* Takes only a name's length and ends into account. Its high bits are the good ones. */
static ALWAYS_INLINE uint32_t name_filter_hash(cfgmux_text name)
{
    uint16_t head, tail;
    if (LIKELY(name.length >= sizeof head)) {
        memcpy(&head, name.data, sizeof head);
        memcpy(&tail, name.data + name.length - sizeof tail, sizeof tail);
    } else {
        head = tail = name.length ? (uint8_t)*name.data : 0;
    }
    return (((uint32_t)head << 16) + tail + (uint32_t)name.length * 8) * 0x9e3779b1U;
}

static ALWAYS_INLINE name_filter name_filter_bits(cfgmux_text name)
{
    const uint32_t hash = name_filter_hash(name);
    return UINT64_C(1) << (hash >> 26) | UINT64_C(1) << (hash >> 20) % 64;
}

static ALWAYS_INLINE bool name_filter_may_hold(name_filter filter, cfgmux_text name)
{
    return (filter | name_filter_bits(name)) == filter;
}

/* The filter becomes full if it may have held the name already. */
static ALWAYS_INLINE name_filter name_filter_add(name_filter filter, cfgmux_text name)
{
    const name_filter added = filter | name_filter_bits(name);
    return added | (added == filter) * NAME_FILTER_FULL;
}

#endif
