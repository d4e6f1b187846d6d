/* Inline byte scanners for readers. They rely on the padding after a cfgmux_input, so only the
 * ones that take a length or look at single bytes are safe on other text.
 *
 * Each has a portable form, and uses SSE2 or NEON unless CFGMUX_PORTABLE is defined.
 * Names that end in _ are internal, and may change. */
#ifndef CFGMUX_SCAN_H
#define CFGMUX_SCAN_H

#include <cfgmux/format.h>

#include <string.h>

#if defined(CFGMUX_PORTABLE) || !defined(__GNUC__)
#elif defined(__SSE2__)
#define CFGMUX_SSE2_
#include <emmintrin.h>
#elif defined(__ARM_NEON) && defined(__AARCH64EL__)
#define CFGMUX_NEON_
#include <arm_neon.h>
#endif

/* Code that is kept APART stays out of its callers' way, and RARE code is compiled for size.
 * Without optimization, forced inlining would only make stack frames huge. */
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define CFGMUX_INLINE static inline __attribute__((always_inline))
#define CFGMUX_APART static __attribute__((noinline, unused))
#define CFGMUX_RARE static __attribute__((cold, noinline, unused))
#define CFGMUX_LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define CFGMUX_INLINE static inline
#define CFGMUX_APART static inline
#define CFGMUX_RARE static inline
#define CFGMUX_LIKELY(condition) (condition)
#endif

/* ---- Single bytes ---------------------------------------------------------------------------- */

CFGMUX_INLINE bool cfgmux_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

CFGMUX_INLINE bool cfgmux_is_letter(char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

CFGMUX_INLINE bool cfgmux_is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

CFGMUX_INLINE bool cfgmux_is_newline(char byte)
{
    return byte == '\n' || byte == '\r';
}

/* A line ends at the end of the input, too. */
CFGMUX_INLINE bool cfgmux_ends_line(char byte)
{
    return cfgmux_is_newline(byte) || byte == '\0';
}

/* ---- Sets of bytes ---------------------------------------------------------------------------
 * A set is a string literal of up to 8 ranges, each as its first and last byte: "azAZ__". The
 * compiler turns it into constants. */

#define CFGMUX_EACH_RANGE_(action) \
    action(0) action(1) action(2) action(3) action(4) action(5) action(6) action(7)

CFGMUX_INLINE bool cfgmux_in_ranges_(char byte, const char *ranges, size_t count)
{
    bool found = false;
#define CFGMUX_TEST(i)                                        \
    if ((i) < count)                                          \
        found |= (uint8_t)(byte - ranges[2 * (size_t)(i)]) <= \
                 (uint8_t)(ranges[2 * (size_t)(i) + 1] - ranges[2 * (size_t)(i)]);
    CFGMUX_EACH_RANGE_(CFGMUX_TEST)
#undef CFGMUX_TEST
    return found;
}

#if defined(CFGMUX_SSE2_)

typedef __m128i cfgmux_block_;
#define CFGMUX_BITS_A_BYTE_ 1
#define CFGMUX_ALL_BYTES_ 0xffffU

CFGMUX_INLINE cfgmux_block_ cfgmux_block_load_(const char *at)
{
    return _mm_loadu_si128((const __m128i *)(const void *)at);
}

CFGMUX_INLINE cfgmux_block_ cfgmux_block_none_(void)
{
    return _mm_setzero_si128();
}

/* Adds to `found` the bytes of `block` that lie in a range. */
CFGMUX_INLINE cfgmux_block_ cfgmux_block_mark_(cfgmux_block_ found, cfgmux_block_ block, char first,
                                               char last)
{
    if (first == last)
        return _mm_or_si128(found, _mm_cmpeq_epi8(block, _mm_set1_epi8(first)));
    /* SSE2 compares only signed bytes, so the range is moved to end at the highest of them. */
    const __m128i moved = _mm_add_epi8(block, _mm_set1_epi8((char)(INT8_MAX - last)));
    const __m128i below = _mm_set1_epi8((char)(INT8_MAX - 1 - (uint8_t)(last - first)));
    return _mm_or_si128(found, _mm_cmpgt_epi8(moved, below));
}

CFGMUX_INLINE uint64_t cfgmux_block_bits_(cfgmux_block_ found)
{
    return (uint32_t)_mm_movemask_epi8(found);
}

#elif defined(CFGMUX_NEON_)

typedef uint8x16_t cfgmux_block_;
#define CFGMUX_BITS_A_BYTE_ 4
#define CFGMUX_ALL_BYTES_ UINT64_MAX

CFGMUX_INLINE cfgmux_block_ cfgmux_block_load_(const char *at)
{
    return vld1q_u8((const uint8_t *)at);
}

CFGMUX_INLINE cfgmux_block_ cfgmux_block_none_(void)
{
    return vdupq_n_u8(0);
}

CFGMUX_INLINE cfgmux_block_ cfgmux_block_mark_(cfgmux_block_ found, cfgmux_block_ block, char first,
                                               char last)
{
    const uint8x16_t offset = vsubq_u8(block, vdupq_n_u8((uint8_t)first));
    return vorrq_u8(found, vcleq_u8(offset, vdupq_n_u8((uint8_t)(last - first))));
}

CFGMUX_INLINE uint64_t cfgmux_block_bits_(cfgmux_block_ found)
{
    return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(found), 4)), 0);
}

