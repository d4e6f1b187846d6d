/* The vector scanners stop where a loop over single bytes does. */
#include "support.h"

#include <cfgmux/scan.h>

#define STOPS "\0 \"\":<>>[]{{}}\177\200"
#define WORD "azAZ09__-.\300\377"

START_TEST(scanners_agree_with_a_plain_loop)
{
    random_source random = {3};
    size_t disagreements = 0;
    for (int round = 0; round < 3000; round++) {
        char text[80 + CFGMUX_PADDING] = {0};
        const size_t length = random_below(&random, 80);
        for (size_t i = 0; i < length; i++)
            text[i] = (char)(random_below(&random, 12) ? 'a' + i % 26 : random_below(&random, 256));
        for (const char *start = text; start <= text + length; start++) {
            const char *stop = start, *end = start;
            while (!CFGMUX_IN(*stop, STOPS))
                stop++;
            while (CFGMUX_IN(*end, WORD))
                end++;
            const char *letters = start;
            while (cfgmux_is_letter(*letters))
                letters++;
            disagreements += cfgmux_skip_letters(start) != letters;
            disagreements += CFGMUX_FIND(start, STOPS) != stop || CFGMUX_SKIP(start, WORD) != end;
        }
    }
    ck_assert_uint_eq(disagreements, 0);
}
END_TEST

START_TEST(a_set_holds_its_ranges_and_no_more)
{
    for (int byte = 0; byte < 256; byte++)
        ck_assert(CFGMUX_IN((char)byte, "\0\1ac\376\377") ==
                  (byte <= 1 || (byte >= 'a' && byte <= 'c') || byte >= 254));
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("scan", scanners_agree_with_a_plain_loop, a_set_holds_its_ranges_and_no_more);
}
