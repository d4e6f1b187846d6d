/* From text to typed values. These are pure: no allocation, no locale. Each ignores blanks around
 * the text, and stores its result only if it returns LITERAL_OK. */
#ifndef CFGMUX_LITERAL_LITERAL_H
#define CFGMUX_LITERAL_LITERAL_H

#include <cfgmux.h>

typedef enum literal_status {
    LITERAL_OK,
    LITERAL_MISMATCH,    /* the text is not of this type */
    LITERAL_OUT_OF_RANGE /* it is spelled as one, but no such value can be held */
} literal_status;

/* The text without the blanks and line ends around it. */
cfgmux_text literal_trim(cfgmux_text text);

literal_status literal_bool(cfgmux_text text, bool *value);
literal_status literal_enum(cfgmux_text text, const cfgmux_enum *words, int *value);

literal_status literal_int(cfgmux_text text, int64_t *value);
literal_status literal_real(cfgmux_text text, double *value);
literal_status literal_vector(cfgmux_text text, cfgmux_vector *value);

/* The trimmed texts between the commas of "(1, 2)", and how many: 2 to 4, or 0 for no vector. */
size_t literal_vector_parts(cfgmux_text text, cfgmux_text parts[4]);

literal_status literal_size(cfgmux_text text, uint64_t *bytes);
literal_status literal_bandwidth(cfgmux_text text, uint64_t *bits_per_second);
literal_status literal_duration(cfgmux_text text, double *seconds);

/* Below, at or above 0 as one valid duration is shorter than, equal to or longer than another. */
int literal_compare_durations(cfgmux_text a, cfgmux_text b);

literal_status literal_datetime(cfgmux_text text, cfgmux_datetime *value);

/* Whether both are dates or times, and differ at most in how they are spelled. */
bool literal_same_datetime(cfgmux_text a, cfgmux_text b);

literal_status literal_ipv4(cfgmux_text text, cfgmux_ipv4 *value);
literal_status literal_ipv6(cfgmux_text text, cfgmux_ipv6 *value);
literal_status literal_mac(cfgmux_text text, cfgmux_mac *value);

/* Whether it is an address, a size without a fraction, or a bandwidth. */
bool literal_is_address_or_amount(cfgmux_text text);

#endif
