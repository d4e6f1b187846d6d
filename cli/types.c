#include "types.h"

#include <cfgmux/edit.h>
#include <cfgmux/scan.h>

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* digits * 10^exponent */
typedef struct decimal {
    uint64_t digits;
    int exponent;
} decimal;

static decimal round_to_digits(double number, int count)
{
    char text[32];
    snprintf(text, sizeof text, "%.*e", count - 1, number);
    decimal rounded = {0, 0};
    const char *at = text;
    for (; *at != 'e'; at++) {
        if (cfgmux_is_digit(*at))
            rounded.digits = rounded.digits * 10 + (uint64_t)(*at - '0');
    }
    rounded.exponent = (int)strtol(at + 1, NULL, 10) - (count - 1);
    return rounded;
}

static bool reads_back(decimal candidate, double number)
{
    char text[48];
    snprintf(text, sizeof text, "%" PRIu64 "e%d", candidate.digits, candidate.exponent);
    return strtod(text, NULL) == number;
}

static decimal shortest_decimal(double number)
{
    for (int count = 1; count < DBL_DECIMAL_DIG; count++) {
        decimal candidate = round_to_digits(number, count);
        if (reads_back(candidate, number))
            return candidate;
        /* Above a power of two the gap is wider, so the farther neighbour may still read back. */
        candidate.digits++;
        if (reads_back(candidate, number))
            return candidate;
    }
    return round_to_digits(number, DBL_DECIMAL_DIG);
}

/* With an exponent only below 0.000001 and from 1e+21 on. */
static void put_real(double number, printout *out)
{
    static const char zeros[] = "00000000000000000000";
    if (signbit(number)) {
        put_byte(out, '-');
        number = -number;
    }
    if (!isfinite(number)) {
        put_string(out, isnan(number) ? "nan" : "inf");
        return;
    }
    const decimal shortest = shortest_decimal(number);
    char digits[24];
    const int count = snprintf(digits, sizeof digits, "%" PRIu64, shortest.digits);
    const int point = count + shortest.exponent;
    if (point > 21 || point < -5)
        put_format(out, "%c%s%se%+d", digits[0], count > 1 ? "." : "", digits + 1, point - 1);
    else if (point <= 0)
        put_format(out, "0.%.*s%s", -point, zeros, digits);
    else if (point < count)
        put_format(out, "%.*s.%s", point, digits, digits + point);
    else
        put_format(out, "%s%.*s", digits, point - count, zeros);
}

/* As RFC 5952 has it: "::" stands for the first of the longest runs of two or more zero groups, and
 * a mapped IPv4 address keeps its dots. */
static void put_ipv6(const uint8_t *bytes, printout *out)
{
    static const uint8_t mapped[12] = {[10] = 0xff, [11] = 0xff};
    if (memcmp(bytes, mapped, sizeof mapped) == 0) {
        put_format(out, "::ffff:%d.%d.%d.%d", bytes[12], bytes[13], bytes[14], bytes[15]);
        return;
    }
    unsigned groups[8];
    size_t gap_start = 0, gap_end = 0;
    for (size_t i = 0, zeros = 0; i < 8; i++) {
        groups[i] = (unsigned)bytes[2 * i] << 8 | bytes[2 * i + 1];
        zeros = groups[i] ? 0 : zeros + 1;
        if (zeros >= 2 && zeros > gap_end - gap_start) {
            gap_end = i + 1;
            gap_start = gap_end - zeros;
        }
    }
    for (size_t i = 0; i < 8; i++) {
        if (i < gap_start || i >= gap_end)
            put_format(out, "%s%x", i == 0 || i == gap_end ? "" : ":", groups[i]);
        else if (i == gap_start)
            put_string(out, "::");
    }
}

static cfgmux_status print_string(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    cfgmux_text text;
    const cfgmux_status status = cfgmux_get_text(node, NULL, &text, report);
    if (!status)
        put_text(out, text);
    return status;
}

static cfgmux_status print_bool(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    bool truth;
    const cfgmux_status status = cfgmux_get_bool(node, NULL, &truth, report);
    if (!status)
        put_string(out, truth ? "true" : "false");
    return status;
}

static cfgmux_status print_int(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    int64_t number;
    const cfgmux_status status = cfgmux_get_int(node, NULL, &number, report);
    if (!status)
        put_format(out, "%" PRId64, number);
    return status;
}

