#include "contenders.h"

#include <cstdio>
#include <memory>

/* From inn/confparse.h, which is not installed. */
extern "C" {
struct config_group;
config_group *config_parse_file(const char *path, ...);
config_group *config_find_group(config_group *root, const char *type);
config_group *config_next_group(config_group *group);
const char *config_group_tag(config_group *group);
bool config_param_boolean(config_group *group, const char *name, bool *value);
bool config_param_signed_number(config_group *group, const char *name, long *value);
bool config_param_real(config_group *group, const char *name, double *value);
bool config_param_string(config_group *group, const char *name, const char **value);
void config_free(config_group *root);
}

namespace
{

std::string spell(config_group *group, const Field &field)
{
    const char *name = field.name.c_str();
    bool flag = false;
    long integer = 0;
    double real = 0;
    const char *text = nullptr;
    switch (field.kind) {
    case Kind::boolean:
        return config_param_boolean(group, name, &flag) ? spell_bool(flag) : "";
    case Kind::integer:
        return config_param_signed_number(group, name, &integer) ? std::to_string(integer) : "";
    case Kind::real:
        return config_param_real(group, name, &real) ? spell_real(real) : "";
    default:
        return config_param_string(group, name, &text) ? text : "";
    }
}

} // namespace

/* libinn reads only files, so its time includes reading one from the page cache. */
Contender libinn_contender(const Records &records)
{
    const std::string text = render(records, "inn");
    FILE *opened = std::tmpfile();
    require(opened != nullptr, "cannot make a file for libinn");
    const std::shared_ptr<FILE> file(opened, std::fclose);
    require(std::fputs(text.c_str(), opened) >= 0 && std::fflush(opened) == 0,
            "cannot write a file for libinn");
    const std::string path = "/dev/fd/" + std::to_string(fileno(opened));

    config_group *root = config_parse_file(path.c_str(), nullptr);
    require(root != nullptr, "libinn did not load its text");
    Digest values;
    for (config_group *peer = config_find_group(root, "peer"); peer;
         peer = config_next_group(peer)) {
        for (const Field &field : records.front().fields)
            values.add(config_group_tag(peer), field.name, spell(peer, field));
    }
    config_free(root);
    const auto load = [file, path] { config_free(config_parse_file(path.c_str(), nullptr)); };
    return {"libinn", text.size(), load, values};
}