#endif

#ifdef CFGMUX_BITS_A_BYTE_
/* The bits of the bytes in the block at `at` that are in the ranges if `wanted`, or else outside.
 */
CFGMUX_INLINE uint64_t cfgmux_block_find_(const char *at, const char *ranges, size_t count,
                                          bool wanted)
{
    const cfgmux_block_ block = cfgmux_block_load_(at);
    cfgmux_block_ found = cfgmux_block_none_();
#define CFGMUX_MARK(i)                                                    \
    if ((i) < count)                                                      \
        found = cfgmux_block_mark_(found, block, ranges[2 * (size_t)(i)], \
                                   ranges[2 * (size_t)(i) + 1]);
    CFGMUX_EACH_RANGE_(CFGMUX_MARK)
#undef CFGMUX_MARK
    return cfgmux_block_bits_(found) ^ (wanted ? 0 : CFGMUX_ALL_BYTES_);
}
#endif

/* The first byte from `at` on that is in the ranges if `wanted`, or else outside them. */
CFGMUX_INLINE const char *cfgmux_scan_ranges_(const char *at, const char *ranges, size_t count,
                                              bool wanted)
{
#ifdef CFGMUX_BITS_A_BYTE_
    for (;; at += sizeof(cfgmux_block_)) {
        const uint64_t bits = cfgmux_block_find_(at, ranges, count, wanted);
        if (CFGMUX_LIKELY(bits != 0))
            return at + (unsigned)__builtin_ctzll(bits) / CFGMUX_BITS_A_BYTE_;
    }
#else
    while (cfgmux_in_ranges_(*at, ranges, count) != wanted)
        at++;
    return at;
#endif
}

#define CFGMUX_IN(byte, set) cfgmux_in_ranges_(byte, "" set, sizeof(set) / 2)

/* The first byte that is in `set`, which must hold NUL. */
#define CFGMUX_FIND(at, set) cfgmux_scan_ranges_(at, "" set, sizeof(set) / 2, true)

/* The first byte that is not in `set`, which must not hold NUL. */
#define CFGMUX_SKIP(at, set) cfgmux_scan_ranges_(at, "" set, sizeof(set) / 2, false)

#define CFGMUX_LINE_ENDS "\0\0\n\n\r\r"

/* In whole words, since a compiler may leave even a short memcmp as a call. */
CFGMUX_INLINE bool cfgmux_same_bytes_(const char *a, const char *b, size_t length)
{
    uint16_t halves[2];
    uint32_t words[2];
    if (length != sizeof *halves && length != sizeof *words)
        return *a == *b && memcmp(a, b, length) == 0;
    if (length == sizeof *words) {
        memcpy(&words[0], a, sizeof *words);
        memcpy(&words[1], b, sizeof *words);
        return words[0] == words[1];
    }
    memcpy(&halves[0], a, sizeof *halves);
    memcpy(&halves[1], b, sizeof *halves);
    return halves[0] == halves[1];
}

