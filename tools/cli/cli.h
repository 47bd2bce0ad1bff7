/* Command lines and messages, the same in the gfx command, the demos and the benchmark. */
#ifndef GFX_CLI_H
#define GFX_CLI_H

#include "host.h"
#include "members.h"

typedef enum {
    CLI_OK = 0,
    CLI_FAILED = 1,
    CLI_USAGE = 2,
} cli_exit_t;

enum {
    CLI_MAX_REPEATS = 1024
};

/* The values of an option that may be given many times. */
typedef struct {
    const char *values[CLI_MAX_REPEATS];
    size_t count;
} cli_list_t;

/* `--name VALUE` or `--name=VALUE`. Exactly one of `value`, `list` and `flag` is set. */
typedef struct {
    const char *name;        /* Without the dashes. A null name ends a table. */
    const char *placeholder; /* What the help calls the value. */
    const char *help;
    const char **value;
    cli_list_t *list;
    bool *flag;
} cli_option_t;

typedef struct {
    const char *name;     /* "gfx show" */
    const char *synopsis; /* "IMAGE... --panel P [OPTION]..." */
    const char *summary;
    const char *example;
    const cli_option_t *options;
    const cli_option_t *shared_options; /* Optional second table. */
} cli_command_t;

/*
 * Fills in the options, moves the operands to argv[0...] and returns their number. argv[0] is
 * skipped. Exits by itself after --help (0) and on wrong usage (2). Later messages carry the
 * command's name.
 */
int cli_parse(const cli_command_t *command, int argc, char **argv);

/* Prints one line and a pointer to --help on standard error, and exits with 2. */
_Noreturn void cli_usage_error(const char *format, ...) GFX_PRINTF(1, 2);

/* Prints one line on standard error. */
void cli_notice(const char *format, ...) GFX_PRINTF(1, 2);

/* For `return CLI_FAIL(format, ...)`. */
#define CLI_FAIL(...) (cli_notice(__VA_ARGS__), CLI_FAILED)

/* A whole number, decimal or 0x hex, from `least` to `most`; anything else is wrong usage. */
int32_t cli_integer(const char *option, const char *text, int32_t least, int32_t most);

/* The index of `text` in `choices`, such as "contain|cover"; anything else is wrong usage. */
size_t cli_choice(const char *option, const char *text, const char *choices);

/* The value of --size, such as "160x100"; anything else is wrong usage. */
void cli_size(const char *text, gfx_coord_t *width, gfx_coord_t *height);

/* Whether two paths lead to one file that exists. */
bool cli_is_same_file(const char *one, const char *other);

/*
 * The built-in panel or the panel file of this name, good until the next call. Null or an unknown
 * name is wrong usage, which lists the panels; a bad file exits with 1.
 */
const gfx_panel_t *cli_panel(const char *name);

/* The same with the values of these two options, or null. What would harm the chip exits with 1. */
panel_draft_t cli_panel_draft(const char *name, const char *supply, const char *contrast);

/* clang-format off */
#define CLI_SUPPLY_OPTION(text)                                                                    \
    {"supply-mv", "MV", "the chip's supply in millivolts (default: the panel's)", .value = (text)}
#define CLI_CONTRAST_OPTION(text)                                                                  \
    {"lcd-contrast", "N", "the contrast in the chip's steps (default: the panel's)", .value = (text)}
/* clang-format on */

/* The value of --supply-mv; one that no chip takes is wrong usage. */
uint16_t cli_supply(const char *text);

/* An --out that is not null has to end in .png or .pgm; anything else is wrong usage. */
void cli_check_picture_path(const char *path);

/* The same for .panel or .c. */
void cli_check_panel_path(const char *path);

/* The buses' names, in the order of gfx_bus_kind_t. */
#define CLI_BUSES "spi4|spi3|i2c|8080|6800"
#define CLI_BUS_LIST_BYTES (2 * sizeof CLI_BUSES)

/* Names the buses that `panel` has, with commas between. */
void cli_list_buses(const gfx_panel_t *panel, char list[CLI_BUS_LIST_BYTES]);

#endif
