/* Recognizes files by their names.
 *
 * A format's own names and extensions come before these. So a new format takes a row over just by
 * listing its names, and the row stays, for a build that leaves the format out. */
#include <cfgmux/format.h>

static const cfgmux_foreign_files files[] = {
    {"XML", .extensions = "xml", .unreadable = true},
    {"YAML", .extensions = "yaml,yml", .unreadable = true},
    {"TOML", .extensions = "toml", .unreadable = true},
    {"an ssh configuration",
     .file_names = "ssh_config,sshd_config,.ssh/config,ssh_config.d/*,sshd_config.d/*"},
    {"a redis configuration",
     .file_names = "redis.conf,redis-*.conf,redis_*.conf,sentinel.conf,redis/*.conf"},
    {"a pam configuration", .file_names = "pam.conf,pam.d/*"},
    {"a cron table", .file_names = "crontab,anacrontab,cron.d/*,crontabs/*"},
    {"a modprobe configuration", .file_names = "modprobe.conf,modprobe.d/*"},
    {"a sudoers file", .file_names = "sudoers,sudoers.d/*"},
    {"an fstab", .file_names = "fstab,crypttab"},
    {"an nginx configuration", .file_names = "nginx.conf,etc/nginx/**/*"},
    {"a BIND configuration", .file_names = "named.conf,named.conf.*"},
    {"an Apache configuration",
     .file_names =
         "apache2.conf,httpd.conf,.htaccess,apache2/**/*.conf,apache2/**/*.load,httpd/**/*.conf"},
    {"a logrotate configuration", .file_names = "logrotate.conf,logrotate.d/*"},
    {"a syslog configuration",
     .file_names = "rsyslog.conf,rsyslog.d/*,etc/syslog.conf,syslog-ng.conf"},
    {"a table of fields",
     .file_names =
         "tmpfiles.d/*,sysusers.d/*,modules-load.d/*,etc/hosts,etc/modules,etc/passwd,etc/group,"
         "etc/services,etc/exports,security/limits.conf,limits.d/*,security/access.conf,"
         "nsswitch.conf,pg_hba.conf*,pg_ident.conf*,master.cf,sources.list,sources.list.d/*"},
    {"a list of rules", .file_names = "*.rules,apparmor.d/**/*,logcheck/**/*"},
    {"a list of commands and their arguments",
     .file_names =
         "resolv.conf,host.conf,login.defs,nanorc,.nanorc,chrony.conf,ntp.conf,haproxy.cfg,"
         "squid.conf,squid/**/*.conf,mosquitto.conf,smartd.conf,torrc,cupsd.conf,cups-files.conf,"
         "munin-node.conf,memcached.conf,network/interfaces"},
    {"a configuration of its program's own syntax",
     .file_names =
         "exim4/**/*,dovecot/**/*.conf,lighttpd/**/*.conf,lvm/**/*,unbound.conf,unbound.conf.d/*,"
         "dhclient.conf,dhcpd.conf,apt.conf,apt.conf.d/*,krb5.conf"},
    {"a shell script", .file_names = "*.sh,*.bash,.profile,.bashrc,etc/profile,profile.d/*"},
    {.what = NULL},
};

const cfgmux_format names_recognizer = {
    .version = CFGMUX_FORMAT_VERSION, .name = "names", .foreign_files = files};
