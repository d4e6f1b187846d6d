/* Loading generated records, against other parsers. */
#include "contenders.h"
#include "sections.h"

#include <cstdio>

namespace
{

/* Above this, libconfig and libinn take seconds for each load. */
constexpr size_t most_for_quadratic_peers = 2000;

std::vector<Timing> race(const std::vector<Contender> &contenders, const Records &records,
                         double budget_seconds)
{
    const Digest expected = digest_of(records);
    std::vector<Job> jobs;
    for (const Contender &contender : contenders) {
        require(contender.values.sum == expected.sum, contender.name + " read other values");
        jobs.emplace_back(std::cref(contender.load));
    }
    return interleave(jobs, budget_seconds);
}

/* simdjson comes first, as the ratios are to the first. */
std::vector<Contender> main_contenders(const Shape &shape, const Records &records)
{
    std::vector<Contender> contenders = {simdjson_contender(records)};
    for (const char *format : formats) {
        if (shape.suits(format))
            contenders.push_back(cfgmux_contender(records, format, shape.commented));
    }
    return contenders;
}

std::vector<Contender> all_contenders(const Records &records)
{
    std::vector<Contender> contenders = main_contenders(shapes.front(), records);
    contenders.push_back(inih_contender(records));
    contenders.push_back(jansson_contender(records));
    if (records.size() <= most_for_quadratic_peers) {
        contenders.push_back(libconfig_contender(records));
#ifdef WITH_LIBINN
        contenders.push_back(libinn_contender(records));
#endif
    }
    return contenders;
}

void print_heading(const std::string &title)
{
    std::printf("\n%-16s %9s %12s %8s  %s\n", title.c_str(), "bytes", "microseconds", "MB/s",
                "time / simdjson's");
}

/* Leaves the line open for the ratio. */
void print_row(const Contender &contender, const Timing &timing)
{
    std::printf("  %-14s %9zu %12.1f %8.1f  ", contender.name.c_str(), contender.bytes,
                timing.seconds * 1e6, megabytes_per_second(contender.bytes, timing.seconds));
}

} // namespace

void bench_load(Run &run)
{
    for (const size_t count : record_counts) {
        const Records records = host_records(count);
        const std::vector<Contender> contenders = all_contenders(records);
        const std::vector<Timing> timings = race(contenders, records, 6);
        const double target = count == 2000 ? 1.5 : 1.0;

        print_heading(std::to_string(count) + " records");
        for (size_t i = 0; i < contenders.size(); i++) {
            const bool ours = i >= 1 && i <= formats.size();
            print_row(contenders[i], timings[i]);
            if (ours)
                std::puts(run.targets.at_most(timings[i].ratio, target).c_str());
            else
                std::printf("%7.2f\n", timings[i].ratio);
        }
    }
}

void bench_shapes(Run & /*run*/)
{
    for (const Shape &shape : shapes) {
        const Records records = shape.make(2000);
        const std::vector<Contender> contenders = main_contenders(shape, records);
        const std::vector<Timing> timings = race(contenders, records, 1);
        print_heading(shape.name);
        for (size_t i = 0; i < contenders.size(); i++) {
            print_row(contenders[i], timings[i]);
            std::printf("%7.2f\n", timings[i].ratio);
        }
    }
}
