/* The exit status is 1 if a contender read wrong values. A missed target is only printed, since
 * times depend on the machine. */
#include "sections.h"

#include <cfgmux.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <exception>
#include <string_view>

namespace
{

struct Section {
    std::string_view name;
    const char *summary;
    void (*bench)(Run &run);
};

constexpr std::array<Section, 8> sections = {{
    {"real", "loading and freeing each file of a folder, with its format given", bench_real},
    {"load", "the same for generated records, with the format detected", bench_load},
    {"memory", "what one load takes from the allocator", bench_memory},
    {"edits", "the same for edits, merges and repeated saves", bench_edits},
    {"lookup", "paths in large groups", bench_lookup},
    {"write", "cfgmux_save of one tree in each format", bench_write},
    {"shapes", "loading other kinds of document; simdjson's text has no comments", bench_shapes},
    {"scaling", "how many times as much ten times the input costs", bench_scaling},
}};

int usage()
{
    std::fputs("usage: tests/bench/run [--files FOLDER [--chart FILE.svg]] [SECTION...]\n\n",
               stderr);
    for (const Section &section : sections)
        std::fprintf(stderr, "  %-8s %s\n", section.name.data(), section.summary);
    std::fputs("\nThe folder and the chart are for the section real.\n", stderr);
    return 2;
}

int bench(const std::vector<std::string_view> &arguments)
{
    Run run;
    std::vector<Section> chosen;
    for (size_t i = 0; i < arguments.size(); i++) {
        const auto named = [&](const Section &section) { return section.name == arguments[i]; };
        const auto *section = std::find_if(sections.begin(), sections.end(), named);
        if (section != sections.end())
            chosen.push_back(*section);
        else if (arguments[i] == "--files" && i + 1 < arguments.size())
            run.folder = arguments[++i];
        else if (arguments[i] == "--chart" && i + 1 < arguments.size())
            run.chart_path = arguments[++i];
        else
            return usage();
    }
    if (chosen.empty())
        chosen.assign(sections.begin(), sections.end());
    const auto draws = [](const Section &section) { return section.bench == bench_real; };
    if (!run.chart_path.empty() &&
        (run.folder.empty() || std::none_of(chosen.begin(), chosen.end(), draws)))
        return usage();

    std::printf("cfgmux %s\n", cfgmux_version());
    for (const Section &section : chosen) {
        std::printf("\n== %s: %s\n", section.name.data(), section.summary);
        section.bench(run);
    }
    std::printf("\n%d targets met, %d missed\n", run.targets.met, run.targets.missed);
    return 0;
}

} // namespace

int main(int argc, char **argv)
{
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    try {
        return bench({argv + 1, argv + argc});
    } catch (const std::exception &error) {
        std::fprintf(stderr, "bench: %s\n", error.what());
        return 1;
    }
}
