#include <errno.h>
#include <string.h>

#include "commands.h"

static const struct {
    const char *name;
    cli_exit_t (*run)(int argc, char **argv);
    const char *summary;
} commands[] = {
    {"panels", command_panels, "List the built-in panels, or write one to a file"},
    {"learn", command_learn, "Make a panel from a vendor's start-up code"},
    {"tune", command_tune, "Adjust a panel by keys, with a test card"},
    {"show", command_show, "Show images and animations on a panel"},
    {"text", command_text, "Show text on a panel"},
    {"font", command_font, "Compile a font, or describe a compiled one"},
    {"table", command_table, "Write the table that turns GBK into UTF-8"},
    {"replay", command_replay, "Play a bus trace into a chip model, and explain it"},
    {"image", command_image, "Convert an image to a bitmap for firmware"},
    {NULL, NULL, NULL},
};

static cli_exit_t print_help(void)
{
    puts("Usage: gfx COMMAND [OPTION]...\n\n"
         "Draws on small dot-matrix displays, simulated or real, and makes fonts and images.\n\n"
         "Commands:");
    for (size_t i = 0; commands[i].name; i++) {
        printf("  %-8s %s\n", commands[i].name, commands[i].summary);
    }
    puts("\n'gfx COMMAND --help' gives a command's options and an example.");
    return CLI_OK;
}

static cli_exit_t run(int argc, char **argv)
{
    if (argc < 2) {
        cli_usage_error("a command is needed");
    }
    if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0) {
        return print_help();
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("gfx " GFX_PROJECT_VERSION);
        return CLI_OK;
    }
    for (size_t i = 0; commands[i].name; i++) {
        if (strcmp(argv[1], commands[i].name) == 0) {
            return commands[i].run(argc - 1, argv + 1);
        }
    }
    cli_usage_error("unknown command '%s'", argv[1]);
}

int main(int argc, char **argv)
{
    const cli_exit_t result = run(argc, argv);
    if (result == CLI_OK && (fflush(stdout) != 0 || ferror(stdout))) {
        return CLI_FAIL("standard output: %s", strerror(errno));
    }
    return (int)result;
}
