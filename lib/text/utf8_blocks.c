/* The method is that of Keiser and Lemire, "Validating UTF-8 In Less Than One Instruction Per
 * Byte". It is written once, in the compiler's vector types, over a few operations that each
 * processor supplies. */
#include "text/utf8_blocks.h"

#include "base/compiler.h"
#include "os/cpu.h"

#include <string.h>

enum {
    BLOCK = 64,
    HISTORY = 3 /* the bytes before a block that bear on it */
};

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>

#define VECTOR_CODE __attribute__((target("avx2")))
typedef uint8_t lanes __attribute__((vector_size(32)));

VECTOR_CODE static inline lanes look_up(const uint8_t table[16], lanes nibbles)
{
    const __m256i twice = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)table));
    return (lanes)_mm256_shuffle_epi8(twice, (__m256i)nibbles);
}

VECTOR_CODE static inline bool any_bit(lanes bytes)
{
    return !_mm256_testz_si256((__m256i)bytes, (__m256i)bytes);
}

VECTOR_CODE static inline bool any_high_bit(lanes bytes)
{
    return _mm256_movemask_epi8((__m256i)bytes) != 0;
}

static size_t copy_plain_sse2(char *copy, cfgmux_text text)
{
    size_t done = 0;
    for (; text.length - done >= sizeof(__m128i); done += sizeof(__m128i)) {
        const __m128i bytes = _mm_loadu_si128((const void *)(text.data + done));
        if (_mm_movemask_epi8(_mm_cmpgt_epi8(bytes, _mm_setzero_si128())) != 0xFFFF)
            break;
        _mm_storeu_si128((void *)(copy + done), bytes);
    }
    return done;
}

utf8_method utf8_best_method(void)
{
    return os_cpu_has_avx2() ? UTF8_ALL_BLOCKS : UTF8_ASCII_BLOCKS;
}

#elif defined(__GNUC__) && defined(__AARCH64EL__) && defined(__ARM_NEON)
#include <arm_neon.h>

#define VECTOR_CODE
typedef uint8_t lanes __attribute__((vector_size(16)));

static inline lanes look_up(const uint8_t table[16], lanes nibbles)
{
    return (lanes)vqtbl1q_u8(vld1q_u8(table), (uint8x16_t)nibbles);
}

static inline bool any_bit(lanes bytes)
{
    return vmaxvq_u8((uint8x16_t)bytes) != 0;
}

static inline bool any_high_bit(lanes bytes)
{
    return vmaxvq_u8((uint8x16_t)bytes) >= 0x80;
}

utf8_method utf8_best_method(void)
{
    return UTF8_ALL_BLOCKS;
}

#else

utf8_method utf8_best_method(void)
{
    return UTF8_PORTABLE;
}

#endif

#ifdef VECTOR_CODE

/* What can be wrong with a pair of bytes. Each table gives the faults that one nibble allows, and
 * the pair has those that all three allow. */
enum {
    CUT_SHORT = 1 << 0,  /* a lead, then no continuation */
    STRAY = 1 << 1,      /* ASCII, then a continuation */
    OVERLONG_2 = 1 << 2, /* C0 or C1 */
    OVERLONG_3 = 1 << 3, /* E0, then 80 to 9F */
    SURROGATE = 1 << 4,  /* ED, then A0 to BF */
    TOO_HIGH = 1 << 5,   /* F4 to FF, then 90 to BF */
    BAD_FOUR = 1 << 6,   /* F0 or F5 to FF, then 80 to 8F */
    CONTINUED = 1 << 7,  /* two continuations, which only a long sequence excuses */
    ANY_LOW = CUT_SHORT | STRAY | CONTINUED,
    PAST_F4 = ANY_LOW | TOO_HIGH | BAD_FOUR,
    ANY_TAIL = STRAY | OVERLONG_2 | CONTINUED
};

