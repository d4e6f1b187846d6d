#include "load/foreign.h"

#include "base/slice.h"
#include "options/file_names.h"
#include "tree/format.h"

/* A syntax shows early, and a long file should not be gone through twice. */
enum {
    LINES_EXAMINED = 1000
};

static const char xml[] = "XML", apache[] = "an Apache configuration", script[] = "a shell script";

static const struct {
    const char *what, *names;
} known_names[] = {
    {"an ssh configuration", "ssh_config,sshd_config,.ssh/config,ssh_config.d/*,sshd_config.d/*"},
    {"a redis configuration", "redis.conf,redis-*.conf,redis_*.conf,sentinel.conf,redis/*.conf"},
    {"a pam configuration", "pam.conf,pam.d/*"},
    {"a cron table", "crontab,anacrontab,cron.d/*,crontabs/*"},
    {"a modprobe configuration", "modprobe.conf,modprobe.d/*"},
    {"a sudoers file", "sudoers,sudoers.d/*"},
    {"an fstab", "fstab,crypttab"},
    {"an nginx configuration", "nginx.conf,etc/nginx/**/*"},
    {"a BIND configuration", "named.conf,named.conf.*"},
    {apache,
     "apache2.conf,httpd.conf,.htaccess,apache2/**/*.conf,apache2/**/*.load,httpd/**/*.conf"},
    {"a logrotate configuration", "logrotate.conf,logrotate.d/*"},
    {"a syslog configuration", "rsyslog.conf,rsyslog.d/*,etc/syslog.conf,syslog-ng.conf"},
    {"a table of fields",
     "tmpfiles.d/*,sysusers.d/*,modules-load.d/*,etc/hosts,etc/modules,etc/passwd,etc/group,"
     "etc/services,etc/exports,security/limits.conf,limits.d/*,security/access.conf,"
     "nsswitch.conf,pg_hba.conf*,pg_ident.conf*,master.cf,sources.list,sources.list.d/*"},
    {"a list of rules", "*.rules,apparmor.d/**/*,logcheck/**/*"},
    {"a list of commands and their arguments",
     "resolv.conf,host.conf,login.defs,nanorc,.nanorc,chrony.conf,ntp.conf,haproxy.cfg,"
     "squid.conf,squid/**/*.conf,mosquitto.conf,smartd.conf,torrc,cupsd.conf,cups-files.conf,"
     "munin-node.conf,memcached.conf,network/interfaces"},
    {"a configuration of its program's own syntax",
     "exim4/**/*,dovecot/**/*.conf,lighttpd/**/*.conf,lvm/**/*,unbound.conf,unbound.conf.d/*,"
     "dhclient.conf,dhcpd.conf,apt.conf,apt.conf.d/*,krb5.conf"},
    {script, "*.sh,*.bash,.profile,.bashrc,etc/profile,profile.d/*"},
};

foreign foreign_by_name(const char *path)
{
    /* The last two are known extensions unless the build has left their formats out. */
    static const char *const unreadable[][2] = {
        {xml, "xml"}, {"YAML", "yaml,yml"}, {"TOML", "toml"}};
    for (size_t i = 0; i < COUNT_OF(unreadable); i++) {
        if (word_is_listed(extension_of(path), unreadable[i][1], ','))
            return (foreign){unreadable[i][0], .is_unreadable = true};
    }
    for (size_t i = 0; i < COUNT_OF(known_names); i++) {
        if (path_is_listed(path, known_names[i].names))
            return (foreign){known_names[i].what, .is_unreadable = false};
    }
    return (foreign){0};
}

/* ---- By content ------------------------------------------------------------------------------ */

/* What the lines that are no comments look like. Each pointer is to the first of its kind. */
typedef struct survey {
    size_t lines, statements, ended_statements, tags;
    const char *first, *ended, *closing_tag, *command, *no_assignment;
    bool has_header;
    size_t key_indent; /* of the INI key whose value deeper lines continue; SIZE_MAX for none */
} survey;

static bool starts_with_any(cfgmux_text line, const char *const *starts)
{
    while (*starts && !text_starts_with(line, text_from(*starts)))
        starts++;
    return *starts != NULL;
}

static ALWAYS_INLINE bool ends_with(cfgmux_text line, cfgmux_text end)
{
    return line.length >= end.length &&
           text_equal((cfgmux_text){line.data + line.length - end.length, end.length}, end);
}

/* Whether the first two bytes at `at` may be those of a line that is_command knows by its start. */
static bool starts_like_command(const char *at)
{
    /* By the first byte, the two that may follow it. */
    static const char followers[UINT8_MAX + 1][2] = {
        ['i'] = "ff", ['['] = "  ", ['t'] = "eh", ['.'] = "  ",
        ['s'] = "oe", ['u'] = "nl", ['e'] = "vs", ['f'] = "ii"};
    const char *second = followers[(uint8_t)*at];
    return at[1] == second[0] || at[1] == second[1];
}