/* Whether the input at `at` starts with a string literal. */
#define CFGMUX_AT(at, literal) cfgmux_same_bytes_(at, "" literal, sizeof(literal) - 1)

/* The first byte that is no ASCII letter. For the few letters of a name, arithmetic on a word has
 * the answer in half the time that a vector compare takes. */
CFGMUX_INLINE const char *cfgmux_skip_letters(const char *at)
{
#if defined(CFGMUX_BITS_A_BYTE_) && __SIZEOF_POINTER__ == 8
    const uint64_t each_byte = UINT64_MAX / 0xff;
    for (uint64_t word;; at += sizeof word) {
        memcpy(&word, at, sizeof word);
        word |= each_byte * ('a' - 'A');
        const uint64_t above_z = word + each_byte * (0x7f - 'z');
        const uint64_t below_a = each_byte * (0x7f + 'a') - word;
        const uint64_t others = (above_z | below_a) & each_byte * 0x80;
        if (others)
            return at + (unsigned)__builtin_ctzll(others) / 8;
    }
#else
    return CFGMUX_SKIP(at, "azAZ");
#endif
}

/* ---- Blanks and lines ------------------------------------------------------------------------ */

static inline const char *cfgmux_skip_blanks(const char *at)
{
    while (cfgmux_is_blank(*at))
        at++;
    return at;
}

/* Blanks and line ends. */
CFGMUX_INLINE const char *cfgmux_skip_white(const char *at)
{
    if ((uint8_t)*at > ' ')
        return at;
    if ((uint8_t)at[1] > ' ' && (*at == ' ' || *at == '\n'))
        return at + 1;
    return CFGMUX_SKIP(at, "\t\n\r\r  ");
}

/* The columns that the blanks from `at` to `end` take, with a tab stop at every eighth. */
static inline size_t cfgmux_indent_width(const char *at, const char *end)
{
    size_t width = 0;
    for (; at < end; at++)
        width += *at == '\t' ? 8 - width % 8 : 1;
    return width;
}

/* Where the text from `start` to `end` ends without its last blanks. */
static inline const char *cfgmux_trim_blanks(const char *start, const char *end)
{
    while (end > start && cfgmux_is_blank(end[-1]))
        end--;
    return end;
}

static inline const char *cfgmux_find_line_end(const char *at)
{
    return CFGMUX_FIND(at, CFGMUX_LINE_ENDS);
}

/* Steps over the LF, CRLF or CR at `at`. At the end of the input it stays. */
static inline const char *cfgmux_skip_newline(const char *at)
{
    if (*at == '\n')
        return at + 1;
    return *at == '\r' ? at + 1 + (at[1] == '\n') : at;
}

/* Copies text with every line end as LF, and returns the end of the copy. */
static inline char *cfgmux_copy_lines(char *to, const char *at, const char *end)
{
    while (at < end) {
        *to++ = (char)(*at == '\r' ? '\n' : *at);
        at = *at == '\r' ? cfgmux_skip_newline(at) : at + 1;
    }
    return to;
}

/* ---- Words and numbers ----------------------------------------------------------------------- */

/* The end of the yes, on, true, no, off or false that the input at `at` starts with, or `at`. */
static inline const char *cfgmux_scan_bool(const char *at)
{
    if (CFGMUX_AT(at, "true"))
        return at + 4;
    if (CFGMUX_AT(at, "fals") && at[4] == 'e')
        return at + 5;
    if (CFGMUX_AT(at, "yes") || CFGMUX_AT(at, "off"))
        return at + 3;
    return CFGMUX_AT(at, "on") || CFGMUX_AT(at, "no") ? at + 2 : at;
}

/* Whether the text from `start` to `end` is one of those words. */
static inline bool cfgmux_spells_bool(const char *start, const char *end)
{
    return end > start && cfgmux_scan_bool(start) == end;
}

