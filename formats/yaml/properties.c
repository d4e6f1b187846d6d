/* Anchors and tags: the second half of chapter 6. */
#include "parser.h"

/* A tag, in the two parts that its handle makes of it. */
typedef struct expansion {
    cfgmux_text prefix, suffix;
    const char *end;
    bool declared; /* by a %TAG directive */
} expansion;

static const char core_prefix[] = "tag:yaml.org,2002:";

static cfgmux_text text_between(const char *start, const char *end)
{
    return (cfgmux_text){start, (size_t)(end - start)};
}

cfgmux_token yaml_anchor_token(const char *at)
{
    cfgmux_token token =
        cfgmux_bare_token(at + 1, CFGMUX_FIND(at, "\0 " YAML_FLOW_INDICATORS), CFGMUX_STRING);
    token.start = at;
    return token;
}

const char *yaml_skip_uri(const char *at)
{
    return CFGMUX_SKIP(at, "!!#;==?[]]__az~~");
}

const char *yaml_skip_handle(const char *at)
{
    const char *end = CFGMUX_SKIP(at + 1, "09azAZ--");
    return *end == '!' ? end + 1 : at + 1;
}

/* The prefix has no data if the handle is unknown. */
static expansion expand(const yaml_parser *p, const char *at)
{
    if (at[1] == '<') {
        const char *end = yaml_skip_uri(at + 2);
        return (expansion){{"", 0}, text_between(at + 2, end), end + (*end == '>'), false};
    }
    const char *suffix = yaml_skip_handle(at), *end = suffix;
    while (CFGMUX_IN(*end, "#+-;==?Z__az~~"))
        end++;
    expansion tag = {{NULL, 0}, text_between(suffix, end), end, false};
    const cfgmux_text handle = text_between(at, suffix);
    if (handle.length <= strlen("!!"))
        tag.prefix = handle.length == 1 ? handle : (cfgmux_text){core_prefix, strlen(core_prefix)};
    for (size_t i = 0; i < p->handle_count; i++) {
        const cfgmux_text name = p->handles[i].name;
        if (name.length == handle.length && memcmp(name.data, at, name.length) == 0) {
            tag.prefix = p->handles[i].prefix;
            tag.declared = true;
        }
    }
    return tag;
}

static const char *tag_property(const yaml_parser *p, const char *at)
{
    const expansion tag = expand(p, at);
    if (at[1] == '<' && (tag.end[-1] != '>' || tag.suffix.length == 0))
        return yaml_expected(p, tag.suffix.data + tag.suffix.length, "a URI and '>'", NULL);
    if (!tag.prefix.data)
        return yaml_fail(p, at, "found a tag whose handle no %TAG of this document declares",
                         "text that starts with '!' needs quotes");
    if (tag.suffix.length == 0 && tag.end > at + 1)
        return yaml_expected(p, tag.end, "the rest of the tag", NULL);
    return tag.end;
}

static const char *anchor_property(const yaml_parser *p, const char *at)
{
    const cfgmux_token anchor = yaml_anchor_token(at);
    if (anchor.text.length > 0)
        return anchor.end;
    return yaml_expected(p, anchor.end, "the anchor's name",
                         "text that starts with '&' needs quotes");
}

const char *yaml_property(const yaml_parser *p, const char *at, yaml_properties *properties)
{
    const char **property = *at == '&' ? &properties->anchor : &properties->tag;
    if (*property)
        return yaml_fail(p, at,
                         *at == '&' ? "found a second anchor, expected at most one on a value"
                                    : "found a second tag, expected at most one on a value",
                         NULL);
    *property = at;
    const char *end = *at == '&' ? anchor_property(p, at) : tag_property(p, at);
    if (!end || yaml_is_white(*end) || CFGMUX_IN(*end, ",,]]}}"))
        return end;
    return yaml_expected(p, end, *at == '&' ? "a blank after the anchor" : "a blank after the tag",
                         NULL);
}

yaml_tag yaml_identify_tag(const yaml_parser *p, const char *at)
{
    static const char names[][sizeof "float"] = {"null", "bool", "int", "float",
                                                 "str",  "seq",  "map", "merge"};
    if (!at)
        return YAML_NO_TAG;
    const expansion tag = expand(p, at);
    if (tag.end == at + 1)
        return YAML_NON_SPECIFIC_TAG;
    char whole[sizeof core_prefix + sizeof *names] = "";
    if (!tag.prefix.data || tag.prefix.length + tag.suffix.length >= sizeof whole)
        return YAML_FOREIGN_TAG;
    memcpy(whole, tag.prefix.data, tag.prefix.length);
    memcpy(whole + tag.prefix.length, tag.suffix.data, tag.suffix.length);
    const size_t length = strlen(core_prefix);
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (memcmp(whole, core_prefix, length) == 0 && strcmp(whole + length, names[i]) == 0)
            return (yaml_tag)(YAML_NULL_TAG + i);
    }
    return YAML_FOREIGN_TAG;
}

/* A tag that relies on a %TAG directive is kept in full, so that it means the same without one. */
static bool spell_verbatim(const yaml_parser *p, const expansion *tag, cfgmux_text *text)
{
    const size_t length = strlen("!<>") + tag->prefix.length + tag->suffix.length;
    char *to = cfgmux_read_scratch(p->reader, length);
    if (!to)
        return false;
    to[0] = '!';
    to[1] = '<';
    memcpy(to + 2, tag->prefix.data, tag->prefix.length);
    memcpy(to + 2 + tag->prefix.length, tag->suffix.data, tag->suffix.length);
    to[length - 1] = '>';
    *text = (cfgmux_text){to, length};
    return true;
}

static bool report_tag(const yaml_parser *p, const char *at)
{
    const expansion tag = expand(p, at);
    cfgmux_token token = cfgmux_bare_token(at, tag.end, CFGMUX_STRING);
    if (yaml_identify_tag(p, at) != YAML_FOREIGN_TAG)
        token.text.length = 0;
    else if (tag.declared && !spell_verbatim(p, &tag, &token.text))
        return false;
    return cfgmux_read_type_tag(p->reader, &token);
}

bool yaml_report_properties(const yaml_parser *p, const yaml_properties *properties)
{
    if (properties->tag && !report_tag(p, properties->tag))
        return false;
    if (!properties->anchor)
        return true;
    const cfgmux_token anchor = yaml_anchor_token(properties->anchor);
    return cfgmux_read_anchor(p->reader, &anchor, NULL);
}
