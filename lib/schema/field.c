#include "schema/field.h"

#include <float.h>
#include <inttypes.h>
#include <string.h>

static bool is_integer(const field *slot)
{
    return (slot->holds == CFGMUX_FIELD_SIGNED_ || slot->holds == CFGMUX_FIELD_UNSIGNED_) &&
           slot->size <= sizeof(uint64_t);
}

static bool is_struct(const field *slot, size_t size)
{
    return slot->holds == CFGMUX_FIELD_OTHER_ && slot->size == size;
}

bool field_suits(const field *slot, cfgmux_type type)
{
    switch (type) {
    case CFGMUX_TYPE_STRING:
        return slot->holds == CFGMUX_FIELD_CHARS_ || slot->holds == CFGMUX_FIELD_POINTER_;
    case CFGMUX_TYPE_NONE:
    case CFGMUX_TYPE_BOOL:
        return slot->holds == CFGMUX_FIELD_BOOL_ || is_integer(slot);
    case CFGMUX_TYPE_INT:
    case CFGMUX_TYPE_SIZE:
    case CFGMUX_TYPE_BANDWIDTH:
    case CFGMUX_TYPE_ENUM:
        return is_integer(slot);
    case CFGMUX_TYPE_REAL:
    case CFGMUX_TYPE_DURATION:
        return slot->holds == CFGMUX_FIELD_REAL_ &&
               (slot->size == sizeof(double) || slot->size == sizeof(float));
    case CFGMUX_TYPE_DATETIME:
        return is_struct(slot, sizeof(cfgmux_datetime));
    case CFGMUX_TYPE_IPV4:
        return is_struct(slot, sizeof(cfgmux_ipv4));
    case CFGMUX_TYPE_IPV6:
        return is_struct(slot, sizeof(cfgmux_ipv6));
    case CFGMUX_TYPE_MAC:
        return is_struct(slot, sizeof(cfgmux_mac));
    case CFGMUX_TYPE_GROUP:
    case CFGMUX_TYPE_LISTING:
        return slot->holds == CFGMUX_FIELD_OTHER_;
    default:
        return is_struct(slot, sizeof(cfgmux_vector)) ||
               (type != CFGMUX_TYPE_VECTOR && slot->holds == CFGMUX_FIELD_DOUBLES_ &&
                type_takes_length(type, slot->size / sizeof(double)));
    }
}

/* A whole number of either sign, in two's complement. */
typedef struct whole {
    uint64_t bits;
    bool negative;
} whole;

/* False if values of the type are no whole numbers. */
static bool as_whole(cfgmux_type type, const cfgmux_value *value, whole *number)
{
    if (type == CFGMUX_TYPE_NONE || type == CFGMUX_TYPE_BOOL)
        *number = (whole){type == CFGMUX_TYPE_NONE || value->boolean, false};
    else if (type == CFGMUX_TYPE_INT)
        *number = (whole){(uint64_t)value->integer, value->integer < 0};
    else if (type == CFGMUX_TYPE_ENUM)
        *number = (whole){(uint64_t)value->choice, value->choice < 0};
    else if (type == CFGMUX_TYPE_SIZE || type == CFGMUX_TYPE_BANDWIDTH)
        *number = (whole){value->bytes, false};
    else
        return false;
    return true;
}

static bool is_float(const field *slot, cfgmux_type type)
{
    return (type == CFGMUX_TYPE_REAL || type == CFGMUX_TYPE_DURATION) &&
           slot->size == sizeof(float);
}

static bool has_room_for_whole(const field *slot, whole number, quotation *room)
{
    const size_t bits = 8 * slot->size - (slot->holds != CFGMUX_FIELD_UNSIGNED_);
    const uint64_t most = UINT64_MAX >> (64 - bits);
    const int64_t least = slot->holds == CFGMUX_FIELD_SIGNED_ ? -(int64_t)most - 1 : 0;
    if (number.negative ? least < 0 && ~number.bits <= most : number.bits <= most)
        return true;
    (void)snprintf(room->text, sizeof room->text, "a value from %" PRId64 " to %" PRIu64, least,
                   most);
    return false;
}

bool field_has_room(const field *slot, cfgmux_type type, const cfgmux_value *value,
                    cfgmux_text text, quotation *room)
{
    whole number;
    if (as_whole(type, value, &number))
        return has_room_for_whole(slot, number, room);
    const char *fits = NULL;
    if (is_float(slot, type) && (value->real > FLT_MAX || value->real < -FLT_MAX))
        fits = "a number that a float can hold";
    else if (type == CFGMUX_TYPE_STRING && memchr(text.data, '\0', text.length))
        fits = "a string without NUL";
    else if (slot->holds != CFGMUX_FIELD_CHARS_ || text.length < slot->size)
        return true;
    if (fits)
        (void)snprintf(room->text, sizeof room->text, "%s", fits);
    else
        (void)snprintf(room->text, sizeof room->text, "at most %zu bytes", slot->size - 1);
    return false;
}

static void write_whole(void *target, size_t size, uint64_t bits)
{
    union {
        uint8_t byte;
        uint16_t half;
        uint32_t word;
        uint64_t all;
    } narrowed = {.all = bits};
    if (size == sizeof narrowed.byte)
        narrowed.byte = (uint8_t)bits;
    else if (size == sizeof narrowed.half)
        narrowed.half = (uint16_t)bits;
    else if (size == sizeof narrowed.word)
        narrowed.word = (uint32_t)bits;
    memcpy(target, &narrowed, size);
}

bool field_write(const field *slot, void *target, cfgmux_type type, const cfgmux_value *value,
                 cfgmux_text text, arena *pool)
{
    whole number;
    if (as_whole(type, value, &number)) {
        write_whole(target, slot->size, number.bits);
    } else if (is_float(slot, type)) {
        memcpy(target, &(float){(float)value->real}, sizeof(float));
    } else if (slot->holds == CFGMUX_FIELD_CHARS_) {
        memcpy(memset(target, 0, slot->size), text.data, text.length);
    } else if (type == CFGMUX_TYPE_STRING) {
        const char *copy = arena_copy(pool, text);
        memcpy(target, (const void *)&copy, sizeof copy);
        return copy != NULL;
    } else if (type_is_vector(type) && slot->size != sizeof(cfgmux_vector)) {
        memcpy(target, value->vector.values, slot->size);
    } else {
        memcpy(target, value, slot->size);
    }
    return true;
}
