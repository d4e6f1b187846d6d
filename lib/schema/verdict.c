#include "schema/verdict.h"

#include "base/slice.h"

enum {
    LONGEST_GUESS = 63
};

void verdict_open(verdict *result, const cfgmux_options *options)
{
    options = options_or_defaults(options);
    *result = (verdict){.options = options,
                        .found.pool.memory = options->pool.memory,
                        .counts.limit = options->limits[CFGMUX_MAX_ERRORS]};
}

cfgmux_status verdict_close(verdict *result, cfgmux_report *report)
{
    report_move(report, &result->found);
    return result->status;
}

bool verdict_is_final(const verdict *result)
{
    if (result->status == CFGMUX_SCHEMA)
        return result->counts.errors > result->counts.limit;
    return result->status != CFGMUX_OK;
}

bool verdict_admits(verdict *result)
{
    if (verdict_is_final(result))
        return false;
    result->status = CFGMUX_SCHEMA;
    return tally_admits(&result->counts, CFGMUX_ERROR, &result->found);
}

bool verdict_fault(verdict *result, place where, const char *format, ...)
{
    if (!verdict_admits(result))
        return false;
    va_list arguments;
    va_start(arguments, format);
    report_say_v(&result->found, CFGMUX_ERROR, cfgmux_status_name(CFGMUX_SCHEMA), where, format,
                 arguments);
    va_end(arguments);
    return true;
}

bool verdict_needs(verdict *result, bool allocated)
{
    if (!allocated && result->status != CFGMUX_NO_MEMORY)
        result->status = report_no_memory(&result->found);
    return allocated;
}

void verdict_limit(verdict *result, place where, cfgmux_limit limit)
{
    if (!verdict_is_final(result))
        result->status = report_limit(&result->found, where, limit, result->options->limits[limit]);
}

static void lower_to(uint8_t *cost, unsigned other)
{
    if (other < *cost)
        *cost = (uint8_t)other;
}

/* The Damerau-Levenshtein distance in any case, from the last three rows of its table. */
static size_t distance_between(cfgmux_text a, cfgmux_text b)
{
    uint8_t rows[3][LONGEST_GUESS + 1] = {{0}};
    for (size_t j = 0; j <= b.length; j++)
        rows[0][j] = (uint8_t)j;
    for (size_t i = 0; i < a.length; i++) {
        const uint8_t *older = rows[(i + 2) % 3];
        const uint8_t *old = rows[i % 3];
        uint8_t *row = rows[(i + 1) % 3];
        row[0] = (uint8_t)(i + 1);
        for (size_t j = 0; j < b.length; j++) {
            row[j + 1] = (uint8_t)(old[j] + (ascii_lower(a.data[i]) != ascii_lower(b.data[j])));
            lower_to(&row[j + 1], old[j + 1] + 1U);
            lower_to(&row[j + 1], row[j] + 1U);
            if (i > 0 && j > 0 && a.data[i] == b.data[j - 1] && a.data[i - 1] == b.data[j])
                lower_to(&row[j + 1], older[j - 1] + 1U);
        }
    }
    return rows[a.length % 3][b.length];
}

void guess_offer(guess *search, cfgmux_text candidate)
{
    if (search->word.length > LONGEST_GUESS || candidate.length > LONGEST_GUESS)
        return;
    const size_t distance = distance_between(search->word, candidate);
    const size_t longer =
        candidate.length > search->word.length ? candidate.length : search->word.length;
    if (distance <= longer / 2 && (!search->best.data || distance < search->distance)) {
        search->best = candidate;
        search->distance = distance;
    }
}

bool verdict_unknown(verdict *result, place where, const char *what, const guess *search)
{
    if (!search->best.data)
        return verdict_fault(result, where, "unknown %s %s", what, quote(search->word).text);
    return verdict_fault(result, where, "unknown %s %s; did you mean %s?", what,
                         quote(search->word).text, quote(search->best).text);
}
