/* UTF-8, UTF-16 and UTF-32 are converted here, and other encodings by the code pages of Windows. */
#include "text/transcode.h"

#include "base/slice.h"
#include "os/code_page.h"
#include "text/utf8.h"

#include <cfgmux/scan.h>

#include <stdlib.h>

/* ---- Names ----------------------------------------------------------------------------------- */

typedef struct codec {
    const char *names; /* in lower case, and without punctuation */
    unsigned page;     /* 0 for Unicode */
    uint8_t unit;      /* the bytes in a code unit of Unicode */
    bool is_big_endian;
} codec;

static const codec codecs[] = {
    {"utf8", .unit = 1},
    {"utf16,utf16le,ucs2,ucs2le,unicode,cp1200", .unit = 2},
    {"utf16be,ucs2be,cp1201", .unit = 2, .is_big_endian = true},
    {"utf32,utf32le,ucs4le", .unit = 4},
    {"utf32be,ucs4,ucs4be", .unit = 4, .is_big_endian = true},
    {"ascii,usascii", .page = 20127},
    {"latin1,l1", .page = 28591},
    {"latin2,l2", .page = 28592},
    {"latin5,l5", .page = 28599},
    {"latin9", .page = 28605},
    {"koi8r", .page = 20866},
    {"koi8u", .page = 21866},
    {"macintosh,macroman", .page = 10000},
    {"tis620", .page = 874},
    {"shiftjis,sjis,windows31j", .page = 932},
    {"eucjp", .page = 20932},
    {"gbk,gb2312,euccn", .page = 936},
    {"gb18030", .page = 54936},
    {"euckr,uhc", .page = 949},
    {"big5", .page = 950},
};

/* The page of a name such as cp1252 or iso885915, or 0. */
static unsigned numbered_page(const char *name)
{
    static const struct {
        const char *prefix;
        unsigned base, most;
    } families[] = {
        {"cp", 0, 65535}, {"windows", 0, 65535}, {"ibm", 0, 65535}, {"iso8859", 28590, 16}};
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (!text_starts_with(text_from(name), text_from(families[i].prefix)))
            continue;
        char *end;
        const unsigned long number = strtoul(name + strlen(families[i].prefix), &end, 10);
        return !*end && number > 0 && number <= families[i].most
                   ? families[i].base + (unsigned)number
                   : 0;
    }
    return 0;
}

static bool find_codec(const char *encoding, codec *found)
{
    char name[32] = "";
    size_t length = 0;
    for (; *encoding; encoding++) {
        if (length == sizeof name - 1)
            return false;
        if (*encoding != '-' && *encoding != '_')
            name[length++] = ascii_lower(*encoding);
    }
    *found = (codec){.page = numbered_page(name)};
    for (size_t i = 0; length > 0 && i < COUNT_OF(codecs); i++) {
        if (cfgmux_is_listed(text_from(name), codecs[i].names))
            *found = codecs[i];
    }
    return found->unit || os_code_page_is_usable(found->page);
}

bool transcode_knows(const char *encoding)
{
    codec found;
    return find_codec(encoding, &found);
}

/* ---- Characters ------------------------------------------------------------------------------ */

static unsigned shift_of(const codec *wide, unsigned byte)
{
    return 8 * (wide->is_big_endian ? wide->unit - 1 - byte : byte);
}

static uint32_t get_unit(const codec *wide, const char *bytes)
{
    uint32_t unit = 0;
    for (unsigned i = 0; i < wide->unit; i++)
        unit |= (uint32_t)(uint8_t)bytes[i] << shift_of(wide, i);
    return unit;
}

static size_t put_unit(const codec *wide, uint32_t unit, char *bytes)
{
    for (unsigned i = 0; i < wide->unit; i++)
        bytes[i] = (char)(unit >> shift_of(wide, i));
    return wide->unit;
}

static size_t decode_wide(const codec *from, cfgmux_text text, uint32_t *code_point)
{
    if (text.length < from->unit)
        return 0;
    *code_point = get_unit(from, text.data);
    if (*code_point >> 11 != 0xD800 >> 11)
        return *code_point <= 0x10FFFF ? from->unit : 0;
    const uint32_t low = from->unit == 2 && text.length >= 4 ? get_unit(from, text.data + 2) : 0;
    if (*code_point >= 0xDC00 || low >> 10 != 0xDC00 >> 10)
        return 0;
    *code_point = 0x10000 + ((*code_point & 0x3FF) << 10 | (low & 0x3FF));
    return 4;
}

/* Returns the length of the first character: 0 if it is invalid or cut short. */
static size_t decode(const codec *from, cfgmux_text text, uint32_t *code_point)
{
    if (from->page)
        return os_code_page_decode(from->page, text.data, text.length, code_point);
    return from->unit == 1 ? utf8_decode(text, code_point) : decode_wide(from, text, code_point);
}

static size_t encode(const codec *to, uint32_t code_point, char bytes[OS_LONGEST_CHARACTER])
{
    if (to->page)
        return os_code_page_encode(to->page, code_point, bytes);
    if (to->unit == 1)
        return (size_t)(cfgmux_put_utf8(bytes, code_point) - bytes);
    if (to->unit == 4 || code_point <= 0xFFFF)
        return put_unit(to, code_point, bytes);
    return put_unit(to, 0xD7C0 + (code_point >> 10), bytes) +
           put_unit(to, 0xDC00 | (code_point & 0x3FF), bytes + 2);
}

cfgmux_status transcode(const char *to, const char *from, cfgmux_text input, buffer *out,
                        size_t *fault)
{
    codec target, origin;
    if (!find_codec(to, &target) || !find_codec(from, &origin))
        return CFGMUX_USAGE;
    for (*fault = 0; *fault < input.length;) {
        uint32_t code_point;
        const size_t taken =
            decode(&origin, (cfgmux_text){input.data + *fault, input.length - *fault}, &code_point);
        if (!buffer_reserve(out, OS_LONGEST_CHARACTER))
            return CFGMUX_NO_MEMORY;
        const size_t given = taken ? encode(&target, code_point, out->data + out->length) : 0;
        if (given == 0)
            return CFGMUX_ENCODING;
        out->length += given;
        *fault += taken;
    }
    return CFGMUX_OK;
}
