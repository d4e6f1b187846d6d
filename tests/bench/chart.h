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

struct Panel {
    std::string title;
    std::vector<Bar> bars;
};

/* The first panel names the rows. The others may lack the last ones. */
void write_chart(const std::string &path, const std::vector<Panel> &panels);

#endif
