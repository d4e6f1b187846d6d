/* Writing one tree in each format, against Jansson writing it as JSON. */
#include "contenders.h"
#include "library.h"
#include "sections.h"

#include <cstdio>

void bench_write(Run &run)
{
    for (const size_t count : record_counts) {
        const Records records = host_records(count);
        const Document doc = load(render(records, "json"));
        std::vector<Job> jobs = {jansson_writer(records)};
        for (const char *format : formats) {
            const std::shared_ptr<cfgmux_options> options = options_for(format);
            Digest values;
            save(doc.get(), options.get(), nullptr, &values);
            require(values.sum == digest_of(records).sum,
                    std::string("cfgmux wrote other values as ") + format);
            jobs.emplace_back([&doc, options] { save(doc.get(), options.get()); });
        }

        const std::vector<Timing> timings = interleave(jobs, 3);
        std::printf("\n%-16s %12s  %s\n", (std::to_string(count) + " records").c_str(),
                    "microseconds", "speed / Jansson's");
        std::printf("  %-14s %12.1f\n", "Jansson", timings[0].seconds * 1e6);
        for (size_t i = 1; i < jobs.size(); i++)
            std::printf("  cfgmux %-7s %12.1f  %s\n", formats[i - 1], timings[i].seconds * 1e6,
                        run.targets.at_least(1 / timings[i].ratio, 5).c_str());
    }
}
