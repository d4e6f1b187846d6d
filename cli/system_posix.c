#include "system.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    /* A closed pipe or a file size limit is then an error like any other, and is cleaned up. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    return run_tool(argc, argv);
}

int open_descriptor(const char *path)
{
    return open(path, O_RDONLY);
}

void close_descriptor(int descriptor)
{
    close(descriptor);
}

static bool becomes_ready(int descriptor, short events)
{
    return errno == EAGAIN && poll(&(struct pollfd){descriptor, events, 0}, 1, -1) >= 0;
}

ptrdiff_t read_descriptor(void *descriptor, void *buffer, size_t size)
{
    const int input = *(const int *)descriptor;
    ptrdiff_t count;
    do {
        count = read(input, buffer, size);
    } while (count < 0 && becomes_ready(input, POLLIN));
    return count;
}

int write_standard_output(const char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        const ptrdiff_t count = write(STDOUT_FILENO, bytes + done, length - done);
        if (count > 0)
            done += (size_t)count;
        else if (count == 0 || !becomes_ready(STDOUT_FILENO, POLLOUT))
            return count == 0 ? EIO : errno;
    }
    return 0;
}

bool is_missing(const char *path)
{
    return access(path, F_OK) != 0 && errno == ENOENT;
}

bool is_special_file(const char *path)
{
    struct stat about;
    return stat(path, &about) == 0 && !S_ISREG(about.st_mode);
}

unsigned process_number(void)
{
    return (unsigned)getpid();
}

void pause_for(unsigned microseconds)
{
    nanosleep(
        &(struct timespec){(time_t)(microseconds / 1000000), (long)(microseconds % 1000000 * 1000)},
        NULL);
}

bool open_plugin(const char *path, const cfgmux_format **format, char *reason, size_t room)
{
    /* Given no slash, dlopen would search the system's folders and not this one. */
    char here[sizeof "./" + PATH_MAX];
    snprintf(here, sizeof here, "./%s", path);
    void *object = dlopen(strchr(path, '/') ? path : here, RTLD_NOW | RTLD_LOCAL);
    if (object)
        *format = dlsym(object, "cfgmux_plugin");
    else
        snprintf(reason, room, "%s", dlerror());
    return object != NULL;
}
