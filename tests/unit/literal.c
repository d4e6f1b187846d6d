/* Text to typed values, and exact work on numbers as they are spelled. */
#include "support.h"

#ifdef _WIN32
#include <ws2tcpip.h>
#undef TEXT
#else
#include <arpa/inet.h>
#endif

#include "base/slice.h"
#include "literal/literal.h"
#include "literal/number.h"

#include <float.h>
#include <math.h>

#define MISMATCH LITERAL_MISMATCH
#define RANGE LITERAL_OUT_OF_RANGE

typedef struct refusal {
    const char *text;
    literal_status status;
} refusal;

/* Each text fails with its status, and leaves the result alone. */
#define assert_refuses(read, type, ...)                                                       \
    do {                                                                                      \
        const refusal rows[] = {__VA_ARGS__};                                                 \
        for (size_t row = 0; row < COUNT_OF(rows); row++) {                                   \
            union {                                                                           \
                type value;                                                                   \
                unsigned char bytes[sizeof(type)];                                            \
            } result;                                                                         \
            memset(&result, 1, sizeof result);                                                \
            ck_assert_msg(read(text_from(rows[row].text), &result.value) == rows[row].status, \
                          "'%s'", rows[row].text);                                            \
            ck_assert_uint_eq(result.bytes[0], 1);                                            \
        }                                                                                     \
    } while (0)

#define assert_reads(read, type, text, wanted)                       \
    do {                                                             \
        type value;                                                  \
        ck_assert_int_eq(read(text_from(text), &value), LITERAL_OK); \
        ck_assert(value == (type)(wanted));                          \
    } while (0)

START_TEST(reads_bools_and_ints)
{
    assert_reads(literal_bool, bool, " yEs\t", true);
    assert_reads(literal_bool, bool, "ON", true);
    assert_reads(literal_bool, bool, "False", false);
    assert_reads(literal_bool, bool, "1", true);
    assert_reads(literal_int, int64_t, "-0x8000000000000000", INT64_MIN);
    assert_reads(literal_int, int64_t, "0o17", 15);
    assert_refuses(literal_int, int64_t, {"0x", MISMATCH}, {"0b2", MISMATCH},
                   {"0x8000000000000000", LITERAL_OUT_OF_RANGE});
    assert_refuses(literal_bool, bool, {"", MISMATCH}, {"2", MISMATCH}, {"yess", MISMATCH});
    assert_reads(literal_int, int64_t, "+0013", 13);
    assert_reads(literal_int, int64_t, "-0", 0);
    assert_reads(literal_int, int64_t, "9223372036854775807", INT64_MAX);
    assert_reads(literal_int, int64_t, "-9223372036854775808", INT64_MIN);
    assert_refuses(literal_int, int64_t, {"9223372036854775808", RANGE},
                   {"-9223372036854775809", RANGE}, {"18446744073709551617", RANGE},
                   {"99999999999999999999999x", MISMATCH}, {"+-1", MISMATCH}, {"1e3", MISMATCH},
                   {"1 2", MISMATCH}, {"-", MISMATCH});
}
END_TEST

START_TEST(reads_reals)
{
    assert_reads(literal_real, double, "13.37%", 0.1337);
    assert_reads(literal_real, double, "-1.5E+3", -1500);
    assert_reads(literal_real, double, "1.7976931348623157e308", DBL_MAX);
    assert_reads(literal_real, double, "2.2250738585072014e-308", DBL_MIN);
    assert_reads(literal_real, double, "1e-99999999999999999999999", 0);
    assert_reads(literal_real, double, "0e99999999999999999999999", 0);
    assert_refuses(literal_real, double, {"1.8e308", RANGE}, {"-1e99999999999999999999", RANGE},
                   {".5", MISMATCH}, {"5.", MISMATCH}, {"1e", MISMATCH}, {"1e2%", MISMATCH},
                   {"1,5", MISMATCH}, {"nan", MISMATCH}, {"0x1p3", MISMATCH});
    double zero = 1;
    ck_assert(literal_real(TEXT("-0.0"), &zero) == LITERAL_OK && signbit(zero));
}
END_TEST

