/*
 * The C library's calls on files and the terminal, passed on to program.ts. The linker puts
 * __wrap_NAME in the place of NAME. Paths go through untouched, so those of Windows work.
 */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    uint32_t identity, mode, size;
} file_facts_t;

typedef struct {
    uint32_t columns, rows;
} terminal_facts_t;

enum {
    KEY_INTERRUPT = 2 /* From system_await_key(), where 1 is any other key and 0 is none. */
};

/* Each returns a negated errno if it fails. */
#define IMPORT(name) __attribute__((import_module("system"), import_name(#name))) system_##name
int IMPORT(open)(const char *path, const char *mode);
int IMPORT(describe)(const char *path, file_facts_t *facts);
int IMPORT(access)(const char *path, int mode);
int IMPORT(resolve)(const char *path, char *resolved, size_t size);
int IMPORT(rename)(const char *from, const char *to);
int IMPORT(remove)(const char *path);
int IMPORT(set_mode)(int descriptor, unsigned mode);
int IMPORT(variable)(const char *name, char *value, size_t size);
int IMPORT(process_id)(void);
int IMPORT(terminal)(int descriptor, terminal_facts_t *facts);
int IMPORT(set_raw)(bool is_raw);
int IMPORT(await_key)(double milliseconds);
int IMPORT(sleep)(double milliseconds);
_Noreturn void IMPORT(exit)(int status);

static int checked(int result)
{
    if (result < 0) {
        errno = -result;
        return -1;
    }
    return result;
}

static double milliseconds_of(const struct timespec *time)
{
    return (double)time->tv_sec * 1e3 + (double)time->tv_nsec / 1e6;
}

/* Declares the replacement with the type of the original, and begins its definition. */
#define REPLACE(type, name)                                                                        \
    __typeof__(name) replaced_##name __asm__("__wrap_" #name);                                     \
    type replaced_##name

REPLACE(FILE *, fopen)(const char *path, const char *mode)
{
    const int descriptor = checked(system_open(path, mode));
    return descriptor < 0 ? NULL : fdopen(descriptor, mode);
}

REPLACE(int, stat)(const char *path, struct stat *file)
{
    file_facts_t facts = {0};
    const int result = checked(system_describe(path, &facts));
    *file = (struct stat){.st_ino = facts.identity, .st_mode = facts.mode, .st_size = facts.size};
    return result;
}

REPLACE(int, access)(const char *path, int mode)
{
    return checked(system_access(path, mode));
}

REPLACE(char *, realpath)(const char *path, char *resolved)
{
    char whole[PATH_MAX];
    if (checked(system_resolve(path, whole, sizeof whole)) < 0) {
        return NULL;
    }
    return resolved ? memcpy(resolved, whole, strlen(whole) + 1) : strdup(whole);
}

REPLACE(int, rename)(const char *from, const char *to)
{
    return checked(system_rename(from, to));
}

REPLACE(int, unlink)(const char *path)
{
    return checked(system_remove(path));
}

REPLACE(int, fchmod)(int descriptor, mode_t mode)
{
    return checked(system_set_mode(descriptor, mode));
}

/* As C allows, a call overwrites the result of the one before. */
REPLACE(char *, getenv)(const char *name)
{
    static char value[256];
    return system_variable(name, value, sizeof value) < 0 ? NULL : value;
}

REPLACE(pid_t, getpid)(void)
{
    return system_process_id();
}

REPLACE(int, isatty)(int descriptor)
{
    terminal_facts_t facts;
    return checked(system_terminal(descriptor, &facts)) == 0;
}

REPLACE(int, ioctl)(int descriptor, int request, ...)
{
    terminal_facts_t facts = {0};
    if (checked(request == TIOCGWINSZ ? system_terminal(descriptor, &facts) : -ENOTTY) < 0) {
        return -1;
    }
    va_list arguments;
    va_start(arguments, request);
    *va_arg(arguments, struct winsize *) =
        (struct winsize){.ws_col = (uint16_t)facts.columns, .ws_row = (uint16_t)facts.rows};
    va_end(arguments);
    return 0;
}

REPLACE(int, tcgetattr)(int descriptor, struct termios *settings)
{
    *settings = (struct termios){.c_lflag = ICANON | ECHO};
    return replaced_isatty(descriptor) ? 0 : -1;
}

REPLACE(int, tcsetattr)(int descriptor, int when, const struct termios *settings)
{
    (void)descriptor, (void)when;
    return checked(system_set_raw(!(settings->c_lflag & ICANON)));
}

/* Waits for standard input, which is all that the command ever waits for. */
REPLACE(int, pselect)
(int count, fd_set *input, fd_set *output, fd_set *faults, const struct timespec *timeout,
 const sigset_t *mask)
{
    (void)count, (void)input, (void)output, (void)faults, (void)mask;
    const int result = system_await_key(timeout ? milliseconds_of(timeout) : INFINITY);
    if (result == KEY_INTERRUPT) {
        raise(SIGINT);
    }
    return checked(result == KEY_INTERRUPT ? -EINTR : result);
}

REPLACE(int, nanosleep)(const struct timespec *time, struct timespec *left)
{
    (void)left;
    return checked(system_sleep(milliseconds_of(time)));
}

REPLACE(_Noreturn void, exit)(int status)
{
    fflush(NULL);
    system_exit(status);
}
