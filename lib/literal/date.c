/* Dates and times: those of RFC 3339, and their parts alone. */
#include "literal/cursor.h"

enum {
    NANOSECOND_DIGITS = 9
};

typedef struct date_parser {
    cfgmux_text rest;
    bool mismatch, out_of_range;
} date_parser;

static unsigned take_field(date_parser *p, size_t length, unsigned least, unsigned most)
{
    const cfgmux_text digits = take_digits(&p->rest);
    uint64_t value = least;
    p->mismatch |= digits.length != length;
    p->out_of_range |= !digits_value(digits, most, &value) || value < least;
    return (unsigned)value;
}

/* Takes `separator` and two digits. */
static uint8_t take_next_field(date_parser *p, char separator, unsigned least, unsigned most)
{
    p->mismatch |= !take_byte(&p->rest, separator);
    return (uint8_t)take_field(p, 2, least, most);
}

static void take_date(date_parser *p, cfgmux_datetime *value)
{
    static const uint8_t most_days[] = {0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    value->has_date = true;
    value->year = (uint16_t)take_field(p, 4, 0, 9999);
    value->month = take_next_field(p, '-', 1, 12);
    const bool leap_year = value->year % (value->year % 100 == 0 ? 400 : 4) == 0;
    const unsigned days = value->month == 2 && !leap_year ? 28 : most_days[value->month];
    value->day = take_next_field(p, '-', 1, days);
}

static void take_time(date_parser *p, cfgmux_datetime *value)
{
    value->has_time = true;
    value->hour = (uint8_t)take_field(p, 2, 0, 23);
    value->minute = take_next_field(p, ':', 0, 59);
    if (!take_byte(&p->rest, ':'))
        return;
    value->second = (uint8_t)take_field(p, 2, 0, 60);
    if (!take_byte(&p->rest, '.'))
        return;
    const cfgmux_text digits = take_digits(&p->rest);
    p->mismatch |= digits.length == 0;
    for (size_t i = 0; i < NANOSECOND_DIGITS; i++)
        value->nanosecond =
            value->nanosecond * 10 + (i < digits.length ? (uint32_t)(digits.data[i] - '0') : 0);
}

static void take_offset(date_parser *p, cfgmux_datetime *value)
{
    const bool behind = take_byte(&p->rest, '-');
    value->has_offset = behind || take_byte(&p->rest, '+');
    if (value->has_offset) {
        const int hours = (int)take_field(p, 2, 0, 23);
        const int minutes = 60 * hours + take_next_field(p, ':', 0, 59);
        value->offset = (int16_t)(behind ? -minutes : minutes);
    } else {
        value->has_offset = take_byte(&p->rest, 'z');
    }
}

literal_status literal_datetime(cfgmux_text text, cfgmux_datetime *value)
{
    date_parser p = {.rest = literal_trim(text)};
    cfgmux_datetime read = {0};
    if (p.rest.length > 2 && p.rest.data[2] == ':') {
        take_time(&p, &read);
    } else {
        take_date(&p, &read);
        if (take_byte(&p.rest, 't') || take_byte(&p.rest, ' ')) {
            take_time(&p, &read);
            take_offset(&p, &read);
        }
    }
    if (p.mismatch || p.rest.length > 0)
        return LITERAL_MISMATCH;
    if (p.out_of_range)
        return LITERAL_OUT_OF_RANGE;
    *value = read;
    return LITERAL_OK;
}

bool literal_same_datetime(cfgmux_text a, cfgmux_text b)
{
    cfgmux_datetime x, y;
    return !literal_datetime(a, &x) && !literal_datetime(b, &y) && x.has_time == y.has_time &&
           x.has_offset == y.has_offset && x.year == y.year && x.month == y.month &&
           x.day == y.day && x.hour == y.hour && x.minute == y.minute && x.second == y.second &&
           x.nanosecond == y.nanosecond && x.offset == y.offset;
}