/* clang-format off */
static const uint8_t by_first_high[16] = {
    STRAY, STRAY, STRAY, STRAY, STRAY, STRAY, STRAY, STRAY,
    CONTINUED, CONTINUED, CONTINUED, CONTINUED,
    CUT_SHORT | OVERLONG_2, CUT_SHORT,
    CUT_SHORT | OVERLONG_3 | SURROGATE, CUT_SHORT | TOO_HIGH | BAD_FOUR,
};
static const uint8_t by_first_low[16] = {
    ANY_LOW | OVERLONG_2 | OVERLONG_3 | BAD_FOUR, ANY_LOW | OVERLONG_2, ANY_LOW, ANY_LOW,
    ANY_LOW | TOO_HIGH, PAST_F4, PAST_F4, PAST_F4,
    PAST_F4, PAST_F4, PAST_F4, PAST_F4,
    PAST_F4, PAST_F4 | SURROGATE, PAST_F4, PAST_F4,
};
static const uint8_t by_second_high[16] = {
    CUT_SHORT, CUT_SHORT, CUT_SHORT, CUT_SHORT, CUT_SHORT, CUT_SHORT, CUT_SHORT, CUT_SHORT,
    ANY_TAIL | OVERLONG_3 | BAD_FOUR, ANY_TAIL | OVERLONG_3 | TOO_HIGH,
    ANY_TAIL | SURROGATE | TOO_HIGH, ANY_TAIL | SURROGATE | TOO_HIGH,
    CUT_SHORT, CUT_SHORT, CUT_SHORT, CUT_SHORT,
};
/* clang-format on */

VECTOR_CODE static inline lanes load(const char *at)
{
    lanes bytes;
    memcpy(&bytes, at, sizeof bytes);
    return bytes;
}

/* Whether it is all ASCII with no NUL. */
VECTOR_CODE static inline bool is_plain(const char *block)
{
    lanes marks = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < BLOCK; i += sizeof marks)
        marks |= load(block + i) | (load(block + i) - 1);
    return !any_high_bit(marks);
}

/* It also reads the HISTORY bytes before the block. */
VECTOR_CODE static inline bool is_valid(const char *block)
{
    lanes faults = {0};
    for (const char *at = block; at < block + BLOCK; at += sizeof faults) {
        const lanes first = load(at - 1);
        const lanes second = load(at);
        const lanes pairs = look_up(by_first_high, first >> 4) &
                            look_up(by_first_low, first & 0xF) &
                            look_up(by_second_high, second >> 4);
        const lanes must_continue = (lanes)((load(at - 2) >= 0xE0) | (load(at - 3) >= 0xF0));
        faults |= (pairs ^ (must_continue & 0x80)) | (lanes)(second == 0);
    }
    return !any_bit(faults);
}

VECTOR_CODE NOINLINE static bool first_is_valid(const char *block)
{
    char with_history[HISTORY + BLOCK] = {0};
    memcpy(with_history + HISTORY, block, BLOCK);
    return is_valid(with_history + HISTORY);
}

VECTOR_CODE static inline bool copy_if_plain(char *copy, const char *block)
{
    const bool plain = is_plain(block);
#pragma GCC unroll 4
    for (size_t i = 0; i < BLOCK; i += sizeof(lanes)) {
        const lanes bytes = load(block + i);
        memcpy(copy + i, &bytes, sizeof bytes);
    }
    return plain;
}

VECTOR_CODE static size_t copy_plain_blocks(char *restrict copy, cfgmux_text text)
{
    if (text.length < BLOCK)
        return 0;
    const size_t last = text.length - BLOCK; /* it may overlap the one before */
    size_t done = 0;
    for (; done < last; done += BLOCK) {
        if (!copy_if_plain(copy + done, text.data + done))
            return done;
    }
    return copy_if_plain(copy + last, text.data + last) ? text.length : done;
}

VECTOR_CODE static size_t check_all_blocks(cfgmux_text text)
{
    bool after_plain = true; /* if not, a sequence may reach into this block */
    size_t done = 0;
    for (; text.length - done >= BLOCK; done += BLOCK) {
        const char *block = text.data + done;
        const bool plain = is_plain(block);
        if (!LIKELY(plain && after_plain)) {
            if (!(done == 0 ? first_is_valid(block) : is_valid(block)))
                break;
            after_plain = plain;
        }
    }
    return done;
}

size_t utf8_copy_plain_blocks(utf8_method method, char *copy, cfgmux_text text)
{
#ifdef __x86_64__
    if (method == UTF8_ASCII_BLOCKS)
        return copy_plain_sse2(copy, text);
#endif
    return method == UTF8_ALL_BLOCKS ? copy_plain_blocks(copy, text) : 0;
}

size_t utf8_check_blocks(utf8_method method, cfgmux_text text)
{
    return method == UTF8_ALL_BLOCKS ? check_all_blocks(text) : 0;
}

#else

/* NOLINTNEXTLINE(readability-non-const-parameter): other processors write to it */
size_t utf8_copy_plain_blocks(utf8_method method, char *copy, cfgmux_text text)
{
    (void)copy;
    return utf8_check_blocks(method, text);
}

size_t utf8_check_blocks(utf8_method method, cfgmux_text text)
{
    (void)method;
    (void)text;
    return 0;
}

#endif
