/* What loading takes from the allocator. */
#include "library.h"
#include "sections.h"

#include <cstdio>

void bench_memory(Run &run)
{
    for (const size_t count : record_counts) {
        const Records records = host_records(count);
        std::printf("\n%-16s %10s  %-19s %s\n", (std::to_string(count) + " records").c_str(),
                    "peak bytes", "   peak / input", "allocations");
        for (const char *format : formats) {
            const std::string text = render(records, format);
            Meter meter;
            const Options options = options_for(format, &meter);
            load(text, options.get());
            require(meter.live == 0, "cfgmux kept memory after it freed a document");

            const double ratio = static_cast<double>(meter.peak) / static_cast<double>(text.size());
            const auto requests = static_cast<double>(meter.requests);
            std::printf("  %-14s %10zu  %s ", format, meter.peak,
                        run.targets.at_most(ratio, 3).c_str());
            if (count == record_counts.front())
                std::puts(run.targets.at_most(requests, 3).c_str());
            else
                std::printf("%7.0f\n", requests);
        }
    }
}