START_TEST(a_far_digit_breaks_a_tie)
{
    char text[3000] = "9007199254740993.";
    memset(text + strlen(text), '0', 2000);
    assert_reads(literal_real, double, text, 9007199254740992.0);
    text[strlen(text)] = '1';
    assert_reads(literal_real, double, text, 9007199254740994.0);
}
END_TEST

START_TEST(reals_agree_with_strtod)
{
    random_source random = {7};
    for (int i = 0; i < 5000; i++) {
        char text[80];
        const int spread = i % 2 ? 30 : 280;
        snprintf(text, sizeof text, "%llu.%llue%d",
                 (unsigned long long)(random_next(&random) >> random_below(&random, 64)),
                 (unsigned long long)(random_next(&random) >> random_below(&random, 64)),
                 (int)random_below(&random, 2 * (size_t)spread) - spread);
        assert_reads(literal_real, double, text, strtod(text, NULL));
    }
}
END_TEST

START_TEST(reads_sizes_and_bandwidths)
{
    assert_reads(literal_size, uint64_t, "0", 0);
    assert_reads(literal_size, uint64_t, "512B", 512);
    assert_reads(literal_size, uint64_t, "5K", 5120);
    assert_reads(literal_size, uint64_t, "2gB", UINT64_C(2) << 30);
    assert_reads(literal_size, uint64_t, "7TiB", UINT64_C(7) << 40);
    assert_reads(literal_size, uint64_t, "18446744073709551615", UINT64_MAX);
    assert_refuses(literal_size, uint64_t, {"18446744073709551616", RANGE}, {"17179869184G", RANGE},
                   {"4Mi", MISMATCH}, {"4iB", MISMATCH}, {"4Mb", MISMATCH}, {"04", MISMATCH},
                   {"0.1k", MISMATCH}, {"1.k", MISMATCH}, {"1.0", MISMATCH}, {"k", MISMATCH},
                   {"4 k", MISMATCH});
    assert_reads(literal_size, uint64_t, "1.5G", 1610612736);
    assert_reads(literal_size, uint64_t, "0.0009765625k", 1);
    assert_reads(literal_bandwidth, uint64_t, "3G", 3000000000);
    assert_reads(literal_bandwidth, uint64_t, "3mb", 3000000);
    assert_reads(literal_bandwidth, uint64_t, "3MIBIT", 3 << 20);
    assert_reads(literal_bandwidth, uint64_t, "3kiB", 3 << 13);
    assert_reads(literal_bandwidth, uint64_t, "3BPS", 24);
    assert_refuses(literal_bandwidth, uint64_t, {"2305843009213693952B", RANGE},
                   {"3ibit", MISMATCH}, {"3kbits", MISMATCH}, {"-3", MISMATCH});
}
END_TEST

START_TEST(reads_durations)
{
    assert_reads(literal_duration, double, "1.5", 1.5);
    assert_reads(literal_duration, double, "0.1h", 360);
    assert_reads(literal_duration, double, "1w2d3h4m5s", 788645);
    assert_reads(literal_duration, double, "1s100ms200us300ns", 1.1002003);
    assert_reads(literal_duration, double, "0000000000000000000000000000000000000090m", 5400);
    assert_refuses(literal_duration, double, {"", MISMATCH}, {"-1", MISMATCH}, {"-1s", MISMATCH},
                   {"1h30", MISMATCH}, {"30m4h", MISMATCH}, {"1m1m", MISMATCH}, {"1M", MISMATCH},
                   {"h", MISMATCH}, {"50%", MISMATCH}, {"1e999", RANGE},
                   {"9999999999999999999999999999999999999999s", RANGE},
                   {"0.00000000000000000000000000000000000000000000000001s", RANGE});
    ck_assert_int_eq(literal_compare_durations(TEXT("1.5m"), TEXT(" 90")), 0);
    ck_assert_int_gt(literal_compare_durations(TEXT("9999w1ns"), TEXT("9999w")), 0);
}
END_TEST

