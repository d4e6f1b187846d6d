/* The parts of the benchmark. Each prints a table. */
#ifndef CFGMUX_BENCH_SECTIONS_H
#define CFGMUX_BENCH_SECTIONS_H

#include "measure.h"

struct Run {
    Targets targets;
    std::string folder;     /* of real files; empty for none */
    std::string chart_path; /* empty for no chart */
};

void bench_real(Run &run);
void bench_load(Run &run);
void bench_memory(Run &run);
void bench_edits(Run &run);
void bench_lookup(Run &run);
void bench_write(Run &run);
void bench_shapes(Run &run);
void bench_scaling(Run &run);

#endif
