/* A bar chart of load times, as SVG. */
#ifndef CFGMUX_BENCH_CHART_H
#define CFGMUX_BENCH_CHART_H

#include <string>
#include <vector>

struct Bar {
    std::string name;
    double ratio; /* to simdjson's time */
    bool ours;
};

void write_chart(const std::string &path, const std::vector<Bar> &bars);

#endif