START_TEST(reads_dates_and_times)
{
    cfgmux_datetime t;
    ck_assert(!literal_datetime(TEXT(" 2000-02-29t23:59:60.0123456789-07:30 "), &t));
    ck_assert(t.has_date && t.year == 2000 && t.month == 2 && t.day == 29);
    ck_assert(t.has_time && t.hour == 23 && t.minute == 59 && t.second == 60);
    ck_assert(t.nanosecond == 12345678 && t.has_offset && t.offset == -450);
    ck_assert(!literal_datetime(TEXT("1979-05-27"), &t) && t.day == 27 && !t.has_time && !t.hour);
    ck_assert(!literal_datetime(TEXT("07:32"), &t) && !t.has_date && !t.year && t.minute == 32);
    ck_assert(!literal_datetime(TEXT("1979-05-27 07:32"), &t) && t.has_time && !t.has_offset);
    ck_assert(!literal_datetime(TEXT("1979-05-27 07:32Z"), &t) && t.has_offset && !t.offset);
    assert_refuses(literal_datetime, cfgmux_datetime, {"", MISMATCH}, {"1979", MISMATCH},
                   {"1979-5-27", MISMATCH}, {"1979-05-27T", MISMATCH}, {"07:32Z", MISMATCH},
                   {"07:32.5", MISMATCH}, {"07:32:00.", MISMATCH}, {"1979-05-27Z", MISMATCH},
                   {"1900-02-29", RANGE}, {"1979-13-01", RANGE}, {"1979-00-01", RANGE},
                   {"1979-04-31", RANGE}, {"24:00", RANGE}, {"1979-05-27T07:32+00:60", RANGE});
}
END_TEST

START_TEST(reads_addresses)
{
    cfgmux_ipv4 four;
    ck_assert_int_eq(literal_ipv4(TEXT("192.0.2.255/0"), &four), LITERAL_OK);
    ck_assert_mem_eq(&four, "\xc0\0\2\xff\0", 5);
    assert_refuses(literal_ipv4, cfgmux_ipv4, {"1.2.3.256", RANGE}, {"1.2.3.4/33", RANGE},
                   {"256.2.3", MISMATCH}, {"1.2.3.4.5", MISMATCH}, {"1.2.3.04", MISMATCH},
                   {"1.2.3.4/", MISMATCH});
    cfgmux_ipv6 six;
    ck_assert_int_eq(literal_ipv6(TEXT("fE80::/10"), &six), LITERAL_OK);
    ck_assert(six.bytes[0] == 0xfe && six.bytes[15] == 0 && six.prefix == 10);
    assert_refuses(literal_ipv6, cfgmux_ipv6, {"::/129", RANGE}, {"::1.2.3.256", RANGE},
                   {"::1%eth0", MISMATCH}, {"1:2:3:4::5:6:7:8", MISMATCH}, {"12345::", MISMATCH},
                   {"1.2.3.4::", MISMATCH}, {"", MISMATCH});
    cfgmux_mac mac;
    ck_assert_int_eq(literal_mac(TEXT("00:00:5E:00:53:af"), &mac), LITERAL_OK);
    ck_assert_mem_eq(&mac, "\0\0\x5e\0\x53\xaf", 6);
    assert_refuses(literal_mac, cfgmux_mac, {"0:0:5e:0:53:1", MISMATCH},
                   {"00:00:5e:00:53:01:", MISMATCH}, {"00-00-5e-00-53-01", MISMATCH});
}
END_TEST

