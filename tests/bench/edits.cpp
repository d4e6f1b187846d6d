/* What edits, merges and repeated saves take from the allocator. */
#include "library.h"
#include "sections.h"

#include <cfgmux/edit.h>
#include <cfgmux/merge.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <unistd.h>

namespace
{

constexpr size_t large_count = 40000, small_count = 400, list_length = 2000000;

Options editing_options(const char *format, Meter &meter)
{
    Options options = options_for(format, &meter);
    cfgmux_options_set_flags(options.get(), CFGMUX_KEEP_LAYOUT, nullptr);
    return options;
}

void set(cfgmux_doc *doc, const char *path, int value)
{
    require(cfgmux_set_int(doc, cfgmux_root(doc), path, value, nullptr) == CFGMUX_OK,
            "cfgmux refused an edit");
}

double peak_over_input(const Meter &meter, const std::string &text)
{
    return static_cast<double>(meter.peak) / static_cast<double>(text.size());
}

double peak_of_set(const std::string &text, const char *format, const char *path)
{
    Meter meter;
    const Options options = editing_options(format, meter);
    const Document doc = load(text, options.get());
    set(doc.get(), path, 1);
    save(doc.get(), options.get(), &meter);
    return peak_over_input(meter, text);
}

double peak_of_merge(const std::string &text, const char *format)
{
    Meter meter;
    const Options options = editing_options(format, meter);
    std::array layers = {load(text, options.get()).release(), load(text, options.get()).release()};
    cfgmux_doc *merged = nullptr;
    require(cfgmux_merge(layers.data(), layers.size(), &merged, nullptr) == CFGMUX_OK,
            "cfgmux refused a merge");
    const Document doc(merged, cfgmux_doc_free);
    save(doc.get(), options.get(), &meter);
    return peak_over_input(meter, text);
}

std::string long_list()
{
    std::string text = R"({"k": 0, "list": [0)";
    for (size_t i = 1; i < list_length; i++)
        text += "," + std::to_string(i % 1000);
    return text + "]}\n";
}

void print_long_running(Run &run)
{
    const std::string path = std::filesystem::temp_directory_path() /
                             ("cfgmux-bench-" + std::to_string(getpid()) + ".json");
    std::ofstream(path) << render(host_records(small_count), "json");
    Meter meter;
    const Options options = editing_options("json", meter);
    cfgmux_doc *loaded = nullptr;
    require(cfgmux_load_file(path.c_str(), options.get(), &loaded, nullptr) == CFGMUX_OK,
            "cfgmux did not load its file");
    const Document doc(loaded, cfgmux_doc_free);
    const auto print_peak = [&](const char *work) {
        std::printf("  %-42s %s MB\n", work,
                    run.targets.at_most(static_cast<double>(meter.peak) / 1e6, 8).c_str());
    };
    for (int i = 0; i < 500; i++) {
        set(doc.get(), "host5.port", i);
        require(cfgmux_save_file(doc.get(), path.c_str(), options.get(), nullptr) == CFGMUX_OK,
                "cfgmux did not save its file");
    }
    std::filesystem::remove(path);
    print_peak("500 edits and saves of 100 KB");
    for (int i = 0; i < 1000000; i++) {
        set(doc.get(), "host5.port", i);
        if (i % 1000 == 0)
            cfgmux_drop_replaced(doc.get(), nullptr);
    }
    print_peak("then a million edits, dropping old text");
}

} // namespace

void bench_edits(Run &run)
{
    const Records records = host_records(large_count);
    std::printf("\n%-10s %-19s %s\n", "peak/input", "    set", "    merge");
    for (const std::string format : formats) {
        const std::string text = render(records, format);
        const char *path = format == "inn" || format == "gcfg" ? "peer[host5].port" : "host5.port";
        std::printf("  %-8s %s %s\n", format.c_str(),
                    run.targets.at_most(peak_of_set(text, format.c_str(), path), 10).c_str(),
                    run.targets.at_most(peak_of_merge(text, format.c_str()), 15).c_str());
    }
    std::printf("  %-42s %s\n", "set beside a list of two million numbers",
                run.targets.at_most(peak_of_set(long_list(), "json", "k"), 25).c_str());
    print_long_running(run);
}
