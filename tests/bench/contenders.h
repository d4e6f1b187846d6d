/* The parsers that are compared. */
#ifndef CFGMUX_BENCH_CONTENDERS_H
#define CFGMUX_BENCH_CONTENDERS_H

#include "measure.h"
#include "workload.h"

struct Contender {
    std::string name;
    size_t bytes;
    Job load; /* reads the text and frees the result */
    Digest values;
};

Contender cfgmux_contender(const Records &records, const char *format, bool commented = false);
Contender simdjson_contender(const Records &records);

/* These take only records that do not nest. */
Contender inih_contender(const Records &records);
Contender jansson_contender(const Records &records);
Contender libconfig_contender(const Records &records);
Contender libinn_contender(const Records &records);

/* A job that writes the records as indented JSON. */
Job jansson_writer(const Records &records);

#endif