START_TEST(ipv6_agrees_with_inet_pton)
{
    static const char *const pieces[] = {"1:", "0:", "abcd:", "1:", "Ff:", ":", "::", "7"};
    static const char *const ends[] = {"", "9", "1.2.3.4", "beef"};
    random_source random = {11};
    size_t valid = 0;
    for (int i = 0; i < 20000; i++) {
        char text[80];
        int length = 0;
        for (size_t count = random_below(&random, 10); count > 0; count--)
            length += sprintf(text + length, "%s", pieces[random_below(&random, 8)]);
        sprintf(text + length, "%s", ends[random_below(&random, 4)]);
        unsigned char wanted[16];
        cfgmux_ipv6 read;
        const bool ours = literal_ipv6(text_from(text), &read) == LITERAL_OK;
        if (ours != (inet_pton(AF_INET6, text, wanted) == 1) ||
            (ours && memcmp(read.bytes, wanted, 16) != 0))
            ck_abort_msg("'%s'", text);
        valid += ours;
    }
    ck_assert_uint_gt(valid, 1000);
}
END_TEST

START_TEST(reads_vectors)
{
    cfgmux_vector vector;
    ck_assert_int_eq(literal_vector(TEXT(" ( 1 ,-2.5,50%, 4e0) "), &vector), LITERAL_OK);
    ck_assert(vector.count == 4 && vector.values[1] == -2.5 && vector.values[2] == 0.5);
    assert_refuses(literal_vector, cfgmux_vector, {"(", MISMATCH}, {"()", MISMATCH},
                   {"(1)", MISMATCH}, {"(1,2,)", MISMATCH}, {"(1,2,3,4,5)", MISMATCH},
                   {"(1,2", MISMATCH}, {"1,2", MISMATCH}, {"(1,1e999)", RANGE});
}
END_TEST

START_TEST(classifies_text)
{
    ck_assert_int_eq(literal_classify(TEXT("-007")), CFGMUX_INT);
    ck_assert_int_eq(literal_classify(TEXT("1e0")), CFGMUX_REAL);
    ck_assert_int_eq(literal_classify(TEXT("5%")), CFGMUX_REAL);
    ck_assert_int_eq(literal_classify(TEXT("Off")), CFGMUX_BOOL);
    ck_assert_int_eq(literal_classify(TEXT(" on")), CFGMUX_STRING);
    ck_assert_int_eq(literal_classify(TEXT("1.")), CFGMUX_STRING);
}
END_TEST

START_TEST(compares_numbers_exactly)
{
    /* Each row is greater than the one before, and its two spellings are equal. */
    static const char *const rows[][2] = {
        {"-1e100000000000000000001", "-10e100000000000000000000"},
        {"-2", "-200%"},
        {"-0", "0.0e5"},
        {"1e-100000000000000000000", "0.1e-99999999999999999999"},
        {"0.1", "+00.100"},
        {"0.10000000000000000000000001", "10.000000000000000000000001%"},
        {"9007199254740992", "9.007199254740992e15"},
        {"9007199254740993", "90071992547409930E-1"},
        {"1e99999999999999999998", "1e+099999999999999999998"},
        {"1e99999999999999999999", "0.1e100000000000000000000"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (size_t j = 0; j < COUNT_OF(rows); j++) {
            const int order = number_compare(text_from(rows[i][0]), text_from(rows[j][1]));
            ck_assert_msg((order < 0) == (i < j) && (order > 0) == (i > j), "%zu, %zu", i, j);
        }
    }
}
END_TEST

START_TEST(respells_numbers_for_json)
{
    static const char *const rows[][2] = {
        {"+13", "13"},       {"-007", "-7"},           {"000", "0"},
        {"00.50", "0.50"},   {"5%", "0.05"},           {"-12.5%", "-0.125"},
        {"01250%", "12.50"}, {"1.10E+05", "1.10E+05"}, {"word", "word"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        buffer out = {0};
        number_add_canonical(&out, text_from(rows[i][0]));
        ck_assert_str_eq(buffer_string(&out), rows[i][1]);
        buffer_free(&out);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("literals", reads_bools_and_ints, reads_reals, a_far_digit_breaks_a_tie,
                    reals_agree_with_strtod, reads_sizes_and_bandwidths, reads_durations,
                    reads_dates_and_times, reads_addresses, ipv6_agrees_with_inet_pton,
                    reads_vectors, classifies_text, compares_numbers_exactly,
                    respells_numbers_for_json);
}
