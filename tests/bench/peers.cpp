/* inih, Jansson and libconfig. */
#include "contenders.h"
#include "files.h"

#include <ini.h>
#include <jansson.h>
#include <libconfig.h>

#include <cstdlib>
#include <memory>

namespace
{

int on_ini_value(void *digest, const char *section, const char *name, const char *value)
{
    if (digest)
        static_cast<Digest *>(digest)->add(section, name, value);
    return 1;
}

std::string spell(const json_t *value)
{
    if (json_is_boolean(value))
        return spell_bool(json_is_true(value));
    if (json_is_integer(value))
        return std::to_string(json_integer_value(value));
    if (json_is_real(value))
        return spell_real(json_real_value(value));
    return json_string_value(value);
}

json_t *jansson_load(const std::string &text)
{
    return json_loadb(text.data(), text.size(), 0, nullptr);
}

std::string spell(const config_setting_t *value)
{
    switch (config_setting_type(value)) {
    case CONFIG_TYPE_BOOL:
        return spell_bool(config_setting_get_bool(value) != 0);
    case CONFIG_TYPE_INT:
        return std::to_string(config_setting_get_int(value));
    case CONFIG_TYPE_FLOAT:
        return spell_real(config_setting_get_float(value));
    default:
        return config_setting_get_string(value);
    }
}

void add_values(const config_setting_t *group, Digest &digest)
{
    for (unsigned i = 0; const config_setting_t *value = config_setting_get_elem(group, i); i++) {
        if (config_setting_is_group(value))
            add_values(value, digest);
        else
            digest.add(config_setting_name(group), config_setting_name(value), spell(value));
    }
}

void libconfig_load(const std::string &text, Digest *digest)
{
    config_t config;
    config_init(&config);
    if (config_read_string(&config, text.c_str()) == CONFIG_TRUE && digest)
        add_values(config_root_setting(&config), *digest);
    config_destroy(&config);
}

} // namespace

/* inih builds no tree: it calls back for each value. */
Contender inih_contender(const Records &records)
{
    const std::string text = render(records, "ini");
    Digest values;
    ini_parse_string(text.c_str(), on_ini_value, &values);
    const auto load = [text] { ini_parse_string(text.c_str(), on_ini_value, nullptr); };
    return {"inih", text.size(), load, values};
}

Contender jansson_contender(const Records &records)
{
    const std::string text = render(records, "json");
    json_t *root = jansson_load(text);
    Digest values;
    for (const Record &record : records) {
        for (const Field &field : record.fields) {
            const json_t *group = json_object_get(root, record.name.c_str());
            if (const json_t *value = json_object_get(group, field.name.c_str()))
                values.add(record.name, field.name, spell(value));
        }
    }
    json_decref(root);
    return {"Jansson", text.size(), [text] { json_decref(jansson_load(text)); }, values};
}

bool jansson_load_any(const std::string &text)
{
    json_t *root = json_loadb(text.data(), text.size(), JSON_DECODE_ANY, nullptr);
    const bool loaded = root != nullptr;
    json_decref(root);
    return loaded;
}

Job jansson_writer(const Records &records)
{
    const std::shared_ptr<json_t> root(jansson_load(render(records, "json")), json_decref);
    require(json_object_size(root.get()) == records.size(), "Jansson did not load its text");
    return [root] { std::free(json_dumps(root.get(), JSON_INDENT(2))); };
}

Contender libconfig_contender(const Records &records)
{
    const std::string text = render(records, "libconfig");
    Digest values;
    libconfig_load(text, &values);
    return {"libconfig", text.size(), [text] { libconfig_load(text, nullptr); }, values};
}
