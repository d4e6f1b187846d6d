/* IPv4, IPv6 and MAC addresses. */
#include "literal/cursor.h"

/* Text of the wrong shape is no address at all, whatever its numbers are. */
static literal_status worse(literal_status a, literal_status b)
{
    return a == LITERAL_MISMATCH || b == LITERAL_OK ? a : b;
}

static literal_status take_small_decimal(cfgmux_text *rest, uint8_t most, uint8_t *value)
{
    uint64_t wide = 0;
    const literal_status status = take_decimal(rest, most, &wide);
    *value = (uint8_t)wide;
    return status;
}

/* Takes up to `most` hexadecimal digits, and returns how many. */
static size_t take_hex(cfgmux_text *rest, size_t most, unsigned *value)
{
    size_t count = 0;
    for (*value = 0; count < most && count < rest->length; count++) {
        const char digit = ascii_lower(rest->data[count]);
        if (digit >= '0' && digit <= '9')
            *value = *value * 16 + (unsigned)(digit - '0');
        else if (digit >= 'a' && digit <= 'f')
            *value = *value * 16 + (unsigned)(digit - 'a' + 10);
        else
            break;
    }
    return take_bytes(rest, count).length;
}

static literal_status take_dotted_quad(cfgmux_text *rest, uint8_t *bytes)
{
    literal_status status = LITERAL_OK;
    for (size_t i = 0; i < 4; i++) {
        if (i > 0 && !take_byte(rest, '.'))
            return LITERAL_MISMATCH;
        status = worse(status, take_small_decimal(rest, UINT8_MAX, &bytes[i]));
    }
    return status;
}

/* All that may follow an address: nothing, or a slash and a length. */
static literal_status read_prefix(cfgmux_text rest, uint8_t bits, uint8_t *prefix)
{
    *prefix = bits;
    const literal_status status =
        take_byte(&rest, '/') ? take_small_decimal(&rest, bits, prefix) : LITERAL_OK;
    return rest.length > 0 ? LITERAL_MISMATCH : status;
}

literal_status literal_ipv4(cfgmux_text text, cfgmux_ipv4 *value)
{
    cfgmux_ipv4 address = {0};
    text = literal_trim(text);
    literal_status status = take_dotted_quad(&text, address.bytes);
    status = worse(status, read_prefix(text, 32, &address.prefix));
    if (status == LITERAL_OK)
        *value = address;
    return status;
}

/* The groups on one side of "::". */
typedef struct groups {
    uint8_t bytes[16];
    size_t length;
    bool dotted; /* they end with an IPv4 address */
} groups;

static literal_status take_groups(cfgmux_text *rest, groups *found)
{
    if (rest->length == 0 || rest->data[0] == ':' || rest->data[0] == '/')
        return LITERAL_OK;
    do {
        cfgmux_text ahead = *rest;
        take_digits(&ahead);
        if (take_byte(&ahead, '.') && found->length + 4 <= sizeof found->bytes) {
            found->dotted = true;
            found->length += 4;
            return take_dotted_quad(rest, found->bytes + found->length - 4);
        }
        unsigned group = 0;
        if (found->length == sizeof found->bytes || take_hex(rest, 4, &group) == 0)
            return LITERAL_MISMATCH;
        found->bytes[found->length++] = (uint8_t)(group >> 8);
        found->bytes[found->length++] = (uint8_t)group;
    } while (!text_starts_with(*rest, TEXT("::")) && take_byte(rest, ':'));
    return LITERAL_OK;
}

literal_status literal_ipv6(cfgmux_text text, cfgmux_ipv6 *value)
{
    cfgmux_ipv6 address = {0};
    groups head = {0};
    groups tail = {0};
    text = literal_trim(text);
    literal_status status = take_groups(&text, &head);
    if (take_prefix(&text, "::")) {
        status = worse(status, take_groups(&text, &tail));
        if (head.dotted || head.length + tail.length >= sizeof address.bytes)
            return LITERAL_MISMATCH;
    } else if (head.length < sizeof address.bytes) {
        return LITERAL_MISMATCH;
    }
    memcpy(address.bytes, head.bytes, head.length);
    memcpy(address.bytes + sizeof address.bytes - tail.length, tail.bytes, tail.length);
    status = worse(status, read_prefix(text, 128, &address.prefix));
    if (status == LITERAL_OK)
        *value = address;
    return status;
}

literal_status literal_mac(cfgmux_text text, cfgmux_mac *value)
{
    cfgmux_mac address;
    text = literal_trim(text);
    for (size_t i = 0; i < sizeof address.bytes; i++) {
        unsigned byte = 0;
        if ((i > 0 && !take_byte(&text, ':')) || take_hex(&text, 2, &byte) != 2)
            return LITERAL_MISMATCH;
        address.bytes[i] = (uint8_t)byte;
    }
    if (text.length > 0)
        return LITERAL_MISMATCH;
    *value = address;
    return LITERAL_OK;
}
