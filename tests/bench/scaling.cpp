/* What ten times the input costs. */
#include "library.h"
#include "sections.h"

#include <climits>
#include <cstdio>
#include <malloc.h>

namespace
{

constexpr size_t small_count = 2000;
constexpr double most_growth = 12;

/* Loads the text, and converts it to `target` unless that is null. */
Job task(const std::string &text, const char *target, Meter *meter)
{
    const std::shared_ptr<cfgmux_options> options = options_for(target, meter);
    return [&text, target, meter, options] {
        const Document doc = load(text, options.get());
        if (target)
            save(doc.get(), options.get(), meter);
    };
}

double peak_bytes(const std::string &text, const char *target)
{
    Meter meter;
    task(text, target, &meter)();
    return static_cast<double>(meter.peak);
}

void print_growth(Run &run, const std::string &small, const std::string &large, const char *target)
{
    /* Numbered names grow longer, so the input is not exactly ten times as large. */
    const double to_tenfold =
        10 * static_cast<double>(small.size()) / static_cast<double>(large.size());
    const std::vector<Job> jobs = {task(small, target, nullptr), task(large, target, nullptr)};
    const double time = interleave(jobs, 0.4)[1].ratio;
    const double memory = peak_bytes(large, target) / peak_bytes(small, target);
    std::printf(" %s", run.targets.at_most(time * to_tenfold, most_growth).c_str());
    std::printf(" %s", run.targets.at_most(memory * to_tenfold, most_growth).c_str());
}

} // namespace

void bench_scaling(Run &run)
{
    /* Or glibc would map each block above 32 MiB afresh, and only the large size would pay for it.
     */
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    for (const Shape &shape : shapes) {
        const Records few = shape.make(small_count);
        const Records many = shape.make(10 * small_count);
        std::printf("\n%-18s %-19s %-19s %-19s %s\n", shape.name, "load: time", "memory",
                    "convert: time", "memory");
        /* Each format is converted to the next that suits the shape, so each is written once. */
        std::vector<const char *> suited;
        for (const char *format : formats) {
            if (shape.suits(format))
                suited.push_back(format);
        }
        for (size_t i = 0; i < suited.size(); i++) {
            const char *target = suited[(i + 1) % suited.size()];
            const std::string small = render(few, suited[i], shape.commented);
            const std::string large = render(many, suited[i], shape.commented);
            std::printf("  %-4s to %-6s", suited[i], target);
            print_growth(run, small, large, nullptr);
            print_growth(run, small, large, target);
            std::putchar('\n');
        }
    }
}
