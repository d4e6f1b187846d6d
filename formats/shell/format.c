#include "reader.h"
#include "word.h"
#include "writer.h"

/* What a file of nothing but assignments has that INI would not. */
typedef struct evidence {
    bool exports, single_quotes;
    bool lower_case, shared_line; /* these speak against a file that has neither of those */
} evidence;

/* The end of the assignments on one line, or NULL if it holds anything else. */
static const char *survey_line(const char *at, evidence *found)
{
    bool exported = false, starts_statement = true;
    do {
        const char *name = starts_statement ? shell_skip_export(at) : at, *unclosed;
        exported = starts_statement ? name > at : exported;
        at = shell_name_end(name);
        if (at == name || (*at != '=' && !exported))
            return NULL;
        found->exports |= exported;
        found->single_quotes |= CFGMUX_AT(at, "='");
        found->lower_case |= CFGMUX_SKIP(name, "AZ09__") < at;
        if (*at == '=' && !(at = shell_word_end(at + 1, &unclosed)))
            return NULL;
        at = shell_skip_blanks(at);
        found->shared_line |= !cfgmux_ends_line(*at) && *at != '#';
        if ((starts_statement = *at == ';'))
            at = shell_skip_blanks(at + 1);
    } while (!cfgmux_ends_line(*at) && *at != '#');
    return at;
}

static int sh_bid(const cfgmux_input *input)
{
    evidence found = {false, false, false, false};
    const char *at = cfgmux_skip_hash_space(input->text);
    if (*at == '\0')
        return CFGMUX_BID_NONE;
    while (at && *at != '\0') {
        if ((at = survey_line(at, &found)))
            at = cfgmux_skip_hash_space(at);
    }
    /* Above INI and TOML, which read such lines too, and below a front end that is sure. */
    return at && (found.exports || found.single_quotes || !(found.lower_case || found.shared_line))
               ? CFGMUX_BID_STRONG - 1
               : CFGMUX_BID_NONE;
}

static const cfgmux_format_option options[] = {
    {"expand", "yes|no", "whether $NAME, ${NAME} and ${NAME:-default} are filled in"},
    {NULL, NULL, NULL},
};

const cfgmux_format sh_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_UNIQUE_NAMES,
    .name = "sh",
    .description = "a shell's NAME=value lines",
    .extensions = "sh",
    .options = options,
    .bid = sh_bid,
    .read = sh_read,
    .spelling = &sh_spelling,
    .file_names = "etc/default/*,etc/default/grub.d/*.cfg,etc/sysconfig/*,etc/conf.d/*,"
                  "network-scripts/ifcfg-*,os-release,initrd-release,lsb-release,machine-info,"
                  "etc/locale.conf,etc/vconsole.conf",
};

const cfgmux_format env_format = {
    .version = CFGMUX_FORMAT_VERSION,
    .traits = CFGMUX_UNIQUE_NAMES,
    .name = "env",
    .description = ".env files",
    .extensions = "env",
    .options = options,
    .read = env_read,
    .spelling = &env_spelling,
    .file_names = ".env,.env.*,*.env,.flaskenv",
};