static cfgmux_status print_real(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    double number;
    const cfgmux_status status = cfgmux_get_real(node, NULL, &number, report);
    if (!status)
        put_real(number, out);
    return status;
}

static cfgmux_status print_size(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    uint64_t bytes;
    const cfgmux_status status = cfgmux_get_size(node, NULL, &bytes, report);
    if (!status)
        put_format(out, "%" PRIu64, bytes);
    return status;
}

static cfgmux_status print_bandwidth(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    uint64_t bits_per_second;
    const cfgmux_status status = cfgmux_get_bandwidth(node, NULL, &bits_per_second, report);
    if (!status)
        put_format(out, "%" PRIu64, bits_per_second);
    return status;
}

static cfgmux_status print_duration(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    double seconds;
    const cfgmux_status status = cfgmux_get_duration(node, NULL, &seconds, report);
    if (!status)
        put_real(seconds, out);
    return status;
}

static void put_time(const cfgmux_datetime *time, printout *out)
{
    put_format(out, "%02d:%02d:%02d", time->hour, time->minute, time->second);
    int digits = 9;
    uint32_t fraction = time->nanosecond;
    for (; fraction > 0 && fraction % 10 == 0; fraction /= 10)
        digits--;
    if (fraction > 0)
        put_format(out, ".%0*" PRIu32, digits, fraction);
    const int minutes = abs(time->offset);
    if (minutes > 0)
        put_format(out, "%c%02d:%02d", time->offset < 0 ? '-' : '+', minutes / 60, minutes % 60);
    else if (time->has_offset)
        put_byte(out, 'Z');
}

static cfgmux_status print_datetime(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    cfgmux_datetime when;
    const cfgmux_status status = cfgmux_get_datetime(node, NULL, &when, report);
    if (!status && when.has_date)
        put_format(out, "%04d-%02d-%02d%s", when.year, when.month, when.day,
                   when.has_time ? "T" : "");
    if (!status && when.has_time)
        put_time(&when, out);
    return status;
}

static cfgmux_status print_ipv4(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    cfgmux_ipv4 address;
    const cfgmux_status status = cfgmux_get_ipv4(node, NULL, &address, report);
    if (!status)
        put_format(out, "%d.%d.%d.%d/%d", address.bytes[0], address.bytes[1], address.bytes[2],
                   address.bytes[3], address.prefix);
    return status;
}

static cfgmux_status print_ipv6(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    cfgmux_ipv6 address;
    const cfgmux_status status = cfgmux_get_ipv6(node, NULL, &address, report);
    if (!status) {
        put_ipv6(address.bytes, out);
        put_format(out, "/%d", address.prefix);
    }
    return status;
}

static cfgmux_status print_mac(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    cfgmux_mac address;
    const cfgmux_status status = cfgmux_get_mac(node, NULL, &address, report);
    for (size_t i = 0; !status && i < sizeof address.bytes; i++)
        put_format(out, "%s%02x", i > 0 ? ":" : "", address.bytes[i]);
    return status;
}

static cfgmux_status print_vector(const cfgmux_node *node, printout *out, cfgmux_report *report)
{
    cfgmux_vector vector;
    const cfgmux_status status = cfgmux_get_vector(node, NULL, &vector, report);
    if (status)
        return status;
    for (size_t i = 0; i < vector.count; i++) {
        put_string(out, i > 0 ? ", " : "(");
        put_real(vector.values[i], out);
    }
    put_byte(out, ')');
    return CFGMUX_OK;
}

value_printer *printer_for(const char *type)
{
    static const struct {
        const char *name;
        value_printer *print;
    } types[] = {
        {"string", print_string},     {"bool", print_bool},     {"int", print_int},
        {"real", print_real},         {"size", print_size},     {"bandwidth", print_bandwidth},
        {"duration", print_duration}, {"ipv4", print_ipv4},     {"ipv6", print_ipv6},
        {"mac", print_mac},           {"vector", print_vector}, {"datetime", print_datetime},
    };
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (strcmp(type, types[i].name) == 0)
            return types[i].print;
    }
    return NULL;
}

cfgmux_status doc_of_string(const invocation *call, const char *path, const char *text,
                            cfgmux_doc **doc)
{
    const cfgmux_status status = cfgmux_doc_new(call->options, doc, call->report);
    return status ? status
                  : cfgmux_insert(*doc, cfgmux_root(*doc), NULL, text_of_string(path),
                                  CFGMUX_STRING, text_of_string(text), NULL, call->report);
}
