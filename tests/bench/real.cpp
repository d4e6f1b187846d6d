/* Loading the files of a folder. A round loads each file once with each parser, so that the
 * processor has little chance to learn a file's branches. */
#include "chart.h"
#include "files.h"
#include "library.h"
#include "sections.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace
{

constexpr double budget_seconds = 15;
constexpr size_t large_block = 65536; /* asking glibc for one makes it merge its free blocks */

struct Row {
    std::string name;
    Load load;
    std::string File::*input = &File::text;
    bool charted = true;
};

/* The first two rows of every table. */
enum : size_t {
    SIMDJSON,
    CFGMUX
};

struct Table {
    const char *format;
    double target;
    bool converted; /* from JSON, which may adapt the values */
    std::vector<File> files;
    std::vector<Row> rows;
    size_t left_out = 0;
};

volatile Checksum sink; /* so that the compiler keeps the reading */

Table table_for(const char *format, double target, bool converted, std::vector<File> files,
                const std::vector<Row> &peers = {})
{
    const std::shared_ptr<cfgmux_options> options = options_from(format);
    const auto load = [options](const std::string &text) {
        return try_load(text, options.get()) != nullptr;
    };
    const auto read = [options](const std::string &text) {
        const Document doc = try_load(text, options.get());
        sink = doc ? checksum_of(cfgmux_root(doc.get())) : 0;
        return doc != nullptr;
    };
    const auto read_json = [](const std::string &text) {
        Checksum sum = 0;
        const bool loaded = simdjson_read(text, sum);
        sink = sum;
        return loaded;
    };
    std::vector<Row> rows = {{"simdjson", simdjson_load, &File::json, false},
                             {std::string("cfgmux ") + format, load}};
    rows.insert(rows.end(), peers.begin(), peers.end());
    rows.push_back({"simdjson, parser reused", simdjson_load_again, &File::json, false});
    rows.push_back({"simdjson, every value", read_json, &File::json, false});
    rows.push_back({"cfgmux, every value", read, &File::text, false});
    return {format, target, converted, std::move(files), rows};
}

/* Keeps the files that all parsers take, and in which cfgmux and simdjson find the same values.
 * Those two differ on a name that repeats, for one. */
void choose_files(Table &table)
{
    const Options options = options_from(table.format);
    for (File &file : table.files)
        file.json.reserve(file.json.size() + json_padding);
    const auto is_unfit = [&](const File &file) {
        const auto takes = [&](const Row &row) { return row.load(file.*row.input); };
        Checksum sum = 0;
        return !std::all_of(table.rows.begin(), table.rows.end(), takes) ||
               (!table.converted && simdjson_read(file.json, sum) &&
                sum != checksum_of(cfgmux_root(load(file.text, options.get()).get())));
    };
    const auto end = std::remove_if(table.files.begin(), table.files.end(), is_unfit);
    table.left_out = static_cast<size_t>(table.files.end() - end);
    table.files.erase(end, table.files.end());
}

std::vector<Table> tables_for(const std::string &folder)
{
    const std::vector<File> json = find_files(folder, "json");
    std::vector<Table> tables = {
        table_for("json", 1.5, false, json, {{"Jansson", jansson_load_any}}),
        table_for("toml", 2.5, false, find_files(folder, "toml"), {{"toml++", tomlplusplus_load}}),
        table_for("yaml", 3.0, false, find_files(folder, "yaml"),
                  {{"libyaml", libyaml_load}, {"libfyaml", libfyaml_load}})};
    for (const char *format : {"sc", "inn", "gcfg"})
        tables.push_back(table_for(format, 1.7, true, convert_files(json, format)));
    std::for_each(tables.begin(), tables.end(), choose_files);
    const auto is_empty = [](const Table &table) { return table.files.empty(); };
    tables.erase(std::remove_if(tables.begin(), tables.end(), is_empty), tables.end());
    require(!tables.empty(), folder + " has no JSON, TOML or YAML files that all parsers take");
    return tables;
}

/* The texts are first brought into the cache, as they are after a read from disk, and the heap is
 * tidied, so that no row pays for the small blocks that the one before has freed. */
double time_row(const std::vector<File> &files, const Row &row)
{
    void *volatile block = std::malloc(large_block);
    std::free(block);
    for (const File &file : files)
        sink = std::hash<std::string>()(file.*row.input);
    return seconds_for([&] {
        for (const File &file : files)
            row.load(file.*row.input);
    });
}

/* `rounds` has the times of the table's rows. */
void print_table(const Table &table, const Rounds *rounds, Targets &targets, std::vector<Bar> &bars)
{
    std::printf("\n%s: %zu files%s, and %zu left out\n  %-24s %9s %12s %8s %8s  %s\n", table.format,
                table.files.size(), table.converted ? " converted from JSON" : "", table.left_out,
                "", "bytes", "microseconds", "MB/s", "fastest", "time / simdjson's");
    const auto fastest = [&](size_t i) {
        return *std::min_element(rounds[i].begin(), rounds[i].end());
    };
    for (size_t i = 0; i < table.rows.size(); i++) {
        const Row &row = table.rows[i];
        const Timing timing = compare(rounds[i], rounds[SIMDJSON]);
        size_t bytes = 0;
        for (const File &file : table.files)
            bytes += (file.*row.input).size();
        std::printf("  %-24s %9zu %12.1f %8.1f %8.2f  ", row.name.c_str(), bytes,
                    timing.seconds * 1e6, megabytes_per_second(bytes, timing.seconds),
                    fastest(i) / fastest(SIMDJSON));
        if (i == CFGMUX)
            std::puts(targets.at_most(timing.ratio, table.target).c_str());
        else
            std::printf("%7.2f\n", timing.ratio);
        if (row.charted)
            bars.push_back({row.name, timing.ratio, i == CFGMUX});
    }
}

} // namespace

void bench_real(Run &run)
{
    if (run.folder.empty()) {
        std::puts("skipped, since no folder was given with --files");
        return;
    }
    const std::vector<Table> tables = tables_for(run.folder);
    std::vector<std::pair<const Table *, const Row *>> turns;
    for (const Table &table : tables) {
        for (const Row &row : table.rows)
            turns.emplace_back(&table, &row);
    }
    const std::vector<Rounds> rounds = take_turns(turns.size(), budget_seconds, [&](size_t i) {
        return time_row(turns[i].first->files, *turns[i].second);
    });

    std::vector<Bar> bars;
    const Rounds *next = rounds.data();
    for (const Table &table : tables) {
        print_table(table, next, run.targets, bars);
        next += table.rows.size();
    }
    if (!run.chart_path.empty())
        write_chart(run.chart_path, bars);
}
