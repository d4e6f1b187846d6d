#include "text/utf8.h"

#include "base/slice.h"
#include "text/utf8_blocks.h"

size_t utf8_decode(cfgmux_text text, uint32_t *code_point)
{
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    if (text.length == 0)
        return 0;
    const unsigned lead = (unsigned char)text.data[0];
    if (lead < 0x80) {
        *code_point = lead;
        return 1;
    }
    const size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    if (lead < 0xC0 || lead > 0xF4 || length > text.length)
        return 0;
    uint32_t value = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!utf8_is_continuation(text.data[i]))
            return 0;
        value = value << 6 | ((unsigned char)text.data[i] & 0x3FU);
    }
    if (value < least[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *code_point = value;
    return length;
}

/* Whether eight bytes are all ASCII with no NUL. */
static bool is_plain_word(const char *at)
{
    uint64_t word = 0;
    memcpy(&word, at, sizeof word);
    return ((word | (word - UINT64_C(0x0101010101010101))) & UINT64_C(0x8080808080808080)) == 0;
}

static size_t first_fault_from(cfgmux_text text, size_t at)
{
    const size_t word = sizeof(uint64_t);
    while (at < text.length) {
        const size_t left = text.length - at;
        if (left >= word && is_plain_word(text.data + at)) {
            at += word;
            continue;
        }
        if (left < word && text.length >= word && is_plain_word(text.data + text.length - word))
            return text.length;
        uint32_t code_point = 0;
        const size_t length = utf8_decode((cfgmux_text){text.data + at, left}, &code_point);
        if (length == 0 || code_point == 0)
            break;
        at += length;
    }
    return at;
}

size_t utf8_first_fault_by(utf8_method method, cfgmux_text text)
{
    size_t done = utf8_check_blocks(method, text);
    if (done > 0 && (unsigned char)text.data[done - 1] >= 0x80) {
        do
            done--;
        while (utf8_is_continuation(text.data[done]));
    }
    return first_fault_from(text, done);
}

size_t utf8_copy_by(utf8_method method, char *copy, cfgmux_text text)
{
    size_t done = utf8_copy_plain_blocks(method, copy, text);
    if (done == text.length)
        return done;
    memcpy(copy + done, text.data + done, text.length - done);
    while (text.length - done >= sizeof(uint64_t) && is_plain_word(text.data + done))
        done += sizeof(uint64_t);
    while (done < text.length && (signed char)text.data[done] > 0)
        done++;
    return done;
}

size_t utf8_first_fault(cfgmux_text text)
{
    return utf8_first_fault_by(utf8_best_method(), text);
}

size_t utf8_copy(char *copy, cfgmux_text text)
{
    return utf8_copy_by(utf8_best_method(), copy, text);
}
