/* The same values, in every dialect and in several shapes. */
#ifndef CFGMUX_BENCH_WORKLOAD_H
#define CFGMUX_BENCH_WORKLOAD_H

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

inline constexpr std::array formats = {"inn", "sini", "gcfg", "sc", "json", "ini"};
inline constexpr std::array<size_t, 3> record_counts = {8, 2000, 20000};

enum class Kind {
    boolean,
    integer,
    real,
    string
};

struct Field {
    std::string name;
    Kind kind;
    std::string text;
};

struct Record {
    std::string name;
    std::vector<Field> fields;
    std::vector<Record> inner;
};

using Records = std::vector<Record>;

struct Shape {
    const char *name;
    Records (*make)(size_t count); /* about 250 bytes for each of `count` */
    bool commented;
    bool nested;

    /* JSON has no comments, and the INI dialects do not nest. */
    bool suits(std::string_view format) const;
};

/* The first is the host records. */
extern const std::array<Shape, 7> shapes;

Records host_records(size_t count);

/* `dialect` is one of `formats`, or "libconfig". */
std::string render(const Records &records, std::string_view dialect, bool commented = false);

/* Stands for a set of values, in any order. */
struct Digest {
    uint64_t sum = 0;

    void add(std::string_view record, std::string_view field, std::string_view text);
};

Digest digest_of(const Records &records);

/* As the generator spells them, for peers that keep no spelling. */
std::string spell_real(double value);
std::string spell_bool(bool value);

#endif
