/* The parsers of YAML and TOML. Each builds its tree and frees it. */
#include "files.h"

#include <libfyaml.h>
#include <toml++/toml.h>
#include <yaml.h>

bool libyaml_load(const std::string &text)
{
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, reinterpret_cast<const unsigned char *>(text.data()),
                                 text.size());
    bool ended = false;
    for (yaml_document_t document; !ended && yaml_parser_load(&parser, &document);) {
        ended = !yaml_document_get_root_node(&document);
        yaml_document_delete(&document);
    }
    yaml_parser_delete(&parser);
    return ended;
}

bool libfyaml_load(const std::string &text)
{
    fy_parse_cfg settings = {};
    settings.flags = FYPCF_QUIET;
    fy_parser *parser = fy_parser_create(&settings);
    fy_parser_set_string(parser, text.data(), text.size());
    while (fy_document *document = fy_parse_load_document(parser))
        fy_parse_document_destroy(parser, document);
    const bool failed = fy_parser_get_stream_error(parser);
    fy_parser_destroy(parser);
    return !failed;
}

bool tomlplusplus_load(const std::string &text)
{
    try {
        return toml::parse(text).is_table();
    } catch (const toml::parse_error &) {
        return false;
    }
}
