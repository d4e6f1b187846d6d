#include "files.h"

#include "library.h"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace fs = std::filesystem;

namespace
{

/* Empty if the text cannot be read, or not be converted without loss. */
std::string convert(const std::string &text, const char *from, const char *to)
{
    const Document doc = try_load(text, options_from(from).get());
    char *converted = nullptr;
    size_t length = 0;
    if (!doc || cfgmux_save(doc.get(), &converted, &length, options_for(to).get(), nullptr))
        return {};
    std::string result(converted, length);
    std::free(converted);
    return result;
}

} // namespace

Checksum checksum_of(std::string_view text)
{
    return text.empty() ? 0 : text.size() * 256 + static_cast<uint8_t>(text.back());
}

Checksum checksum_of(double number)
{
    return std::hash<double>()(number);
}

Checksum checksum_of(const cfgmux_node *node)
{
    Checksum sum = checksum_of(view(cfgmux_name_of(node)));
    bool truth = false;
    int64_t integer = 0;
    double real = 0;
    switch (cfgmux_kind_of(node)) {
    case CFGMUX_STRING:
        return sum + checksum_of(view(cfgmux_text_of(node)));
    case CFGMUX_BOOL:
        return sum + (!cfgmux_get_bool(node, nullptr, &truth, nullptr) && truth);
    case CFGMUX_INT:
        if (!cfgmux_get_int(node, nullptr, &integer, nullptr))
            return sum + static_cast<Checksum>(integer);
        [[fallthrough]];
    case CFGMUX_REAL:
        return cfgmux_get_real(node, nullptr, &real, nullptr) ? sum : sum + checksum_of(real);
    default:
        for (const cfgmux_node *child = cfgmux_first(node); child; child = cfgmux_next(child))
            sum += checksum_of(child);
        return sum;
    }
}

std::vector<File> find_files(const std::string &folder, const char *format)
{
    const std::string extension = std::string(".") + format;
    std::vector<fs::path> paths;
    for (const fs::directory_entry &entry : fs::recursive_directory_iterator(folder)) {
        const fs::path found = entry.path().extension();
        if (entry.is_regular_file() && (found == ".yml" ? ".yaml" : found) == extension)
            paths.push_back(entry.path());
    }
    std::sort(paths.begin(), paths.end());

    std::vector<File> files;
    for (const fs::path &path : paths) {
        std::ostringstream bytes;
        bytes << std::ifstream(path, std::ios::binary).rdbuf();
        const std::string text = bytes.str();
        files.push_back({text, extension == ".json" ? text : convert(text, format, "json")});
    }
    return files;
}

std::vector<File> convert_files(const std::vector<File> &json, const char *format)
{
    std::vector<File> files;
    for (const File &file : json) {
        const std::string text = convert(file.text, "json", format);
        files.push_back({text, text.empty() ? text : convert(file.text, "json", "json")});
    }
    return files;
}
