#include "cli.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *program = "gfx";

static void print_line(const char *format, va_list arguments) GFX_PRINTF(1, 0);

static void print_line(const char *format, va_list arguments)
{
    char line[2048];
    gfx_format_line(line, sizeof line, format, arguments);
    fprintf(stderr, "%s: %s", program, line);
}

void cli_notice(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}

void cli_usage_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    fprintf(stderr, " (see '%s --help')\n", program);
    exit(CLI_USAGE);
}

static const cli_option_t *find_option(const cli_option_t *option, const char *name, size_t length)
{
    for (; option && option->name; option++) {
        if (strlen(option->name) == length && memcmp(option->name, name, length) == 0) {
            return option;
        }
    }
    return NULL;
}

/* A command's own option hides a shared one of the same name. */
static void print_options(const cli_option_t *option, const cli_option_t *hiding)
{
    enum {
        HELP_COLUMN = 26
    };
    for (; option && option->name; option++) {
        if (find_option(hiding, option->name, strlen(option->name))) {
            continue;
        }
        int used =
            printf("  --%s %s", option->name, option->placeholder ? option->placeholder : "");
        if (used >= HELP_COLUMN) {
            putchar('\n');
            used = 0;
        }
        printf("%*s%s\n", HELP_COLUMN - used, "", option->help);
    }
}

static _Noreturn void print_help(const cli_command_t *command)
{
    printf("Usage: %s %s\n\n%s\n\nOptions:\n", command->name, command->synopsis, command->summary);
    print_options(command->options, NULL);
    print_options(command->shared_options, command->options);
    print_options((const cli_option_t[]){{.name = "help", .help = "Show this text"}, {0}}, NULL);
    printf("\nExample:\n  %s\n", command->example);
    exit(CLI_OK);
}

/* Returns whether `following` was used up as the value. */
static bool take_option(const cli_command_t *command, const char *word, const char *following)
{
    const char *const name = word + 2;
    const size_t length = strcspn(name, "=");
    const cli_option_t *option = find_option(command->options, name, length);
    if (!option) {
        option = find_option(command->shared_options, name, length);
    }
    if (!option || word[1] != '-') {
        cli_usage_error("unknown option '%s'; put -- before an operand that starts with -", word);
    }
    const bool attached = name[length] == '=';
    if (option->flag) {
        if (attached) {
            cli_usage_error("--%s takes no value", option->name);
        }
        *option->flag = true;
        return false;
    }
    const char *const value = attached ? name + length + 1 : following;
    if (!value) {
        cli_usage_error("--%s needs a value: %s", option->name, option->placeholder);
    }
    if (!option->list) {
        *option->value = value;
    } else if (option->list->count < CLI_MAX_REPEATS) {
        option->list->values[option->list->count++] = value;
    } else {
        cli_usage_error("--%s is given more than %d times", option->name, CLI_MAX_REPEATS);
    }
    return !attached;
}

/* "-" is standard input and "-5" a temperature; neither is an option. */
static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] != '\0' && (word[1] < '0' || word[1] > '9');
}

int cli_parse(const cli_command_t *command, int argc, char **argv)
{
    program = command->name;
    int operands = 0;
    bool options_ended = false;
    for (int i = 1; i < argc; i++) {
        if (options_ended || !is_option(argv[i])) {
            argv[operands++] = argv[i];
        } else if (strcmp(argv[i], "--") == 0) {
            options_ended = true;
        } else if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            print_help(command);
        } else if (take_option(command, argv[i], i + 1 < argc ? argv[i + 1] : NULL)) {
            i++;
        }
    }
    return operands;
}

int32_t cli_integer(const char *option, const char *text, int32_t least, int32_t most)
{
    const bool is_hex = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    char *end = NULL;
    const long long value = strtoll(text, &end, is_hex ? 16 : 10);
    if (end == text || *end || value < least || value > most) {
        cli_usage_error("--%s takes a whole number from %ld to %ld, not '%s'", option, (long)least,
                        (long)most, text);
    }
    return (int32_t)value;
}

size_t cli_choice(const char *option, const char *text, const char *choices)
{
    size_t index = 0;
    for (const char *at = choices; *at; index++) {
        const size_t length = strcspn(at, "|");
        if (strlen(text) == length && memcmp(at, text, length) == 0) {
            return index;
        }
        at += length + (at[length] == '|');
    }
    cli_usage_error("--%s takes %s, not '%s'", option, choices, text);
}

void cli_size(const char *text, gfx_coord_t *width, gfx_coord_t *height)
{
    enum {
        LONGEST_SIDE = 4096
    };
    char *end = NULL;
    const long across = strtol(text, &end, 10);
    const long down = *end == 'x' || *end == 'X' ? strtol(end + 1, &end, 10) : 0;
    if (*end || across < 1 || across > LONGEST_SIDE || down < 1 || down > LONGEST_SIDE) {
        cli_usage_error("--size takes WxH such as 160x100, each from 1 to %d, not '%s'",
                        LONGEST_SIDE, text);
    }
    *width = (gfx_coord_t)across;
    *height = (gfx_coord_t)down;
}

bool cli_is_same_file(const char *one, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}