static bool is_command(cfgmux_text line)
{
    static const char *const starts[] = {
        "if [ ", "if [[ ",   "if test ", "if ! ", "[ -",    "test -",   ". /",   ". $",
        ". \"",  "source /", "source $", "set -", "unset ", "ulimit -", "eval ", NULL};
    return (starts_like_command(line.data) &&
            (starts_with_any(line, starts) || cfgmux_is_listed(line, "fi,esac,then"))) ||
           ends_with(line, TEXT("; then")) || ends_with(line, TEXT("; do")) ||
           ends_with(line, TEXT("; fi")) || ends_with(line, TEXT("; done")) ||
           ends_with(line, TEXT("() {"));
}

/* Whether it is NAME=, with or without `export`. */
static bool is_assignment(cfgmux_text line)
{
    const char *end = CFGMUX_SKIP(
        line.data + (CFGMUX_AT(line.data, "export ") ? strlen("export ") : 0), "azAZ09__");
    return *end == '=' && end > line.data;
}

/* The line without a comment after a ';'. */
static cfgmux_text statement_of(cfgmux_text line)
{
    const char *end = line.data + line.length;
    for (const char *at = line.data; (at = memchr(at, ';', (size_t)(end - at))); at++) {
        const char *next = cfgmux_skip_blanks(at + 1);
        if (next > at + 1 && (*next == '#' || CFGMUX_AT(next, "//") || CFGMUX_AT(next, "/*")))
            return text_between(line.data, at + 1);
    }
    return line;
}

static void note_first(const char **first, const char *at, bool found)
{
    if (found && !*first)
        *first = at;
}

/* Whether the line has an INI key or continues its value, which may hold any text. Before the first
 * header a key needs a blank before its '=', since a script has assignments too. */
static bool is_in_value(survey *seen, cfgmux_text line, size_t indent)
{
    if (indent > seen->key_indent)
        return true;
    const char *name_end = CFGMUX_SKIP(line.data, "azAZ09__-."),
               *sign = cfgmux_skip_blanks(name_end);
    const bool is_key = *sign == '=' && (sign > name_end || seen->has_header);
    seen->key_indent = is_key ? indent : SIZE_MAX;
    seen->has_header |=
        *line.data == '[' && cfgmux_is_letter(line.data[1]) && ends_with(line, TEXT("]"));
    return is_key;
}

static void survey_line(survey *seen, cfgmux_text line, size_t indent)
{
    const char last = line.data[line.length - 1];
    seen->lines++;
    seen->tags += *line.data == '<';
    note_first(&seen->first, line.data, true);
    if (!is_in_value(seen, line, indent)) {
        note_first(&seen->closing_tag, line.data, CFGMUX_AT(line.data, "</") && last == '>');
        note_first(&seen->command, line.data, is_command(line));
    }
    note_first(&seen->no_assignment, line.data, !is_assignment(line));
    if (last == '{' || last == '}')
        return;

    /* After "name:" and a blank, a ';' is INN's. */
    const char *colon = CFGMUX_SKIP(line.data, "azAZ09__-.");
    const bool is_ended =
        ends_with(statement_of(line), TEXT(";")) && !(*colon == ':' && cfgmux_is_blank(colon[1]));
    seen->statements++;
    seen->ended_statements += is_ended;
    note_first(&seen->ended, line.data, is_ended);
}

static survey survey_text(const source *from)
{
    survey seen = {.key_indent = SIZE_MAX};
    for (const char *at = cfgmux_skip_white(from->text); *at && seen.lines < LINES_EXAMINED;
         at = cfgmux_skip_white(at)) {
        const char *start = at,
                   *close = CFGMUX_AT(at, "/*") && (uint8_t)at[2] <= '*' ? strstr(at, "*/") : NULL;
        at = close ? close + 2 : cfgmux_find_line_end(at);
        if (!close && *start != '#' && *start != ';' && !CFGMUX_AT(start, "//"))
            survey_line(&seen, text_between(start, cfgmux_trim_blanks(start, at)),
                        cfgmux_indent_width(cfgmux_trim_blanks(from->text, start), start));
    }
    return seen;
}

#ifdef CFGMUX_BITS_A_BYTE_
static NOINLINE bool is_command_at(const char *at)
{
    return is_command(text_between(at, cfgmux_trim_blanks(at, cfgmux_find_line_end(at))));
}
#endif

/* False if a survey would find nothing. It takes longer than the load, so most files are spared it:
 * every sign is a "#!", a command at the start of a line, or has one of a few rare bytes. */
