/* Dates and times, as RFC 3339 has them but with optional seconds. Each function steps over one
 * production, and returns false at a fault. */
#include "date.h"

#include <cfgmux/scan.h>

typedef struct scanner {
    toml_date date;
    const char *limit;
} scanner;

static char peek(const scanner *s, ptrdiff_t ahead)
{
    return (char)(s->limit - s->date.end > ahead ? s->date.end[ahead] : '\0');
}

static bool take(scanner *s, char byte)
{
    const bool found = peek(s, 0) == byte;
    s->date.end += found;
    return found;
}

static bool fail(scanner *s, const char *expected)
{
    s->date.expected = expected;
    return false;
}

/* Takes exactly `digits` digits. Returns their value, or -1 unless it is `least` to `most`. */
static int field(scanner *s, int digits, int least, int most, const char *expected)
{
    int value = 0, count = 0;
    for (; count < digits && cfgmux_is_digit(peek(s, count)); count++)
        value = value * 10 + (peek(s, count) - '0');
    if (count < digits || cfgmux_is_digit(peek(s, count)) || value < least || value > most) {
        fail(s, expected);
        return -1;
    }
    s->date.end += digits;
    return value;
}

static int days_in(int month, int year)
{
    if (month == 2)
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

static bool full_date(scanner *s)
{
    const int year = field(s, 4, 0, 9999, "a year of four digits");
    if (year < 0 || !(take(s, '-') || fail(s, "'-' and a month")))
        return false;
    const int month = field(s, 2, 1, 12, "a month from 01 to 12");
    if (month < 0 || !(take(s, '-') || fail(s, "'-' and a day")))
        return false;
    return field(s, 2, 1, days_in(month, year), "two digits for a day that this month has") >= 0;
}

static bool hour_and_minute(scanner *s)
{
    return field(s, 2, 0, 23, "an hour from 00 to 23") >= 0 &&
           (take(s, ':') || fail(s, "':' and minutes")) &&
           field(s, 2, 0, 59, "minutes from 00 to 59") >= 0;
}

static bool partial_time(scanner *s)
{
    if (!hour_and_minute(s))
        return false;
    if (!take(s, ':')) {
        s->date.no_seconds = s->date.end;
        return true;
    }
    if (field(s, 2, 0, 60, "seconds from 00 to 60") < 0)
        return false;
    if (take(s, '.') && !cfgmux_is_digit(peek(s, 0)))
        return fail(s, "a fraction of a second");
    while (cfgmux_is_digit(peek(s, 0)))
        s->date.end++;
    return true;
}

static bool time_offset(scanner *s)
{
    if (take(s, '+') || take(s, '-'))
        return hour_and_minute(s);
    return take(s, 'Z') || take(s, 'z');
}

static bool time_delimiter(scanner *s)
{
    return take(s, 'T') || take(s, 't') || (cfgmux_is_digit(peek(s, 1)) && take(s, ' '));
}

toml_date toml_scan_date(const char *at, const char *limit)
{
    scanner s = {{.end = at}, limit};
    if (peek(&s, 1) == ':' || peek(&s, 2) == ':')
        partial_time(&s);
    else if (full_date(&s) && time_delimiter(&s) && partial_time(&s))
        time_offset(&s);
    return s.date;
}