/* Whether a byte can follow a number or a word without seeming to be part of it. */
static inline bool cfgmux_ends_word(char byte)
{
    return byte < '.' || !CFGMUX_IN(byte, "azAZ09__..");
}

/* The end of the word true, false or null at `at`, or `at`. */
static inline const char *cfgmux_scan_literal(const char *at)
{
    const size_t length = CFGMUX_AT(at, "true") || CFGMUX_AT(at, "null") ? 4 : 5;
    return (length == 4 || CFGMUX_AT(at, "false")) && cfgmux_ends_word(at[length]) ? at + length
                                                                                   : at;
}

/* Whether `words`, between commas, hold `word`. They may be NULL. */
static inline bool cfgmux_is_listed(cfgmux_text word, const char *words)
{
    while (words) {
        words = cfgmux_skip_blanks(words);
        const char *end = words + strcspn(words, ",");
        if ((size_t)(cfgmux_trim_blanks(words, end) - words) == word.length &&
            memcmp(words, word.data, word.length) == 0)
            return true;
        words = *end ? end + 1 : NULL;
    }
    return false;
}

/* Numbers are short, so a loop ends before a vector compare would have its answer. */
static inline const char *cfgmux_skip_digits(const char *at)
{
    while (cfgmux_is_digit(*at))
        at++;
    return at;
}

/* Reads up to `most` hexadecimal digits, and returns where they end. */
static inline const char *cfgmux_scan_hex(const char *at, size_t most, uint32_t *value)
{
    for (*value = 0; most > 0 && CFGMUX_IN(*at, "09afAF"); most--, at++)
        *value =
            *value * 16 + (uint32_t)(cfgmux_is_digit(*at) ? *at - '0' : (*at | 0x20) - 'a' + 10);
    return at;
}

/* The end of the longest digits[.digits][e[+-]digits] at `at`, and which kind of number it is. */
static inline const char *cfgmux_scan_number(const char *at, cfgmux_kind *kind)
{
    const char *end = cfgmux_skip_digits(at);
    *kind = CFGMUX_INT;
    if (*end == '.' && end > at && cfgmux_is_digit(end[1])) {
        *kind = CFGMUX_REAL;
        end = cfgmux_skip_digits(end + 2);
    }
    if (!CFGMUX_LIKELY((*end | 0x20) != 'e') && end > at) {
        const char *exponent = end + 1 + (end[1] == '+' || end[1] == '-');
        if (cfgmux_is_digit(*exponent)) {
            *kind = CFGMUX_REAL;
            end = cfgmux_skip_digits(exponent);
        }
    }
    return end;
}

CFGMUX_INLINE bool cfgmux_has_leading_zero(const char *digits)
{
    return digits[0] == '0' && cfgmux_is_digit(digits[1]);
}

/* Writes up to 4 bytes and returns their end; NULL for a surrogate or a value past U+10FFFF. */
static inline char *cfgmux_put_utf8(char *to, uint32_t code_point)
{
    if (code_point > 0x10ffff || (code_point >= 0xd800 && code_point <= 0xdfff))
        return NULL;
    const int more = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    *to++ = (char)(more == 0 ? code_point : 0xff80U >> more | code_point >> 6 * more);
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6)
        *to++ = (char)(0x80 | (code_point >> shift & 0x3f));
    return to;
}

/* ---- Looking past comments ------------------------------------------------------------------- */

/* Where the text goes on after white space and # comments; for a bid, which reports nothing. */
static inline const char *cfgmux_skip_hash_space(const char *at)
{
    while (*(at = cfgmux_skip_white(at)) == '#')
        at = cfgmux_find_line_end(at);
    return at;
}

/* The same for C's comments. */
static inline const char *cfgmux_skip_c_space(const char *at)
{
    for (;;) {
        if (CFGMUX_LIKELY(*(at = cfgmux_skip_white(at)) != '/'))
            return at;
        const char *close = CFGMUX_AT(at, "/*") ? strstr(at + 2, "*/") : NULL;
        if (!close && !CFGMUX_AT(at, "//"))
            return at;
        at = close ? close + 2 : cfgmux_find_line_end(at);
    }
}

#endif