static bool may_have_signs(const source *from)
{
#ifdef CFGMUX_BITS_A_BYTE_
    const char *at = from->text, *end = at + from->length;
    if (CFGMUX_AT(at, "#!") || is_command_at(cfgmux_skip_white(at)))
        return true;
    for (size_t lines = 0; at < end && lines <= LINES_EXAMINED; at += sizeof(cfgmux_block_)) {
        uint64_t stops = cfgmux_block_find_(at, "\n\r(*;<", 3, true);
        for (stops &= CFGMUX_ALL_BYTES_ / ((1U << CFGMUX_BITS_A_BYTE_) - 1); stops;
             stops &= stops - 1) {
            const char *stop = at + (unsigned)__builtin_ctzll(stops) / CFGMUX_BITS_A_BYTE_;
            const char *line = CFGMUX_SKIP(stop + 1, "\t\t  ");
            if (*stop > '\r' || (starts_like_command(line) && *line && is_command_at(line)))
                return true;
            lines += *stop == '\n' && *line >= 'A';
        }
    }
    return false;
#else
    return from->length > 0;
#endif
}

static bool separates_with_semicolons(const cfgmux_format *format)
{
    return format && format->spelling && format->spelling->separator &&
           strchr(format->spelling->separator, ';');
}

static foreign found_at(const source *from, const char *what, const char *at)
{
    return (foreign){what, (uint32_t)(at - from->text), what == xml};
}

foreign foreign_by_content(const source *from, const cfgmux_format *format)
{
    /* A format of objects or a grammar is too strict to read another syntax by chance, and its
     * strings may hold any lines. */
    if ((format && (format_has_objects(format) || !format->spelling)) || !may_have_signs(from))
        return (foreign){0};
    const survey seen = survey_text(from);
    if (!seen.first)
        return (foreign){0};
    if (*seen.first == '<' && (CFGMUX_IN(seen.first[1], "!!??") ||
                               (seen.tags == seen.lines && cfgmux_is_letter(seen.first[1]))))
        return found_at(from, xml, seen.first);
    if (seen.closing_tag)
        return found_at(from, apache, seen.closing_tag);
    if (seen.command)
        return found_at(from, script, seen.command);
    if (CFGMUX_AT(from->text, "#!") && CFGMUX_IN(from->text[2], "//  ") && seen.no_assignment &&
        (!format || format->spelling->shape != CFGMUX_FLAT))
        return found_at(from, "a script", from->text);
    if (seen.ended_statements * 2 > seen.statements && !separates_with_semicolons(format))
        return found_at(
            from, "a configuration whose statements end with ';', as those of nginx and BIND do",
            seen.ended);
    return (foreign){0};
}

/* ---- By the tree ----------------------------------------------------------------------------- */

static bool holds_any(cfgmux_text text, const char *bytes)
{
    for (; text.data && *bytes; bytes++) {
        if (memchr(text.data, *bytes, text.length))
            return true;
    }
    return false;
}

/* A call, a directive, a command with its arguments, or the start of a nested value. */
static bool is_no_key(const cfgmux_node *key)
{
    const cfgmux_text name = node_name(key),
                      value = key->kind == CFGMUX_NULL ? TEXT("") : node_text(key);
    if (holds_any(name, key->kind == CFGMUX_NULL ? " \t(){}\"" : "(){}\"") ||
        text_starts_with(name, TEXT("!")))
        return true;
    return node_style(key) == CFGMUX_BARE && value.length > 0 && CFGMUX_IN(value.data[0], "(({{") &&
           (value.length == 1 || value.data[1] == '\n');
}

foreign foreign_by_tree(const cfgmux_node *root)
{
    const source *from = node_source(root);
    if (!format_has_sections(from->format))
        return (foreign){0};
    /* In a text without these bytes, only a key that has no value needs a look. */
    const bool checks_all = from->next || strpbrk(from->text, "(){}\"!");
    const cfgmux_node *node = root;
    for (size_t seen = 0; node && seen < LINES_EXAMINED; seen++, node = node_walk(root, node)) {
        if ((checks_all ? !node_is_container(node) : node->kind == CFGMUX_NULL) && is_no_key(node))
            return (foreign){"a syntax with more than sections and keys", node_offset(node), false};
    }
    return (foreign){0};
}

cfgmux_status foreign_refuse(cfgmux_report *report, place where, const char *what)
{
    report_fail(report, CFGMUX_UNKNOWN_FORMAT, where,
                "this looks like %s, which no known format reads", what);
    report_attach(report, NOWHERE,
                  "name a format with --from, or describe the syntax with --grammar");
    return CFGMUX_UNKNOWN_FORMAT;
}
