/* The formats of the INI family: their names, what they can express, and their punctuation. */
#include "bid.h"
#include "reader.h"
#include "writer.h"

/* A spelling's functions get no rules, so each dialect has a pair that brings its own. */
#define DEFINE_SPELLERS(dialect)                                                        \
    static const char *dialect##_name(cfgmux_output *output, const cfgmux_item *item)   \
    {                                                                                   \
        return ini_spell_name(output, item, &ini_rules_##dialect);                      \
    }                                                                                   \
    static const char *dialect##_scalar(cfgmux_output *output, const cfgmux_item *item) \
    {                                                                                   \
        return ini_spell_scalar(output, item, &ini_rules_##dialect);                    \
    }

#define SPELLERS(dialect) .name = dialect##_name, .scalar = dialect##_scalar
#define SECTIONS .shape = CFGMUX_SECTIONS, .group_open = "[", .group_close = "]"
#define READER(dialect) \
    .version = CFGMUX_FORMAT_VERSION, .read = ini_read, .user = (void *)&ini_rules_##dialect

/* ---- Plain INI ---- */

#define PLAIN_SPELLING                                                \
    .traits = CFGMUX_HAS_NULL, .assign = " = ", .other_assign = ": ", \
    .name = ini_spell_plain_name, .scalar = ini_spell_plain_value

static const cfgmux_format_option options[] = {
    {"inline-comments", "yes|no", "whether ; or # after a blank starts a comment in a value"},
    {NULL, NULL, NULL},
};

static const cfgmux_spelling plain_spelling = {SECTIONS, PLAIN_SPELLING, .comment_marker = ";"};
static const cfgmux_spelling sysctl_spelling = {
    .shape = CFGMUX_FLAT, PLAIN_SPELLING, .comment_marker = "#"};

extern const cfgmux_format ini_format;

static const cfgmux_format sysctl_variant = {
    READER(plain),
    .name = "ini",
    .description = "plain INI without sections",
    .file_names = "sysctl.conf,sysctl.d/*.conf",
    .options = options,
    .spelling = &sysctl_spelling,
    .base = &ini_format,
};

static const cfgmux_format *const plain_variants[] = {&sysctl_variant, NULL};

const cfgmux_format ini_format = {
    READER(plain),
    .name = "ini",
    .description = "plain INI",
    .extensions = "ini",
    .file_names = ".editorconfig,.npmrc,*.desktop",
    .options = options,
    .bid = ini_bid,
    .spelling = &plain_spelling,
    .variants = plain_variants,
};

/* ---- git ---- */

DEFINE_SPELLERS(git)

static const cfgmux_spelling git_spelling = {
    SECTIONS,
    SPELLERS(git),
    .traits = CFGMUX_SECTION_TAGS | CFGMUX_NEEDS_SECTION | CFGMUX_TRAILING_COMMENTS,
    .indent = "\t",
    .comment_marker = "#",
    .assign = " = ",
};

const cfgmux_format git_format = {
    READER(git),
    .name = "git",
    .description = "git's configuration",
    .file_names = "*.gitconfig,gitconfig,*.git/config,git/config,.git/modules/**/config,"
                  ".git/**/config.worktree,.gitmodules,.lfsconfig",
    .bid = ini_git_bid,
    .spelling = &git_spelling,
    .top_folding = CFGMUX_FOLD_CASE,
    .inner_folding = CFGMUX_FOLD_CASE,
};

/* ---- systemd ---- */

DEFINE_SPELLERS(systemd)

static const cfgmux_spelling systemd_spelling = {
    SECTIONS,      SPELLERS(systemd), .traits = CFGMUX_NEEDS_SECTION, .comment_marker = "#",
    .assign = "=",
};

const cfgmux_format systemd_format = {
    READER(systemd),
    .name = "systemd",
    .description = "systemd's units and settings",
    .extensions = "service,socket,device,mount,automount,swap,target,path,timer,slice,scope,"
                  "network,netdev,link,nspawn",
    .file_names = "systemd/**/*.conf",
    .spelling = &systemd_spelling,
    .replacement_note = "a later layer replaced this value, but systemd adds to some settings",
};

/* ---- configparser ---- */

DEFINE_SPELLERS(configparser)

static const cfgmux_spelling configparser_spelling = {
    SECTIONS,
    SPELLERS(configparser),
    .traits = CFGMUX_NEEDS_SECTION | CFGMUX_NEEDS_UNIQUE_NAMES,
    .comment_marker = "#",
    .assign = " = ",
};

const cfgmux_format configparser_format = {
    READER(configparser),
    .name = "configparser",
    .description = "INI as Python's configparser reads it",
    .file_names = "setup.cfg,tox.ini,pytest.ini,.pytest.ini,mypy.ini,.mypy.ini,.flake8,.pylintrc,"
                  "pylintrc,pip.conf,pip.ini,.pypirc,.coveragerc,.isort.cfg",
    .spelling = &configparser_spelling,
    .inner_folding = CFGMUX_FOLD_CASE,
};

/* ---- mysql ---- */

DEFINE_SPELLERS(mysql)

static const cfgmux_spelling mysql_spelling = {
    SECTIONS,
    SPELLERS(mysql),
    .traits = CFGMUX_HAS_NULL | CFGMUX_NEEDS_SECTION | CFGMUX_TOLERATES_TRAILING,
    .comment_marker = "#",
    .assign = " = ",
    .comment = ini_spell_short_comment,
};

const cfgmux_format mysql_format = {
    READER(mysql),
    .name = "mysql",
    .description = "option files of MySQL and MariaDB",
    .file_names = "my.cnf,.my.cnf,my.ini,mariadb.cnf,mysql/**/*.cnf,my.cnf.d/*.cnf",
    .spelling = &mysql_spelling,
    .top_folding = CFGMUX_FOLD_CASE,
    .inner_folding = CFGMUX_FOLD_DASHES,
};

/* ---- php ---- */

DEFINE_SPELLERS(php)

static const cfgmux_spelling php_spelling = {
    SECTIONS,
    SPELLERS(php),
    .traits = CFGMUX_TRAILING_COMMENTS | CFGMUX_BARE_LITERALS,
    .comment_marker = ";",
    .assign = " = ",
};

const cfgmux_format php_format = {
    READER(php),
    .name = "php",
    .description = "php.ini",
    .file_names = "php.ini,php.ini-*,.user.ini,php/**/*.ini,php.d/*.ini,php-fpm.conf,"
                  "php/**/pool.d/*.conf",
    .spelling = &php_spelling,
};

/* ---- samba ---- */

DEFINE_SPELLERS(samba)

/* With an empty indent, the keys of a new section still follow the file's. */
static const cfgmux_spelling samba_spelling = {
    SECTIONS, SPELLERS(samba), .indent = "", .comment_marker = "#", .assign = " = ",
};

const cfgmux_format samba_format = {
    READER(samba),
    .name = "samba",
    .description = "Samba's smb.conf",
    .file_names = "smb.conf,smb4.conf",
    .spelling = &samba_spelling,
    .top_folding = CFGMUX_FOLD_CASE,
    .inner_folding = CFGMUX_FOLD_CASE | CFGMUX_FOLD_BLANKS,
};

/* ---- postgresql ---- */

DEFINE_SPELLERS(postgresql)

static const cfgmux_spelling postgresql_spelling = {
    .shape = CFGMUX_FLAT,
    SPELLERS(postgresql),
    .traits = CFGMUX_TRAILING_COMMENTS,
    .comment_marker = "#",
    .assign = " = ",
};

const cfgmux_format postgresql_format = {
    READER(postgresql),
    .name = "postgresql",
    .description = "postgresql.conf",
    .file_names = "postgresql.conf,postgresql.auto.conf,postgresql.conf.sample,"
                  "postgresql/**/conf.d/*.conf",
    .spelling = &postgresql_spelling,
    .top_folding = CFGMUX_FOLD_CASE,
};
