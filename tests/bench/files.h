/* Real files, and the parsers that are compared on them. */
#ifndef CFGMUX_BENCH_FILES_H
#define CFGMUX_BENCH_FILES_H

#include <cfgmux.h>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

struct File {
    std::string text;
    std::string json; /* the same data, for simdjson */
};

/* Stands for all names and values of a file, in any order. */
using Checksum = uint64_t;

Checksum checksum_of(std::string_view text);
Checksum checksum_of(double number);

/* False if the parser refuses the text. */
using Load = std::function<bool(const std::string &text)>;

/* simdjson copies a text unless it has this much capacity after its end. */
constexpr size_t json_padding = 64;

bool simdjson_load(const std::string &text);
bool simdjson_load_again(const std::string &text); /* with a parser that it keeps */
bool simdjson_read(const std::string &text, Checksum &sum);

bool jansson_load_any(const std::string &text);
bool libyaml_load(const std::string &text);
bool libfyaml_load(const std::string &text);
bool tomlplusplus_load(const std::string &text);

/* Converts every number and bool with its getter. */
Checksum checksum_of(const cfgmux_node *node);

/* The files of `format` anywhere under `folder`, by their extensions. */
std::vector<File> find_files(const std::string &folder, const char *format);

/* JSON files in another format. One that it cannot hold is left empty. */
std::vector<File> convert_files(const std::vector<File> &json, const char *format);

#endif
